import {resolve} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import type {FrontMatter, Target} from '@blocklink/core'
import {blockOfFragment, decodeUrl, fileUrl, isNotePath, isPathName} from '@blocklink/core/internal'
import {SiteHost} from '@blocklink/host/internal'
import type {SiteRules} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import type {Store} from '@blocklink/vault/internal'
import {inside, pathFromFolder} from '@blocklink/vault/internal/node'
import type {DiskVault} from '@blocklink/vault/node'
import type {EleventyConfig} from './eleventy.js'
import {type FileTest, ignoredFiles} from './ignores.js'
import type {Options} from './options.js'
import {Passthrough} from './passthrough.js'
import type {PrivateApi} from './private-api.js'

/** The vault as Eleventy publishes it. Here a `file` is an absolute path, and a `path` starts at the vault's root. */
export class EleventySite {
  readonly host: SiteHost
  readonly vault: DiskVault
  readonly store: Store
  readonly api: PrivateApi
  readonly input: string
  /** The URLs of the passthrough files outside the vault that links have led to. */
  readonly outerUrls: Set<string> = new Set()
  passthrough: Passthrough
  readonly #config: EleventyConfig
  readonly #base: string | undefined
  /** Each template's `page.url` by file, or undefined if Eleventy writes no page for it. */
  #routes = new Map<string, string | undefined>()
  #isIgnored: FileTest = () => true
  /** The paths of all pages in the output, without `index.html` or a final slash. */
  #served = new Set<string>()
  /** The front matter that Eleventy has parsed, by path, with the text that it was parsed from. */
  readonly #frontMatter = new Map<string, {text: string; data: FrontMatter}>()

  constructor(
    config: EleventyConfig,
    api: PrivateApi,
    options: Options,
    rulesFor: (site: EleventySite) => SiteRules
  ) {
    const {input, output} = config.directories
    const {root = input, url, base, ...rest} = options
    if (inside(root, input) === undefined && inside(input, root) === undefined) {
      throw new Error(
        `\`root\` is "${root}", but Eleventy builds only the notes in "${input}". Make it the input folder`
      )
    }
    this.#config = config
    this.#base = base
    this.api = api
    this.input = resolve(input)
    this.passthrough = new Passthrough(config, api)

    this.host = new SiteHost(
      {
        ...rest,
        root,
        live: false,
        log: (line) => api.warn(line),
        isPublished: (path) => this.#isWritten(this.fileOf(path)),
        url: (path, {frontMatter}) => {
          const file = this.fileOf(path)
          // An attachment goes where a passthrough copy would put it.
          const own = this.urlOf(this.routeOf(file) ?? inside(input, file) ?? path)
          return url?.(path, {url: own, frontMatter}) ?? own
        },
        override: (vault) => ({
          resolve: (name, context) => vault.resolve(name, context) ?? this.#findPassthrough(name)
        })
      },
      {
        ignore: inside(root, output),
        frontMatterOf: ({path, text}) => {
          const known = this.#frontMatter.get(path)
          return known?.text === text ? known.data : undefined
        }
      },
      rulesFor(this)
    )
    this.vault = this.host.vault
    this.store = this.host.store
    this.host.checkOptions('stylesheet')
  }

  /** Checks the disk for changes. Call it before each build. */
  refresh(): void {
    this.vault.refresh()
    this.host.reset()
    this.#isIgnored = ignoredFiles(this.#config, this.api.usesGitIgnore)
    this.passthrough = new Passthrough(this.#config, this.api)
  }

  /** Replaces the front matter that the vault uses for a note. */
  setFrontMatter({path, text}: Note, data: FrontMatter): void {
    if (isDeepStrictEqual(this.#frontMatter.get(path), {text, data})) return
    this.#frontMatter.set(path, {text, data})
    this.store.put(path)
  }

  /** Records the pages that Eleventy is about to write. Links to a paginated template lead to its first page. */
  setRoutes(urls: Record<string, Array<string | false>>): void {
    // An incremental build that only copies a file has no templates.
    if (Object.keys(urls).length === 0) return
    this.#served = new Set(
      Object.values(urls).flatMap((list) => list.flatMap((url) => (url ? routeKey(url) : [])))
    )
    this.#routes = new Map(
      Object.entries(urls).map(([file, list]) => [resolve(file), list.find(Boolean) || undefined])
    )
  }

  /** Returns true if the output has a page or a passthrough file at a URL path, which includes the path prefix. */
  serves(path: string): boolean {
    const base = decodeUrl(this.urlOf('/'))
    if (!`${path}/`.startsWith(base)) return false
    const route = path.slice(base.length)
    return this.#served.has(routeKey(route)) || this.passthrough.fileAt(route) !== undefined
  }

  get hasRoutes(): boolean {
    return this.#routes.size > 0
  }

  routeOf(file: string): string | undefined {
    return this.#routes.get(file)
  }

  fileOf(path: string): string {
    return resolve(this.vault.root, path)
  }

  pathOf(file: string): string | undefined {
    const path = inside(this.vault.root, file)
    return path !== undefined && this.store.has(path) ? path : undefined
  }

  /** Returns true if any wikilink names a heading of a page. */
  hasLinkedHeading(file: string | undefined): boolean {
    const path = file && this.pathOf(file)
    return (path ? this.vault.backlinks(path) : []).some(
      ({syntax, fragment}) =>
        syntax === 'wikilink' && fragment && blockOfFragment(fragment) === undefined
    )
  }

  /** Returns true if a file is a note or another template. Such files are never copied. */
  isPage(file: string): boolean {
    return isNotePath(file) || this.#routes.has(file)
  }

  /** Returns true if a file is a note for which Eleventy writes no page. */
  isWithheld(file: string): boolean {
    return isNotePath(file) && this.pathOf(file) !== undefined && !this.routeOf(file)
  }

  #isWritten(file: string): boolean {
    if (this.isPage(file)) return this.routeOf(file) !== undefined
    return !this.#isIgnored(file) || this.passthrough.has(file)
  }

  /** Returns the URL of a route, in the form that a page must contain before Eleventy's transforms run. */
  urlOf(route: string): string {
    // Other plugins add HtmlBasePlugin in ways that `hasPlugin` misses.
    const prefix = this.#config.getFilter('htmlBaseUrl') ? '/' : this.#config.pathPrefix
    return fileUrl(route.replace(/^\//, ''), this.#base ?? prefix)
  }

  #findPassthrough(name: string): Target | undefined {
    const passed =
      /\.\w+$/.test(name) && !isPathName(name) ? this.passthrough.find(name) : undefined
    if (!passed || this.pathOf(passed.file) !== undefined) return undefined
    const url = this.urlOf(passed.route)
    this.outerUrls.add(url)
    return {path: pathFromFolder(this.vault.root, passed.file), url}
  }
}

function routeKey(path: string): string {
  return path.replace(/(?:^|\/)index\.html$/, '').replace(/^\/|\/$/g, '')
}
