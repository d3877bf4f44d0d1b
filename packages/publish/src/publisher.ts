import {resolve} from 'node:path'
import type {Diagnostic} from '@blocklink/core'
import {isPromise} from '@blocklink/core/internal'
import type {Settings} from '@blocklink/vault/internal'
import {Cache} from './cache/index.js'
import {hostingWarnings} from './deploy/limits.js'
import {checkFolders, checkPaths, checkRoot} from './folders.js'
import {type PublishOptions, type Report, settingsOf, withDefaults} from './options.js'
import {type Key, Output} from './output.js'
import type {SiteFile, SiteTarget} from './site/details.js'
import {SiteReader} from './site/reader.js'
import {loadTarget} from './targets/index.js'
import type {Site} from './types.js'

/** Publishes a folder of notes. */
export async function publish(options: PublishOptions): Promise<Report> {
  const {report} = await (await Publisher.open(options)).run()
  return report
}

/** Publishes one vault to one folder. A later run redoes only what has changed. */
export class Publisher {
  readonly reader: SiteReader
  readonly #output: Output
  readonly #options: PublishOptions
  readonly #target: SiteTarget
  /** The cache is written once, after the first run. */
  #cache: Cache | undefined
  #isFirstRun = true

  static async open(given: PublishOptions): Promise<Publisher> {
    const settings = settingsOf(given.root)
    const options = withDefaults(given, settings)
    const cache = Cache.open(options, resolve(options.out))
    const [saved, target] = await Promise.all([cache?.read(), loadTarget(options.target ?? 'html')])
    const publisher = new Publisher(options, settings, target, cache)
    if (saved) {
      publisher.#output.made = saved[0] as Output['made']
      publisher.reader.restore(saved.slice(1))
    }
    return publisher
  }

  private constructor(
    options: PublishOptions,
    settings: Settings,
    target: SiteTarget,
    cache: Cache | undefined
  ) {
    const out = resolve(options.out)
    this.#options = options
    this.#target = target
    this.#output = new Output(out, target.project?.(out))
    checkRoot(options.root)
    this.reader = new SiteReader(options, settings, {
      ignore: checkFolders(options.root, this.#output),
      outputIgnoresCase: this.#output.ignoresCase
    })
    this.#cache = cache
  }

  /** `isNew` is true if any note or attachment has changed since the previous run. */
  async run(): Promise<{report: Report; isNew: boolean}> {
    const {site, changed: edited, names, ...found} = this.reader.read()
    const {strict = false} = this.#options
    const check = (): Diagnostic[] =>
      this.reader.toReport([
        ...found.diagnostics,
        ...((this.#isOwnTarget && this.#target.check?.(site)) || [])
      ])
    if (strict) await this.#previewPages(site)
    const failed = strict && check().length > 0
    const {files, changed} = failed ? {files: [], changed: []} : await this.#write(site)
    const isDeployed = this.#isFirstRun && /^(?:html|starlight|hugo)$/.test(this.#target.name)
    const warnings = isDeployed ? hostingWarnings(this.#output.folder, files) : []
    const diagnostics = check()
    if (this.reader.isUnsaved) this.#save()
    this.#cache = undefined
    this.#isFirstRun = false
    return {
      report: {
        ...found,
        diagnostics,
        ...(warnings.length > 0 && {warnings}),
        failed: strict && diagnostics.length > 0,
        changed
      },
      isNew: edited.size > 0
    }
  }

  /** Makes the new pages that may have raw HTML, without writing them, so that a strict build can fail before it writes. */
  async #previewPages(site: Site): Promise<void> {
    if (!this.#isOwnTarget || !this.#target.check) return
    for (const file of await this.#target.files(site, this.#output.out)) {
      const {path, source, content} = file
      if (
        !source ||
        typeof content !== 'function' ||
        this.#output.isCurrent(path, this.#keyOf(file))
      )
        continue
      const {digests, store} = this.reader
      const reads = digests.entries.get(source.path)?.trace.reads ?? []
      if (reads.some((read) => /<[a-z!?]/i.test(store.note(read)?.text ?? ''))) await content()
    }
  }

  /** Returns all files of the site, and the paths of those that it has written or deleted. */
  async #write(site: Site): Promise<{files: SiteFile[]; changed: string[]}> {
    const output = this.#output
    const late = this.#isOwnTarget ? this.#target.lateFolder?.(site) : undefined
    const files = [...(await this.#target.files(site, output.out))].filter(
      ({path, optional}) => !(optional && output.isTaken(path))
    )
    if (this.#isFirstRun)
      output.removeTemporaries(files.flatMap(({path, scaffold}) => (scaffold ? path : [])))
    if (!late || !isPromise(late.files)) {
      const all = [...files, ...((await late?.files) ?? [])]
      return {files: all, changed: await this.#put(all, [])}
    }
    const paths = new Set(ownPaths(files))
    const changed = await this.#put(
      files,
      output.ownedIn(late.folder).filter((path) => !paths.has(path))
    )
    const rest = await late.files
    return {
      files: [...files, ...rest],
      changed: [...changed, ...(await this.#put(rest, [...paths]))]
    }
  }

  /** Writes the files that may have changed, and deletes all other files of the last run except for `kept`. */
  async #put(files: SiteFile[], kept: string[]): Promise<string[]> {
    const output = this.#output
    const {reader} = this
    checkPaths(
      reader.vault.root,
      output,
      files.map(({path}) => path)
    )
    for (const {path, scaffold} of files) if (scaffold) output.checkFoldersOf(path)
    const due = files
      .map((file) => ({file, key: this.#keyOf(file)}))
      .filter(
        ({file: {path, scaffold}, key}) =>
          !(scaffold ? output.hasScaffold(path) : output.isCurrent(path, key))
      )
    const changed = output.claim([...ownPaths(files), ...kept], ownPaths(due.map(({file}) => file)))
    reader.isUnsaved ||= due.some(({key}) => typeof key === 'string')

    for (const [index, {file, key}] of due.entries()) {
      const {path, content, source} = file
      const made =
        typeof content === 'function' ? await reader.whileRendering(source, content) : content
      if (output.write(path, made, key)) changed.push(path)
      this.#options.onProgress?.({step: 'write', done: index + 1, total: due.length})
    }
    return changed
  }

  /** Returns the key that says whether a file is up to date. A file without a key is made in every run. */
  #keyOf({source, key}: SiteFile): Key | undefined {
    const more = this.#isOwnTarget ? key?.() : undefined
    if (!source) return more
    const own = this.reader.sources.keyOf(source)
    // A source that a custom target has created has no key, so the object itself is used.
    return own === undefined ? source : own + (more ?? '')
  }

  get #isOwnTarget(): boolean {
    return typeof this.#options.target !== 'object'
  }

  #save(): void {
    // The code of a custom target may change before the next run, so none of its files count as up to date.
    const made = [...(this.#isOwnTarget ? this.#output.made : [])].filter(
      ([, {key}]) => typeof key === 'string'
    )
    this.#cache?.write([{value: () => new Map(made)}, ...this.reader.save()])
  }
}

function ownPaths(files: SiteFile[]): string[] {
  return files.filter(({scaffold}) => !scaffold).map(({path}) => path)
}
