import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import type {Diagnostic, Dialect, FrontMatter, Result} from '@blocklink/core'
import {decodeUrl, isNotePath, strictError} from '@blocklink/core/internal'
import {DiagnosticLog, type SiteHost, Stamps} from '@blocklink/host/internal'
import {privacyWarnings, Store} from '@blocklink/vault/internal'
import {isFile, isFolder, pathFromFolder} from '@blocklink/vault/internal/node'
import {type Folder, folderOf, foldersOf} from './folders.js'
import type {Context, Host} from './host.js'
import {Library} from './library.js'
import type {Options} from './options.js'

/** The state of one load of a site: the settings that its pages are compiled with, and their diagnostics. */
export class DocusaurusSite {
  readonly context: Context
  readonly host: Host
  readonly options: Options & {dialect: Dialect}
  readonly stamps: Stamps
  /** The files that every build must compile, since a cached page would not report its diagnostics. */
  readonly uncacheable: Set<string> = new Set()
  readonly #folders: Folder[]
  readonly #library: Library
  readonly #log: DiagnosticLog

  constructor(context: Context, host: Host, options: Options) {
    const {format, anchors} = context.siteConfig.markdown
    this.context = context
    this.host = host
    this.options = {
      slug: (text) => host.createSlugger().slug(text, anchors),
      // Docusaurus sets heading ids, but other notes cannot predict a slug that contains a custom label or a formula.
      headingIds: options.label || options.preset ? undefined : false,
      ...options,
      dialect: {mdx: format === 'mdx', customHeadingIds: true, ...options.dialect}
    }
    const build = `${context.i18n.currentLocale}-${process.env.NODE_ENV}`
    this.stamps = new Stamps(join(context.generatedFilesDir, 'docusaurus-plugin-blocklink', build))
    this.#folders = foldersOf(context, options.root)
    this.#library = new Library(context, this.options, this.#folders)
    // Under `strict`, the error has the diagnostics.
    this.#log = new DiagnosticLog(
      (line) => options.strict || host.warn(`[blocklink] ${line}`),
      options.onDiagnostic
    )
  }

  /** The folders that links lead into. */
  get roots(): string[] {
    return this.#library.published.map(({root}) => root)
  }

  /** Returns true if a note is private, by the options or by the front matter that Docusaurus has parsed. */
  hides(file: string, text: string, frontMatter: FrontMatter): boolean {
    const folder = folderOf(this.#folders, file)
    if (!folder) return false
    const path = pathFromFolder(folder.root, file)
    this.#library.frontMatter.set(file, frontMatter)
    const {templates, privacyFiles} = this.options.preset
      ? this.#library.host(folder).store.options
      : {}
    const store = new Store({
      ...this.options,
      templates,
      privacyFiles,
      frontMatterOf: () => frontMatter
    })
    store.put(path, {data: text})
    return store.isPrivate(path)
  }

  /** Returns the body of a note as the preset prepares it, for Docusaurus to cut a title and a description from. */
  withoutComments(file: string, body: string): string {
    const folder =
      this.options.preset &&
      body.includes('%%') &&
      (folderOf(this.#folders, file) ?? this.#folders[0])
    return folder ? this.#library.host(folder).prepareBody(file, body) : body
  }

  /** Sets the routes after a load or reload, and updates the stamp of every note. */
  update(routes: Map<string, string>): void {
    this.#library.update(routes)
    this.#log.reset()
    // A pattern may match in any folder, even in one that has no published note.
    const stores = this.options.exclude || this.options.optIn ? this.#stores() : []
    for (const warning of privacyWarnings(stores)) this.host.warn(`[blocklink] ${warning}`)

    for (const [host, paths] of this.#notesByHost()) {
      for (const path of paths)
        this.stamps.set(host.fileOf(path), routes.get(host.fileOf(path)) + host.cacheKey(path))
    }
  }

  /** Checks the links against the pages that a build has written. */
  checkPages(outDir: string, baseUrl: string): void {
    this.#notesByHost().some(([host]) => host.warnOfComments())
    for (const [host, paths] of this.#notesByHost()) {
      const htmlOf = (path: string): string | undefined => {
        const route = this.#library.routeOf(host.fileOf(path))?.slice(baseUrl.length)
        const names = route === undefined ? [] : [join(route, 'index.html'), `${route}.html`, route]
        const file = names.map((name) => join(outDir, decodeUrl(name))).find(isFile)
        return file && readFileSync(file, 'utf8')
      }
      const published = paths.filter((path) => host.isPublished(path))
      this.#report(host.vault.root, host.checkPages(htmlOf, published))
    }
  }

  /** Returns the notes that a file is compiled with. A file outside every folder, from an unknown plugin, has no stamp. */
  hostFor(file: string): SiteHost {
    const own = folderOf(this.#folders, file)
    const folder = own ?? this.#library.published[0]
    if (!folder) {
      throw new Error(`Blocklink finds no content folder for "${file}". Set its \`root\` option`)
    }
    if (!own) this.uncacheable.add(file)
    return this.#library.host(folder)
  }

  /** Returns the file to bundle for an attachment: the file itself, or a copy of a canvas without its private parts. */
  publishedFileOf(file: string, page: string): string {
    const folder = folderOf(this.#folders, file)
    if (!folder || !/\.canvas$/i.test(file)) return file
    // The copy depends on which other notes are private.
    this.uncacheable.add(page)
    const canvas = this.#library.host(folder).cleanedCanvas(pathFromFolder(folder.root, file))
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
      .map((folder) => this.#library.host(folder).store)
  }

  /** Returns each content folder with the paths of its own notes. */
  #notesByHost(): Array<[SiteHost, string[]]> {
    const folders = this.#library.published.filter(({owner}) => owner !== 'static')
    return folders.map((folder) => {
      const host = this.#library.host(folder)
      const notes = host.vault.paths().filter(isNotePath)
      return [host, notes.filter((path) => folderOf(this.#folders, host.fileOf(path)) === folder)]
    })
  }

  /** Records a page that has been compiled, and logs its diagnostics or fails it. */
  finish(file: string, result: Result): void {
    const host = this.hostFor(file)
    host.record(host.pathOf(file), result)
    if (result.diagnostics.length > 0) this.uncacheable.add(file)
    this.#report(host.vault.root, result.diagnostics)
  }

  /** Paths in the log start at the site's folder. */
  #report(root: string, found: Diagnostic[]): void {
    const diagnostics = found.map((one) => ({
      ...one,
      path: pathFromFolder(this.context.siteDir, resolve(root, one.path))
    }))
    for (const diagnostic of diagnostics) this.#log.add(diagnostic)
    if (this.options.strict && diagnostics.length > 0) throw strictError(diagnostics)
  }
}
