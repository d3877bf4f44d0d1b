import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {
  type Options as CoreOptions,
  type Diagnostic,
  type Dialect,
  type FrontMatter,
  formatDiagnostic
} from '@blocklink/core'
import {diagnosticKey, isNotePath, strictError} from '@blocklink/core/internal'
import {Linker, withSiteRules} from '@blocklink/linker/internal'
import {asNote, fingerprint} from '@blocklink/note/internal'
import {privacyWarnings, publishedCanvas, Store, storeOf} from '@blocklink/vault/internal'
import {isFolder, wayTo} from '@blocklink/vault/internal/node'
import {type Folder, folderOf, foldersOf} from './folders.js'
import type {Context, Host} from './host.js'
import {Library} from './library.js'
import type {Options} from './options.js'
import {prepareNote} from './prepare.js'
import {siteRules} from './site-rules.js'
import {Stamps} from './stamps.js'

/** One load of a site: what its pages are compiled with, and what was found in them. */
export class Site {
  readonly context: Context
  readonly host: Host
  readonly options: Options & {dialect: Dialect}
  readonly stamps: Stamps
  /** The files to compile in every build. From a cache, a page would keep quiet about its diagnostics. */
  readonly uncacheable: Set<string> = new Set()
  readonly #folders: Folder[]
  readonly #library: Library
  readonly #linkers = new Map<Folder, Record<'pages' | 'stamps', Linker>>()
  readonly #reported = new Set<string>()

  constructor(context: Context, host: Host, options: Options) {
    const {format, anchors} = context.siteConfig.markdown
    this.context = context
    this.host = host
    this.options = {
      slug: (text) => host.createSlugger().slug(text, anchors),
      // Docusaurus sets them, but other notes cannot know a slug that holds a custom label.
      headingIds: options.label ? undefined : false,
      ...options,
      dialect: {mdx: format === 'mdx', customHeadingIds: true, ...options.dialect}
    }
    const build = `${context.i18n.currentLocale}-${process.env.NODE_ENV}`
    this.stamps = new Stamps(join(context.generatedFilesDir, 'docusaurus-plugin-blocklink', build))
    this.#folders = foldersOf(context, options.root)
    this.#library = new Library(context, this.options, this.#folders)
  }

  /** The folders that links lead into. */
  get roots(): string[] {
    return this.#library.published.map(({root}) => root)
  }

  /** Whether a note is private by the front matter that Docusaurus has read of it, or by the options. */
  hides(file: string, text: string, frontMatter: FrontMatter): boolean {
    const folder = folderOf(this.#folders, file)
    if (!folder) return false
    const path = wayTo(folder.root, file)
    this.#library.frontMatter.set(file, frontMatter)
    const store = new Store({...this.options, frontMatterOf: () => frontMatter})
    store.put(path, {data: text})
    return store.isPrivate(path)
  }

  /** Take the routes of a load or reload, and stamp every note. */
  update(routes: Map<string, string>): void {
    this.#library.update(routes)
    this.#reported.clear()
    // A pattern may match in any folder, even in one that has no published note.
    const stores = this.options.exclude || this.options.optIn ? this.#stores() : []
    for (const warning of privacyWarnings(stores)) this.host.warn(`[blocklink] ${warning}`)
    const settings = JSON.stringify(this.options, (_, value) =>
      typeof value === 'function' ? String(value) : value
    )

    for (const folder of this.#library.published.filter(({owner}) => owner !== 'static')) {
      const linker = this.#linkersOf(folder).stamps
      for (const path of this.#library.vault(folder).paths().filter(isNotePath)) {
        const file = join(folder.root, path)
        if (folderOf(this.#folders, file) !== folder) continue
        const text = (linker.resolver.read?.({path, url: ''}) ?? '') as string
        const inputs = text.includes('[')
          ? fingerprint(linker, asNote(linker.note(path, text)))
          : ''
        this.stamps.set(file, settings + routes.get(file) + inputs)
      }
    }
  }

  /** What a file is compiled with. One outside every folder, from a plugin unknown to us, has no stamp. */
  linkerFor(file: string): Linker {
    const own = folderOf(this.#folders, file)
    const folder = own ?? this.#library.published[0]
    if (!folder) {
      throw new Error(`Blocklink finds no content folder for "${file}". Set its \`root\` option`)
    }
    if (!own) this.uncacheable.add(file)
    return this.#linkersOf(folder).pages
  }

  /** The file to bundle for an attachment of a page: itself, or a copy of a canvas without what is private. */
  publishedFileOf(file: string, page: string): string {
    const folder = folderOf(this.#folders, file)
    if (!folder || !/\.canvas$/i.test(file)) return file
    // The copy depends on which other notes are private.
    this.uncacheable.add(page)
    const store = storeOf(this.#library.vault(folder)) as Store
    const canvas = publishedCanvas(store, wayTo(folder.root, file))
    if (canvas === undefined) return file
    const copy = join(`${this.stamps.fileFor(canvas)}-canvas`, basename(file))
    if (!existsSync(copy)) {
      mkdirSync(dirname(copy), {recursive: true})
      writeFileSync(copy, canvas)
    }
    return copy
  }

  #stores(): Store[] {
    return this.#folders
      .filter(({root}) => isFolder(root))
      .map((folder) => storeOf(this.#library.vault(folder)) as Store)
  }

  /** Pages and stamps keep apart, as only a page can ask the host's parser for a heading's id. */
  #linkersOf(folder: Folder): Record<'pages' | 'stamps', Linker> {
    let linkers = this.#linkers.get(folder)
    if (!linkers) {
      const {root, optIn, include, exclude, isPrivate, onDiagnostic, ...rest} = this.options
      const resolver = this.#library.resolver(folder, (text, file) =>
        prepareNote(text, file, this.context, rest.dialect)
      )
      const options: CoreOptions = {
        ...rest,
        resolver: withSiteRules(resolver, siteRules(folder.root, this.context))
      }
      linkers = {pages: new Linker(options), stamps: new Linker(options)}
      this.#linkers.set(folder, linkers)
    }
    return linkers
  }

  /** Log a page's diagnostics with paths from the site's folder, each once, or fail the page. */
  report(file: string, found: Diagnostic[]): void {
    const {siteDir} = this.context
    const root = folderOf(this.#folders, file)?.root ?? this.roots[0] ?? siteDir
    const diagnostics = found.map((one) => ({
      ...one,
      path: wayTo(siteDir, resolve(root, one.path))
    }))

    for (const diagnostic of diagnostics) {
      this.uncacheable.add(file)
      const key = diagnosticKey(diagnostic)
      if (this.#reported.has(key)) continue
      this.#reported.add(key)
      this.options.onDiagnostic?.(diagnostic)
      if (!this.options.strict) this.host.warn(`[blocklink] ${formatDiagnostic(diagnostic)}`)
    }
    if (this.options.strict && diagnostics.length > 0) throw strictError(diagnostics)
  }
}
