// Installs packages of this checkout into another project, as tarballs.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {packages, pnpm, readJson, root, tarballStem} from './workspace.js'

const folder = 'vendor/blocklink'

/**
 * Pack `names`, the Blocklink packages that a project lists already, and all that those need, into
 * the project's `vendor/blocklink/`, and point its `package.json` there. Returns their names.
 */
export function vendor(project, names = []) {
  const file = join(project, 'package.json')
  const manifest = readJson(file)
  const ours = new Map(packages().map(({manifest}) => [manifest.name, manifest]))
  const unknown = names.find((name) => !ours.has(name))
  if (unknown)
    throw new Error(`There is no package "${unknown}". There are: ${[...ours.keys()].join(', ')}`)

  const listed = Object.keys({...manifest.dependencies, ...manifest.devDependencies})
  const wanted = new Set([...names, ...listed].filter((name) => ours.has(name)))
  if (wanted.size === 0) throw new Error(`"${file}" lists no Blocklink package: name one`)
  for (const name of wanted) {
    for (const needed of Object.keys(ours.get(name).dependencies ?? {}))
      if (ours.has(needed)) wanted.add(needed)
  }

  const packed = mkdtempSync(join(tmpdir(), 'blocklink-pack-'))
  const filters = [...wanted].flatMap((name) => ['--filter', name])
  const hooks = `--config.pnpmfile=${join(root, 'scripts/vendor-hooks.cjs')}`
  pnpm([...filters, hooks, 'pack', '--pack-destination', packed], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: {...process.env, BLOCKLINK_VENDORED: [...wanted].join(' ')}
  })

  const destination = join(project, folder)
  mkdirSync(destination, {recursive: true})
  for (const old of readdirSync(destination).filter((name) => name.endsWith('.tgz')))
    rmSync(join(destination, old))
  for (const name of wanted) {
    const stem = tarballStem(ours.get(name))
    const tarball = join(packed, `${stem}.tgz`)
    // npm keeps what it has installed from a path, so new content gets a new name.
    const hash = createHash('sha256').update(readFileSync(tarball)).digest('hex').slice(0, 8)
    copyFileSync(tarball, join(destination, `${stem}-${hash}.tgz`))
    const field = manifest.devDependencies?.[name] ? 'devDependencies' : 'dependencies'
    manifest[field] = {...manifest[field], [name]: `file:${folder}/${stem}-${hash}.tgz`}
  }
  rmSync(packed, {recursive: true})
  // The usual `.gitignore` for Node has `*.tgz`.
  writeFileSync(join(destination, '.gitignore'), '!*.tgz\n')
  if (spawnSync('git', ['check-ignore', '--quiet', folder], {cwd: project}).status === 0)
    console.error(
      `Git ignores ${folder}, so a clone cannot install. Add it with \`git add --force\``
    )
  // A full disk must not leave the project with an empty manifest.
  writeFileSync(`${file}.tmp`, `${JSON.stringify(manifest, undefined, 2)}\n`)
  renameSync(`${file}.tmp`, file)
  return [...wanted]
}
