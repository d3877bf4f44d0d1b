import {readFileSync} from 'node:fs'
import {basename, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {FrontMatter} from '@blocklink/core'
import {decodeUrl, encodePath, withoutNoteExtension} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import {slug} from 'github-slugger'
import type {Config, Route} from './astro.js'
import type {Options} from './options.js'

/** How a route makes pages of ids. */
interface Mount {
  /** What comes before the id, after Astro's `base`. */
  prefix: string
  /** Its file is an `index`, which makes folders under `build.format: 'preserve'`. */
  isIndex: boolean
  isPrerendered: boolean
  /** The entry `index` is at the prefix itself. Astro leaves that to the route. */
  hasHome: boolean
}

/** A route of the user's that ends in its only parameter, with its code. */
type Candidate = Mount & {code: string}

/** Where Astro puts a note. */
export interface Address {
  url: string
  /** False if no route is known to render it, so that `url` is a mere proposal. */
  isKnown: boolean
  isPrerendered: boolean
}

const atTop: Mount = {prefix: '', isIndex: false, isPrerendered: true, hasHome: true}

/** Knows which page Astro makes of a file. */
export class Router {
  /** The folder of notes. */
  readonly root: string
  config: Config
  readonly #base: string | undefined
  readonly #src: string
  /** Starlight's folder, if the site has Starlight. */
  readonly #docs: string | undefined
  #routes: Route[] = []
  #candidates: Candidate[] = []

  constructor(config: Config, {root, base}: Options) {
    this.config = config
    this.#base = base
    this.#src = resolve(fileURLToPath(config.srcDir))
    this.#docs = this.#has('@astrojs/starlight') ? join(this.#src, 'content/docs') : undefined
    this.root = resolve(fileURLToPath(config.root), root ?? this.#docs ?? this.#src)
  }

  setRoutes(routes: Route[]): void {
    this.#routes = routes.filter(({type}) => type === 'page')
    this.#candidates = this.#routes.flatMap((route) => {
      const prefix = /^\/([^[]*\/)?\[[^\]]+\]$/.exec(route.pattern)
      if (!prefix || route.origin !== 'project') return []
      const code = readFileSync(this.#fileOf(route), 'utf8')
      const hasHome = /(["'`])index\1/.test(code)
      return {...traitsOf(route), prefix: prefix[1] ?? '', hasHome, code}
    })
  }

  /** Nothing, if Astro never makes a page of such a file. */
  addressOf(file: string, frontMatter: FrontMatter): Address | undefined {
    if (!this.#has('@astrojs/mdx') && file.endsWith('.mdx')) return undefined
    const page = inside(join(this.#src, 'pages'), file)
    if (page !== undefined) return this.#pageAddress(page)
    if (!/^[^_].*\.mdx?$/.test(basename(file))) return undefined

    const folder = this.#collectionOf(file)
    const mount = this.#mountOf(folder)
    const id = frontMatter.slug ? String(frontMatter.slug) : idOf(inside(folder, file) ?? '')
    const {hasHome, prefix, ...traits} = mount ?? {...atTop, prefix: `${basename(folder)}/`}
    const path = hasHome ? id.replace(/(?:^|\/)index$/, '') : id
    return {
      url: this.#url(this.#base ?? `${this.base}/${prefix}`, path.normalize(), traits),
      isKnown: mount !== undefined || this.#base !== undefined,
      isPrerendered: traits.isPrerendered
    }
  }

  get hasStarlight(): boolean {
    return this.#docs !== undefined
  }

  /** Astro's `base`, with no slash at its end. */
  get base(): string {
    return `/${this.config.base}`.replace(/^\/+/, '/').replace(/\/+$/, '')
  }

  /** The path in the output folder that a URL stands for, if it is one of this site. */
  outputPathOf(url: string): string | undefined {
    const path = `${decodeUrl(url.replace(/[?#].*/s, ''))}/`
    const base = `${decodeUrl(this.base)}/`
    const isOurs = path.startsWith(base) && !/^\/\/.|(?:^|[/\\])\.\.[/\\]/.test(path)
    return isOurs ? path.slice(base.length).replace(/\/+$/, '') : undefined
  }

  /** A file in `src/pages` keeps its name, and `slug` means nothing there. */
  #pageAddress(page: string): Address | undefined {
    if (/(?:^|\/)_/.test(page) || !/\.(?:md|markdown|mdx)$/.test(page)) return undefined
    const name = withoutNoteExtension(page)
    const path = name.replace(/(?:^|\/)index$/, '')
    const route = this.#routes.find(({pattern}) => pattern === `/${path}`)
    const traits = {isIndex: path !== name, isPrerendered: route?.isPrerendered ?? true}
    return {url: this.#url(this.base, path, traits), isKnown: true, ...traits}
  }

  /** The folder that a note's id starts from. */
  #collectionOf(file: string): string {
    const [name, ...rest] = inside(join(this.#src, 'content'), file)?.split('/') ?? []
    if (name && rest.length > 0) return join(this.#src, 'content', name)
    if (inside(this.root, this.#src) === undefined) return this.root

    // The root is the project's own, so a collection is some folder in it.
    let folder = this.root
    for (const segment of inside(this.root, file)?.split('/').slice(0, -1) ?? []) {
      folder = join(folder, segment)
      if (this.#mountOf(folder)) break
    }
    return folder
  }

  /** The route that renders a collection. */
  #mountOf(folder: string): Mount | undefined {
    const name = basename(folder)
    const isChosen = folder === this.root && inside(folder, this.#src) === undefined
    // A route of tags or of page numbers reads the collection too, but renders no entry.
    const rendering = this.#candidates.filter(({code}) => /\brender\(/.test(code))
    const own =
      folder === this.#docs
        ? undefined
        : (rendering.find(({prefix}) => basename(prefix) === name) ??
          rendering.find(({code}) => namesCollection(code, name)) ??
          this.#candidates.find(({prefix}) => basename(prefix) === name))
    if (own) return own

    if (this.#docs && (isChosen || folder === this.#docs)) {
      const route = this.#routes.find(({entrypoint}) =>
        /starlight.*\/index\.astro$/.test(entrypoint)
      )
      return {...atTop, isIndex: true, isPrerendered: route?.isPrerendered ?? true}
    }
    return isChosen ? (rendering[0] ?? this.#candidates[0] ?? atTop) : undefined
  }

  #url(base: string, id: string, traits: Pick<Mount, 'isIndex' | 'isPrerendered'>): string {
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

  #fileOf({entrypoint}: Route): string {
    return resolve(fileURLToPath(this.config.root), entrypoint)
  }
}

function traitsOf({entrypoint, isPrerendered}: Route): Pick<Mount, 'isIndex' | 'isPrerendered'> {
  return {isIndex: /(?:^|\/)index\.\w+$/.test(entrypoint), isPrerendered}
}

/** The id that Astro's `glob()` loader gives a file. */
function idOf(path: string): string {
  const segments = withoutNoteExtension(path).split('/')
  return segments
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '')
}

function namesCollection(code: string, name: string): boolean {
  return [...code.matchAll(/\bget(?:Collection|Entry)\(\s*["'`]([^"'`]+)/g)].some(
    ([, collection]) => collection === name
  )
}
