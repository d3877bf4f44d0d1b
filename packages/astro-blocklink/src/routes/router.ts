import {existsSync} from 'node:fs'
import {basename, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {FrontMatter} from '@blocklink/core'
import {
  bareUrl,
  decodeUrl,
  encodePath,
  fileUrl,
  isNotePath,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import type {Config, Route} from '../astro.js'
import type {Entry} from '../content-store.js'
import type {Options} from '../options.js'
import {defaultId, guessMount, type Mount, mentions, mountOf} from './guess.js'
import type {StaticPage} from './site-code.js'

/** The URL at which Astro publishes a note. */
export interface Address {
  url: string
  /** False if no route is known to render the note, so that `url` is only a proposal. */
  isKnown: boolean
  isPrerendered: boolean
  /** The route that is assumed to render the note, if that route could not be asked. */
  guessed?: Route | undefined
}

/** What has been learned from a site's routes. */
export interface Learned {
  entries: Entry[]
  /** The page of each file that has one. */
  holders: Map<string, StaticPage>
  pages: StaticPage[]
  /** The routes that could not tell which notes their pages show. */
  silent: Route[]
  /** False if no note needed the routes to be asked. */
  isComplete: boolean
}

/** `isIndex` is true if the route's file is an `index`, which creates folders under `build.format: 'preserve'`. */
type Traits = Record<'isIndex' | 'isPrerendered', boolean>

/** Maps each file to the page that Astro makes of it. */
export class Router {
  /** The folder of notes. */
  root: string
  /** The root as the options set it, before any widening. An attachment's URL is relative to it, if possible. */
  readonly firstRoot: string
  config: Config
  routes: Route[] = []
  /** True once the routes have been asked, so that an entry which none of them has is known to have no page. */
  isComplete = false
  readonly #base: string | undefined
  readonly #src: string
  /** Starlight's folder, if the site has Starlight. */
  readonly #docs: string | undefined
  /** The routes whose pages can only be guessed. */
  #mounts: Mount[] = []
  #learned:
    | {
        entries: Map<string, Entry>
        holders: Learned['holders']
        held: Set<string>
        paths: Set<string>
      }
    | undefined

  constructor(config: Config, {root, base}: Options) {
    this.config = config
    this.#base = base
    this.#src = resolve(fileURLToPath(config.srcDir))
    this.#docs = this.#has('@astrojs/starlight') ? join(this.#src, 'content/docs') : undefined
    this.root = resolve(fileURLToPath(config.root), root ?? this.#docs ?? this.#src)
    this.firstRoot = this.root
  }

  setRoutes(routes: Route[]): void {
    this.routes = routes.filter(({type}) => type === 'page')
    if (!this.#learned) this.#guessAt(this.routes)
  }

  learn({entries, holders, pages, silent, isComplete}: Learned): void {
    this.isComplete = isComplete
    this.#guessAt(silent)
    this.#learned = {
      entries: new Map(entries.toReversed().map((entry) => [entry.file, entry])),
      holders,
      held: new Set(entries.flatMap(({file, collection}) => (holders.has(file) ? collection : []))),
      paths: new Set(pages.map(({path}) => trimSlashes(path)))
    }
    for (const entry of entries.filter((one) => this.isStarlightEntry(one))) {
      this.#learned.entries.set(entry.file, entry)
      this.#learned.paths.add(withoutIndex(entry.id))
    }
  }

  /** Returns a file's address, or undefined if Astro never makes a page of such a file. */
  addressOf(file: string, frontMatter: FrontMatter): Address | undefined {
    if (!this.#has('@astrojs/mdx') && file.endsWith('.mdx')) return undefined
    const page = inside(join(this.#src, 'pages'), file)
    const own = page === undefined ? undefined : this.#pageAddress(page)
    const entry = this.#learned?.entries.get(file)
    const holder = this.#learned?.holders.get(file)
    if (own) return own
    if (holder && this.#base === undefined && !(entry && this.isStarlightEntry(entry))) {
      const traits = traitsOf(holder.route)
      return {url: this.#url(this.base, holder.path, traits), isKnown: true, ...traits}
    }
    if (!entry && (page !== undefined || !/^[^_].*\.mdx?$/.test(basename(file)))) return undefined
    return this.#addressById(file, frontMatter, entry)
  }

  /** Returns the address of a file outside the vault, if a route is known to render it. */
  learnedAddressOf(file: string): Address | undefined {
    const entry = this.#learned?.entries.get(file)
    const hasPage = this.#learned?.holders.has(file) || (entry && this.isStarlightEntry(entry))
    return hasPage && this.#base === undefined ? this.addressOf(file, {}) : undefined
  }

  /** Returns the URL at which an attachment is served. */
  attachmentUrl(path: string): string {
    return fileUrl(inside(this.firstRoot, join(this.root, path)) ?? path, this.base)
  }

  isPageFile(file: string): boolean {
    return inside(join(this.#src, 'pages'), file) !== undefined
  }

  /** Whether an entry is one of Starlight's pages, which is at its id. */
  isStarlightEntry({collection}: Entry): boolean {
    return this.hasStarlight && collection === 'docs'
  }

  /** Whether the site has a page or a public file at a URL. */
  serves(url: string): boolean {
    const path = this.outputPathOf(url)
    if (path === undefined) return false
    const {publicDir} = this.config
    if (path && publicDir && existsSync(join(fileURLToPath(publicDir), path))) return true
    return this.#learned?.paths.has(withoutIndex(path.replace(/\.html$/, ''))) === true
  }

  /** Returns the folder of a note's language in Starlight, and that of the default language. */
  languageFolders(path: string): string[] {
    const {locales = [], defaultLocale, routing} = this.config.i18n ?? {}
    const docs = this.#docs && (inside(this.root, this.#docs) ?? '')
    const top = docs && `${docs}/`
    if (top === undefined || locales.length < 2 || !path.startsWith(top)) return []
    const folderOf = (locale: (typeof locales)[number] | undefined): string =>
      `${top}${typeof locale === 'object' ? locale.path : locale}/`
    const main = locales.find((one) =>
      [typeof one === 'object' ? [one.path, ...one.codes] : one]
        .flat()
        .includes(defaultLocale ?? '')
    )
    const fallback =
      typeof routing === 'object' && routing.prefixDefaultLocale ? folderOf(main) : top
    return [locales.map(folderOf).find((folder) => path.startsWith(folder)) ?? top, fallback]
  }

  get hasStarlight(): boolean {
    return this.#docs !== undefined
  }

  /** Astro's `base`, without a final slash. */
  get base(): string {
    return `/${this.config.base}`.replace(/^\/+/, '/').replace(/\/+$/, '')
  }

  /** Returns the path in the output folder for a URL, if the URL belongs to this site. */
  outputPathOf(url: string): string | undefined {
    const path = `${decodeUrl(bareUrl(url))}/`
    const base = `${decodeUrl(this.base)}/`
    const isOurs = path.startsWith(base) && !/^\/\/.|(?:^|[/\\])\.\.[/\\]/.test(path)
    return isOurs ? path.slice(base.length).replace(/\/+$/, '') : undefined
  }

  /** A file in `src/pages` keeps its name, and `slug` has no effect there. */
  #pageAddress(page: string): Address | undefined {
    if (/(?:^|\/)_/.test(page) || !isNotePath(page)) return undefined
    const name = withoutNoteExtension(page)
    const path = withoutIndex(name)
    const route = this.routes.find(({pattern}) => pattern === `/${path}`)
    const traits = {isIndex: path !== name, isPrerendered: route?.isPrerendered ?? true}
    return {url: this.#url(this.base, path, traits), isKnown: true, ...traits}
  }

  /** Returns the address that follows from an entry's id: in Starlight, under `base`, or by a guess. */
  #addressById(file: string, frontMatter: FrontMatter, entry: Entry | undefined): Address {
    const folder = this.#collectionOf(file)
    const isChosen = folder === this.root && inside(folder, this.#src) === undefined
    const name = entry?.collection ?? basename(folder)
    const id = entry?.id ?? String(frontMatter.slug || defaultId(inside(folder, file) ?? ''))
    // Once Astro has listed its entries, no other file has a page.
    const mayHavePage = entry !== undefined || !this.#learned

    let mount = guessMount(this.#mounts, name) ?? guessMount(this.#mounts, basename(folder))
    const isDocs = entry
      ? this.isStarlightEntry(entry)
      : this.hasStarlight && (folder === this.#docs || (isChosen && !mount))
    // A route that has other entries of the collection has left this one out.
    const isLeftOut = this.#learned?.held.has(name) === true
    if (isDocs || isLeftOut)
      mount = mount?.route.isPrerendered === false && !isDocs ? mount : undefined
    else if (isChosen)
      mount ??= this.#mounts.find(({code}) => code.includes('render(')) ?? this.#mounts[0]
    const route = isDocs
      ? this.routes.find(({entrypoint}) => /starlight.*\/index\.astro$/.test(entrypoint))
      : (mount?.route ?? this.#learned?.holders.get(file)?.route)

    const traits = route ? traitsOf(route) : {isIndex: isDocs, isPrerendered: true}
    const prefix = mount?.prefix ?? (isDocs || isChosen ? '' : `${basename(folder)}/`)
    // The route decides whether the entry `index` is at its prefix.
    const path = !mount || mentions(mount, 'index') ? withoutIndex(id) : id
    return {
      url: this.#url(this.#base ?? `${this.base}/${prefix}`, path.normalize(), traits),
      isKnown: mayHavePage && (isDocs || mount !== undefined || this.#base !== undefined),
      isPrerendered: traits.isPrerendered,
      guessed: this.#base === undefined && this.#learned ? mount?.route : undefined
    }
  }

  #guessAt(routes: Route[]): void {
    const root = fileURLToPath(this.config.root)
    this.#mounts = routes.flatMap((route) => mountOf(route, resolve(root, route.entrypoint)) ?? [])
  }

  /** Returns the folder to which a note's id is relative. */
  #collectionOf(file: string): string {
    const [name, ...rest] = inside(join(this.#src, 'content'), file)?.split('/') ?? []
    if (name && rest.length > 0) return join(this.#src, 'content', name)
    if (inside(this.root, this.#src) === undefined) return this.root

    // The root is the project's own, so a collection is some folder in it.
    let folder = this.root
    for (const segment of inside(this.root, file)?.split('/').slice(0, -1) ?? []) {
      folder = join(folder, segment)
      if (guessMount(this.#mounts, segment)) break
    }
    return folder
  }

  #url(base: string, id: string, traits: Traits): string {
    const {build, trailingSlash} = this.config
    const path = [base.replace(/^(?!\/|\w+:)/, '/').replace(/\/+$/, '')]
      .concat(id.split('/').filter(Boolean).map(encodePath))
      .join('/')
    const isFile = build.format === 'file' || (build.format === 'preserve' && !traits.isIndex)
    if (isFile && traits.isPrerendered && path !== this.base) return `${path}.html`
    return trailingSlash === 'never' ? path || '/' : `${path}/`
  }

  #has(integration: string): boolean {
    return this.config.integrations.some(({name}) => name === integration)
  }
}

function traitsOf({entrypoint, isPrerendered}: Route): Traits {
  return {isIndex: /(?:^|\/)index\.\w+$/.test(entrypoint), isPrerendered}
}

function withoutIndex(path: string): string {
  return path.replace(/(?:^|\/)index$/, '')
}

function trimSlashes(path: string): string {
  return path.replace(/^\/|\/$/g, '')
}
