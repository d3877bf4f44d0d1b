import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/** Every package that goes to npm, as `{folder, manifest}`. */
export function packages() {
  return allPackages().filter(({manifest}) => !manifest.private)
}

/** The same with the VS Code extension. */
export function allPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({folder, manifest: readJson(join(folder, 'package.json'))}))
}

/** Run a command, and end this process as it did if it fails. */
export function run(command, args, options) {
  // npm's commands are batch files on Windows, which only a shell starts.
  const shell = process.platform === 'win32' && /^(?:p?npm|npx|yarn)$/.test(command)
  // A shell gets one line, in which a space would end a path. No path on Windows has a double quote.
  const line = [command, ...args.map((word) => `"${word}"`)].join(' ')
  const settings = {cwd: root, stdio: 'inherit', shell, ...options}
  const result = shell ? spawnSync(line, settings) : spawnSync(command, args, settings)
  if (result.error) console.error(`Cannot run ${command}: ${result.error.message}`)
  if (result.status !== 0) process.exit(result.status ?? 1)
}

/** Run the pinned pnpm, so that Node and npm are all that a machine needs. */
export function pnpm(args, options) {
  const {packageManager} = readJson(join(root, 'package.json'))
  run('npx', ['--yes', packageManager, ...args], options)
}

/** pnpm's copy of the lockfile, which says what is installed. */
export const lockfile = join(root, 'node_modules/.pnpm/lock.yaml')

/** Whether a file was made after all its inputs. */
export function isNewerThan(file, inputs) {
  const timeOf = (path) => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0
  return inputs.every((input) => timeOf(input) < timeOf(file))
}

/** Returns the name that npm gives a package's tarball, without `.tgz`. */
export const tarballStem = ({name, version}) =>
  `${name.replace('@', '').replace('/', '-')}-${version}`
