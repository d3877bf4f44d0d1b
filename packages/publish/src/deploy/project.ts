// The npm project and the repository around a folder of notes.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {inside} from '@blocklink/vault/internal/node'
import {PublishError} from '../error.js'

export interface NpmProject {
  /** The folder of the project's `package.json`. */
  folder: string
  /** The top folder of the repository. */
  top: string
  /** The commands that install the project's packages. */
  install: string[]
  /** The command that runs the project's own copy of Blocklink, and never downloads one. */
  blocklink: string
  /** Why a service could not install that copy, if it could not. */
  problem: string | undefined
}

/** The names of the command's package. The second is its name when it is installed from Git. */
const names = ['blocklink', 'blocklink-workspace']

/** The package managers, by the names of their lockfiles. */
const managers = {
  'package-lock.json': {install: ['npm ci'], blocklink: 'npx --no blocklink'},
  'pnpm-lock.yaml': {
    install: ['corepack enable', 'pnpm install --frozen-lockfile'],
    blocklink: 'pnpm exec blocklink'
  },
  'yarn.lock': {install: ['corepack enable', 'yarn install'], blocklink: 'yarn blocklink'}
}

export function projectAround(notes: string): NpmProject {
  const around = foldersUp(notes)
  const repository = around.find((folder) => existsSync(join(folder, '.git')))
  const candidates = [...around, ...foldersUp('.')].filter(
    (folder) => inside(repository ?? folder, repository ? folder : notes) !== undefined
  )
  const folder = candidates.find(sourceOfBlocklink) ?? repository ?? resolve(notes)
  const top = repository ?? folder
  const [, manager] =
    foldersUp(folder)
      .filter((one) => inside(top, one) !== undefined)
      .flatMap((one) =>
        Object.entries(managers).filter(([file]) => existsSync(join(one, file)))
      )[0] ?? []
  const commands = manager ?? {...managers['package-lock.json'], install: ['npm install']}
  return {folder, top, ...commands, problem: problemOf(folder, top)}
}

/** Returns a folder and each folder above it. */
function foldersUp(path: string): string[] {
  const folder = resolve(path)
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

/** Returns the version range or source of Blocklink in a folder's `package.json`, if it is listed there. */
function sourceOfBlocklink(folder: string): string | undefined {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) return undefined
  try {
    const {dependencies, devDependencies} = JSON.parse(readFileSync(file, 'utf8'))
    return names.map((name) => dependencies?.[name] ?? devDependencies?.[name]).find(Boolean)
  } catch (error) {
    throw new PublishError(`Cannot read "${file}": ${(error as Error).message}`)
  }
}

function problemOf(folder: string, top: string): string | undefined {
  const source = sourceOfBlocklink(folder)
  if (source === undefined) return `No package.json in "${folder}" lists Blocklink`
  const path = /^(?:file|link|portal):(.*)/.exec(source)?.[1]
  const isLocal =
    source.startsWith('git+file:') || (path && inside(top, resolve(folder, path)) === undefined)
  return isLocal ? `Blocklink comes from "${source}", which only this machine has` : undefined
}
