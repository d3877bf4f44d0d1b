import {join, resolve} from 'node:path'
import type {Options as PluginOptions, Target} from '@blocklink/core'
import {fileUrl, isNotePath} from '@blocklink/core/internal'
import {type Store, type StoreHooks, storeOf} from '@blocklink/vault/internal'
import {inside} from '@blocklink/vault/internal/node'
import {type DiskVault, type DiskVaultOptions, openVault} from '@blocklink/vault/node'
import type {EleventyConfig} from './eleventy.js'
import {type FileTest, ignoredFiles, passedFiles} from './ignores.js'
import type {Options} from './options.js'

/** The vault as Eleventy publishes it. A "file" is an absolute path, a "path" one in the vault. */
export class Site {
  readonly vault: DiskVault
  readonly store: Store
  /** The options for markdown-it. */
  readonly options: PluginOptions
  readonly #config: EleventyConfig
  readonly #base: string | undefined
  /** Each template's `page.url`, by file. It has none if Eleventy writes no page for it. */
  #routes = new Map<string, string | undefined>()
  #isIgnored: FileTest = () => true
  isPassed: FileTest = () => false

  constructor(config: EleventyConfig, options: Options) {
    const {input, output} = config.directories
    const {root = input, optIn, include, exclude, isPrivate, url, base, ...rest} = options
    if (inside(root, input) === undefined && inside(input, root) === undefined) {
      throw new Error(
        `\`root\` is "${root}", but Eleventy builds only the notes in "${input}". Make it the input folder`
      )
    }
    this.#config = config
    this.#base = base

    const vaultOptions: DiskVaultOptions & StoreHooks = {
      ...rest,
      ...{optIn, include, exclude, isPrivate},
      live: false,
      ignore: inside(root, output),
      url: (path, {frontMatter}) => {
        const file = this.fileOf(path)
        // An attachment goes where a passthrough copy would put it.
        const own = this.urlOf(this.routeOf(file) ?? inside(input, file) ?? path)
        return url?.(path, {url: own, frontMatter}) ?? own
      }
    }
    this.vault = openVault(root, vaultOptions)
    this.store = storeOf(this.vault) as Store
    const resolve = (name: string, context: {from?: string | undefined}): Target | undefined => {
      const target = this.vault.resolve(name, context)
      return target && !this.publishes(target.path) ? {...target, url: '', private: true} : target
    }
    this.options = {...rest, resolver: {...this.vault, resolve}}
  }

  /** Catch up with the disk, before a build. */
  refresh(): void {
    this.vault.refresh()
    this.#isIgnored = ignoredFiles(this.#config)
    this.isPassed = passedFiles(this.#config)
  }

  /** Learn what Eleventy is about to write. A paginated template is at its first page. */
  setRoutes(urls: Record<string, Array<string | false>>): void {
    // An incremental build that only copies a file has no templates.
    if (Object.keys(urls).length === 0) return
    this.#routes = new Map(
      Object.entries(urls).map(([file, list]) => [resolve(file), list.find(Boolean) || undefined])
    )
  }

  get hasRoutes(): boolean {
    return this.#routes.size > 0
  }

  routeOf(file: string): string | undefined {
    return this.#routes.get(file)
  }

  fileOf(path: string): string {
    return join(this.vault.root, path)
  }

  pathOf(file: string): string | undefined {
    const path = inside(this.vault.root, file)
    return path !== undefined && this.store.has(path) ? path : undefined
  }

  /** Whether a file is a note or another template, and so never copied. */
  isPage(file: string): boolean {
    return isNotePath(file) || this.#routes.has(file)
  }

  /** Whether a file is a note for which Eleventy writes no page. */
  isWithheld(file: string): boolean {
    return isNotePath(file) && this.pathOf(file) !== undefined && !this.routeOf(file)
  }

  publishes(path: string): boolean {
    const file = this.fileOf(path)
    if (this.store.isPrivate(path)) return false
    if (this.isPage(file)) return this.routeOf(file) !== undefined
    return !this.#isIgnored(file) || this.isPassed(file)
  }

  /** The URL of a route, as a page must have it before Eleventy's transforms. */
  urlOf(route: string): string {
    // Other plugins add HtmlBasePlugin in ways that `hasPlugin` misses.
    const prefix = this.#config.getFilter('htmlBaseUrl') ? '/' : this.#config.pathPrefix
    return fileUrl(route.replace(/^\//, ''), this.#base ?? prefix)
  }
}
