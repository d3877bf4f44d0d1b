import {createHash} from 'node:crypto'
import {copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, resolve} from 'node:path'
import type {Diagnostic, Options, Resolver, Target} from '@blocklink/core'
import {
  bareUrl,
  blockHtmlId,
  ensure,
  isNotePath,
  mediaTag,
  strictError
} from '@blocklink/core/internal'
import {
  Linker,
  markChecked,
  type SiteRules,
  setUpPreset,
  warnOfOptions,
  withSiteRules
} from '@blocklink/linker/internal'
import {asNote, findComments, fingerprint, inspect, type Note} from '@blocklink/note/internal'
import {
  duplicateUrl,
  privacyWarnings,
  publishedCanvas,
  type Store,
  type StoreHooks,
  storeOf
} from '@blocklink/vault/internal'
import {pathFromFolder} from '@blocklink/vault/internal/node'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import {checkRoot, withPreset} from './adapter-options.js'
import {deadLinks, linkedIds, reachableIds} from './finished-pages.js'
import {DiagnosticLog} from './log.js'
import type {Host, HostOptions, PageUses, Recorded} from './types.js'

const {version} = createRequire(import.meta.url)('../package.json')
const hostOptionNames = ['obsidian', 'isPublished', 'override', 'log', 'live']

/** Opens a folder of notes for a site, and warns about options that have no effect. */
export function createHost(options: HostOptions): Host {
  checkRoot(options, '`createHost`')
  const host = new SiteHost(withPreset(options))
  host.checkOptions()
  return host
}

/** Hashes a value as JSON, with the source of its functions. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify(value, (_, part) =>
    typeof part === 'function' ? String(part) : part
  )
  return createHash('sha256').update(text).digest('base64url')
}

/** A `Host` with what only Blocklink's own adapters use. */
export class SiteHost implements Host {
  readonly vault: DiskVault
  readonly store: Store
  readonly pluginOptions: Options
  readonly linker: Linker
  readonly #options: HostOptions
  readonly #write: (line: string) => void
  readonly #log: DiagnosticLog
  /** The paths of the attachments that links have led to, by URL. */
  readonly #attachments = new Map<string, string>()
  readonly #results = new Map<string, Recorded>()
  #hasWarnedOfComments = false

  /** `hooks` are for the vault's store, and `rules` say how the site treats Markdown links by itself. */
  constructor(options: HostOptions, hooks: StoreHooks = {}, rules?: SiteRules) {
    const {
      root,
      isPublished,
      override,
      log = console.warn,
      live,
      onDiagnostic,
      strict,
      ...shared
    } = (setUpPreset(options)?.options ?? options) as HostOptions
    const {optIn, include, exclude, isPrivate, ...rest} = shared
    this.#options = options
    this.#write = log
    // A terminal can open a path that starts at the working folder.
    this.#log = new DiagnosticLog(log, onDiagnostic, (path) =>
      pathFromFolder('.', this.fileOf(path))
    )
    this.vault = openVault(root, {...shared, ...hooks, live})
    this.store = storeOf(this.vault) as Store

    const inner = {...this.vault, ...override?.(this.vault)}
    const resolver: Resolver = {
      ...inner,
      resolve: (name, context) => this.#screen(inner.resolve(name, context) as Target | undefined)
    }
    this.pluginOptions = markChecked({
      ...rest,
      resolver: rules ? withSiteRules(resolver, rules) : resolver
    })
    this.linker = new Linker(this.pluginOptions)
  }

  get diagnostics(): Diagnostic[] {
    return this.#log.diagnostics
  }

  /** Warns about options that are unknown or have no effect. `own` are the names of the adapter's further options. */
  checkOptions(...own: string[]): void {
    warnOfOptions(this.#options, [...hostOptionNames, ...own], this.#write)
    for (const warning of privacyWarnings([this.store])) this.#write(warning)
  }

  fileOf(path: string): string {
    return resolve(this.vault.root, path)
  }

  /** Returns a file's path in the vault, or the file itself if it lies outside. */
  pathOf(file: string): string {
    return this.store.locate(file) ?? file
  }

  /** Returns a note as the site parses it. It may be any Markdown file, also outside the vault. */
  note(path: string): Note | undefined {
    const stored = this.store.note(path)
    if (stored?.refusal) return stored
    try {
      const text = this.linker.resolver.read?.({path, url: ''}) as string | undefined
      return asNote(this.linker.note(path, text ?? readFileSync(this.fileOf(path), 'utf8')))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall) return undefined
      throw error
    }
  }

  pages(): ReturnType<Host['pages']> {
    if (this.#options.live !== false) this.vault.refresh()
    const notes = this.vault.paths().filter(isNotePath)
    for (const path of notes) this.report(this.whyWithheld(path))
    const pages = notes
      .filter((path) => this.isPublished(path))
      .map((path) => ({path, file: this.fileOf(path), url: this.store.target(path).url}))
    const owners = new Map<string, string>()
    for (const {path, url} of pages) {
      const owner = ensure(owners, url, () => path)
      if (owner !== path) this.report([duplicateUrl(path, owner, url)])
    }
    return pages
  }

  /** Returns the problems of a note that is private by accident, which must not vanish without a word. */
  whyWithheld(path: string): Diagnostic[] {
    const note = this.store.note(path)
    return note?.head.problem?.hides ? note.diagnostics : []
  }

  isPublished(path: string): boolean {
    return (
      this.store.has(path) &&
      !this.store.isPrivate(path) &&
      this.#options.isPublished?.(path) !== false
    )
  }

  cacheKey(path: string): string {
    const note = this.note(path)
    // A page without a bracket or a tag has no links, and so depends on no other file.
    const uses = note && /[[<]/.test(note.text) ? fingerprint(this.linker, note) : ''
    return hashOf([version, {...this.pluginOptions, resolver: undefined}, uses])
  }

  inspect(path: string): PageUses {
    const note = this.note(path)
    if (!note) throw new Error(`There is no note "${path}" in "${this.vault.root}"`)
    const embeds = new Set<string>()
    const attachments: PageUses['attachments'] = []
    const result = inspect(this.linker, note, (resolved) => {
      if (resolved?.type === 'embed') embeds.add(resolved.passage.path ?? path)
      if (!resolved || !('element' in resolved)) return
      const {tag, attributes} = resolved.element
      const url = attributes.src ?? attributes.href ?? ''
      const attachment = this.attachmentAt(url)
      if (attachment !== undefined)
        attachments.push({path: attachment, url, isImage: tag === 'img'})
    })
    // The site's parser may have found more, as in a block that only one of its plugins knows.
    for (const file of this.#results.get(path)?.dependencies ?? []) {
      const other = this.pathOf(file)
      if (isNotePath(other) || result.dependencies.includes(file) || !this.isPublished(other))
        continue
      attachments.push({
        path: other,
        url: this.store.target(other).url,
        isImage: mediaTag(other) === 'img'
      })
    }
    return {...result, embeds: [...embeds], attachments}
  }

  /** Returns the path of the attachment that a resolved link's URL leads to. */
  attachmentAt(url: string): string | undefined {
    return this.#attachments.get(bareUrl(url))
  }

  /** Returns the text to publish in place of an attachment, if that is a canvas with something to hide. */
  cleanedCanvas(path: string): string | undefined {
    return publishedCanvas(this.store, path, (other) => this.isPublished(other))
  }

  readAttachment(path: string): Uint8Array {
    const file = this.#attachmentFile(path)
    const canvas = this.cleanedCanvas(path)
    return canvas === undefined ? readFileSync(file) : Buffer.from(canvas)
  }

  copyAttachment(path: string, file: string): void {
    const source = this.#attachmentFile(path)
    if (resolve(file) === source) return
    const canvas = this.cleanedCanvas(path)
    mkdirSync(dirname(file), {recursive: true})
    const [original, copy] = [statSync(source), statSync(file, {throwIfNoEntry: false})]
    if (canvas !== undefined) writeFileSync(file, canvas)
    else if (copy?.size !== original.size || copy.mtimeMs <= original.ctimeMs)
      copyFileSync(source, file)
  }

  record(path: string, result: Recorded): void {
    this.#results.set(path, {...result, links: result.links.filter(({url}) => url?.includes('#'))})
  }

  checkPages(
    htmlOf: (path: string) => string | undefined,
    paths: Iterable<string> = this.vault
      .paths()
      .filter((path) => isNotePath(path) && this.isPublished(path))
  ): Diagnostic[] {
    const ids = new Map<string, Set<string> | null>()
    // A site that checks its links to headings by itself decides whether a dead one is a problem.
    const prefix = this.linker.rules?.checksFragments ? blockHtmlId('', this.pluginOptions) : ''
    function lacks(target: string, id: string): boolean {
      const idsIn = (html: string | undefined): Set<string> | null =>
        html === undefined ? null : reachableIds(html)
      return (
        id.startsWith(prefix) && ensure(ids, target, () => idsIn(htmlOf(target)))?.has(id) === false
      )
    }
    return [...paths].flatMap((path) => {
      const result =
        this.#results.get(path) ?? (this.note(path)?.text.includes('#') && this.inspect(path))
      let linked: Set<string> | undefined
      // A link counts only if its own page has it. A template may have dropped it, or the engine made another id.
      const isDead = (target: string, id: string): boolean => {
        if (!lacks(target, id)) return false
        linked ??= linkedIds(htmlOf(path) ?? '')
        return linked.has(id)
      }
      return result ? deadLinks(path, result, isDead) : []
    })
  }

  /** Returns the Markdown below a note's front matter as the preset prepares it, and so without comments. */
  prepareBody(path: string, body: string): string {
    // The blank line keeps a leading `---` from being front matter.
    const note = this.linker.prepare(this.linker.pageNote(path, `\n${body}`))
    return note ? note.text.replace(/^\n/, '') : body
  }

  /** Without the preset, logs once that a site publishes comments. Returns true if it has logged that. */
  warnOfComments(): boolean {
    if (this.#hasWarnedOfComments || this.linker.preset || this.#options.obsidian === false)
      return this.#hasWarnedOfComments
    const path = this.vault.paths().find((one) => {
      const note = isNotePath(one) && this.isPublished(one) ? this.store.note(one) : undefined
      return (
        note?.body.includes('%%') &&
        findComments(note.borrow()).comments.some(({kind}) => kind !== 'unclosed')
      )
    })
    if (path === undefined) return false
    this.#write(
      `The %%comments%% in "${path}" are published. To remove all comments, pass \`obsidian: true\`. To keep them without this notice, pass \`obsidian: false\``
    )
    this.#hasWarnedOfComments = true
    return true
  }

  report(diagnostics: Iterable<Diagnostic>): void {
    for (const diagnostic of diagnostics) this.#log.add(diagnostic)
  }

  reset(path?: string): void {
    this.#log.reset(path)
  }

  finish(): void {
    const {diagnostics} = this
    if (this.#options.strict && diagnostics.length > 0) throw strictError(diagnostics)
  }

  #screen(target: Target | undefined): Target | undefined {
    if (!target || target.private || !this.store.has(target.path)) return target
    const {path} = target
    if (this.#options.isPublished?.(path) === false) return {path, url: '', private: true}
    if (!isNotePath(path)) this.#attachments.set(bareUrl(target.url), path)
    return target
  }

  #attachmentFile(path: string): string {
    if (isNotePath(path) || !this.isPublished(path))
      throw new Error(`"${path}" is not a published attachment`)
    return this.fileOf(path)
  }
}
