import {readdirSync, statSync} from 'node:fs'
import {basename, join, posix, resolve} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {createVault, type Vault} from '@blocklink/vault'
import {inside, pathFromFolder} from '@blocklink/vault/internal/node'
import picomatch from 'picomatch'
import type {EleventyConfig} from './eleventy.js'
import {type FileTest, matcher} from './ignores.js'
import type {PrivateApi} from './private-api.js'

/** The files that Eleventy copies unchanged, whether or not they are ignored. An instance is valid for one build. */
export class Passthrough {
  readonly has: FileTest
  /** Whether a file is copied along with a page that has its relative path. */
  readonly isRelative: FileTest
  readonly #directories: EleventyConfig['directories']
  readonly #copies: PrivateApi['passthroughCopies']
  /** The files by their paths in the output. They are listed when a link first needs them. */
  #files: Map<string, string> | undefined
  #names: Vault | undefined

  constructor({directories}: EleventyConfig, {passthroughCopies, relativeCopies}: PrivateApi) {
    this.#directories = directories
    this.#copies = passthroughCopies
    this.has = matcher(passthroughCopies.map(([source]) => source))
    this.isRelative = matcher(relativeCopies)
  }

  /** Returns the file that is copied to a path in the output. */
  fileAt(route: string): string | undefined {
    return this.#list().get(route)
  }

  /** Returns the file that a name resolves to, with its path in the output. */
  find(name: string): {file: string; route: string} | undefined {
    if (!this.#names) {
      this.#names = createVault()
      for (const route of this.#list().keys()) if (!isNotePath(route)) this.#names.set(route)
    }
    const route = this.#names.resolve(name, {})?.path
    const file = route && this.fileAt(route)
    return file ? {file, route} : undefined
  }

  #list(): Map<string, string> {
    this.#files ??= new Map(
      this.#copies.flatMap(([source, target]) => this.#copiesOf(source, target))
    )
    return this.#files
  }

  #copiesOf(source: string, target: string | true): Array<[route: string, file: string]> {
    const {base, isGlob} = picomatch.scan(source)
    const start = resolve(base)
    const matches = matcher([source])
    return [...this.#filesUnder(start)].filter(matches).map((file) => {
      if (target === true)
        return [inside(this.#directories.input, file) ?? pathFromFolder('.', file), file]
      const isRenamed = file === start && !target.endsWith('/') && posix.extname(target) !== ''
      const rest = isRenamed
        ? ''
        : isGlob || file === start
          ? basename(file)
          : pathFromFolder(start, file)
      return [posix.join('/', target, rest).slice(1), file]
    })
  }

  *#filesUnder(path: string): Iterable<string> {
    const stats = statSync(path, {throwIfNoEntry: false})
    if (stats?.isFile()) yield path
    if (!stats?.isDirectory() || path === resolve(this.#directories.output)) return
    for (const entry of readdirSync(path, {withFileTypes: true})) {
      if (entry.isFile()) yield join(path, entry.name)
      else if (entry.isDirectory() && !/^(?:\.git|node_modules)$/.test(entry.name))
        yield* this.#filesUnder(join(path, entry.name))
    }
  }
}
