// Installs a project with its own package manager.
import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {readJson, root, run} from './workspace.js'

const marks = {
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'node_modules/.pnpm'],
  yarn: ['yarn.lock', '.yarnrc.yml'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json']
}

export function install(project) {
  const {name, version, folder} = managerOf(project)
  if (name === 'npm') return run('npm', ['install', '--prefix', project], {cwd: project})

  // In CI both would refuse to change the lockfile.
  const args = name === 'pnpm' ? ['install', '--no-frozen-lockfile'] : ['install']
  const options = {cwd: project, env: {...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false'}}
  const installed = spawnSync(`${name} --version`, {cwd: project, shell: true, encoding: 'utf8'})
  if (installed.status === 0 && (!version || installed.stdout.trim() === version))
    return run(name, args, options)
  run('npx', ['--yes', '--package', packageOf(name, version, folder), '--', name, ...args], options)
}

/** What the project says, or else the workspace that it belongs to. */
function managerOf(project) {
  // An example of this checkout is no member of its workspace.
  for (
    let folder = project;
    folder !== dirname(folder) && join(folder, '/') !== root;
    folder = dirname(folder)
  ) {
    const has = (path) => existsSync(join(folder, path))
    const manifest = has('package.json') ? readJson(join(folder, 'package.json')) : {}
    if (folder !== project && !manifest.workspaces && !has('pnpm-workspace.yaml')) continue
    const [, named, version] = /^(npm|pnpm|yarn)@([^+]+)/.exec(manifest.packageManager) ?? []
    const name = named ?? Object.keys(marks).find((one) => marks[one].some(has))
    if (name) return {name, version, folder}
  }
  return {name: 'npm'}
}

/** The npm package that holds a version of pnpm or Yarn. */
function packageOf(name, version, folder) {
  if (name === 'pnpm')
    return version ? `pnpm@${version}` : readJson(join(root, 'package.json')).packageManager
  const lock = join(folder, 'yarn.lock')
  const isModern =
    existsSync(join(folder, '.yarnrc.yml')) ||
    (existsSync(lock) && readFileSync(lock, 'utf8').includes('__metadata:'))
  const wanted = version ?? (isModern ? '4' : '1')
  return `${/^1\b/.test(wanted) ? 'yarn' : '@yarnpkg/cli-dist'}@${wanted}`
}
