// Projects outside the checkout, with the packed tarballs installed, as a user has them.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {createServer} from 'node:net'
import {tmpdir} from 'node:os'
import {delimiter, join} from 'node:path'
import {vendor} from '../../../scripts/vendor.js'
import {root} from '../../../scripts/workspace.js'

/** Installed hosts stay here between runs. */
const home = join(realpathSync(tmpdir()), 'blocklink-hosts')

export const exampleVault = join(root, 'examples/vault')

/** A user's environment: nothing of the test runner or of the npm script around it, and no telemetry. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_(?:package|lifecycle|config_local_prefix)|VITEST|(?:NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL|NODE_PATH)$)/.test(
          name
        )
    )
  ),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1'
}

/** A folder in which commands run. */
export class Project {
  constructor(folder, env = {}) {
    this.folder = folder
    this.env = {...environment, ...env}
  }

  /** Start a shell command. Gives its `output()` so far, its `exit` code to wait for, and `stop()`. */
  start(command, env) {
    const options = {cwd: this.folder, env: {...this.env, ...env}, shell: true, detached: true}
    const child = spawn(command, {...options, stdio: ['pipe', 'pipe', 'pipe']})
    let output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text
      })
    }
    const exit = once(child, 'close').then(([code]) => code)
    return {
      exit,
      output: () => output,
      async stop() {
        if (child.exitCode === null && child.signalCode === null)
          process.kill(-child.pid, 'SIGKILL')
        await exit
      }
    }
  }

  /** Run a shell command, and give all that it printed. It throws if the command fails. */
  async run(command, env) {
    const {exit, output} = this.start(command, env)
    if ((await exit) !== 0) throw new Error(`${command} failed in ${this.folder}:\n${output()}`)
    return output()
  }

  /** Install its dependencies, with Blocklink's from tarballs. */
  async install(...names) {
    vendor(this.folder, names)
    await this.run('npm install --no-audit --no-fund --prefer-offline')
    return this
  }
}

/** An environment whose Node is new enough for Astro and Quartz. */
export async function newNode() {
  if (Number.parseInt(process.versions.node, 10) >= 22) return {}
  const folder = join(home, 'node')
  const bin = join(folder, 'node_modules/node/bin')
  if (!existsSync(join(bin, 'node'))) {
    mkdirSync(folder, {recursive: true})
    writeFileSync(join(folder, 'package.json'), '{"private": true}')
    await new Project(folder).run('npm install --no-audit --no-fund node@24')
  }
  return {PATH: bin + delimiter + environment.PATH}
}

/** An empty project, but for the packages that an earlier run installed. `../vault` is a copy of the example vault. */
export function emptyProject(name, env) {
  const folder = join(home, name, 'site')
  mkdirSync(folder, {recursive: true})
  for (const entry of readdirSync(folder)) {
    if (entry !== 'node_modules' && entry !== 'package-lock.json')
      rmSync(join(folder, entry), {recursive: true})
  }
  for (const cache of ['.cache', '.astro', '.vite'])
    rmSync(join(folder, 'node_modules', cache), {recursive: true, force: true})
  const vault = join(folder, '../vault')
  rmSync(vault, {recursive: true, force: true})
  cpSync(exampleVault, vault, {recursive: true})
  return Object.assign(new Project(folder, env), {vault})
}

/** A fresh, installed copy of `examples/<name>`. Its `vault` may be changed. */
export function installExample(name, env) {
  const project = emptyProject(name, env)
  cpSync(join(root, 'examples', name), project.folder, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules')
  })
  return project.install()
}

/** A port of this machine on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return port
}
