// `npm run release [-- <flags for npm>]` publishes each package whose version the registry lacks.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {packAll} from './tarballs.js'
import {packages, run} from './workspace.js'

const flags = process.argv.slice(2)
if (packages().some(({manifest}) => manifest.version === '0.0.0')) {
  console.error('The packages have no version yet. Run `npx changeset version` first')
  process.exit(1)
}

function isPublished({name, version}) {
  const {stdout} = spawnSync('npm', ['view', `${name}@${version}`, 'version', ...flags], {
    encoding: 'utf8',
    shell: process.platform === 'win32'
  })
  return stdout?.trim() === version
}

const out = mkdtempSync(join(tmpdir(), 'blocklink-release-'))
const tarballs = new Map(packAll(out).map((one) => [one.manifest.name, one]))

/** A package's dependencies go first, so that a release that stops halfway leaves none that cannot be installed. */
function publish(name) {
  const {manifest, file} = tarballs.get(name) ?? {}
  if (!tarballs.delete(name)) return
  for (const dependency of Object.keys(manifest.dependencies ?? {})) publish(dependency)
  if (isPublished(manifest)) console.log(`${name}@${manifest.version} is published already`)
  else run('npm', ['publish', file, '--access', 'public', '--loglevel=warn', ...flags], {cwd: out})
}

for (const name of [...tarballs.keys()]) publish(name)
rmSync(out, {recursive: true})
