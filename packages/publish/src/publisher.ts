import {resolve} from 'node:path'
import type {Diagnostic, VaultOptions} from '@blocklink/core'
import {commandOptions} from '@blocklink/vault/internal'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import {checkFolders, checkPaths} from './folders.js'
import {Output} from './output.js'
import {SiteReader} from './site.js'
import {loadTarget, type TargetName} from './targets/index.js'
import type {PublishTarget} from './types.js'

export interface PublishOptions extends VaultOptions {
  /** The folder of notes. */
  root: string
  /** The folder to write to. */
  out: string
  /** What to make. Default: `'html'`. */
  target?: TargetName | PublishTarget | undefined
  /** The site's name. Default: the name of `root`. */
  title?: string | undefined
  /** Write nothing if there is a diagnostic. Default: `false`. */
  strict?: boolean | undefined
  /** Called after each note that is read, and after each file that is written. */
  onProgress?:
    | ((progress: {step: 'read' | 'write'; done: number; total: number}) => void)
    | undefined
}

/** What a run did. */
export interface Report {
  pages: number
  attachments: number
  /** The files that it wrote or deleted, by the paths that the target gave them. */
  changed: string[]
  diagnostics: Diagnostic[]
  /** `strict` kept it from writing. */
  failed: boolean
}

/** Publish a folder of notes. */
export async function publish(options: PublishOptions): Promise<Report> {
  return (await Publisher.open(options)).run()
}

/** Publishes one vault to one folder. A later run redoes only what has changed. */
export class Publisher {
  readonly vault: DiskVault
  readonly reader: SiteReader
  readonly output: Output
  readonly #options: PublishOptions
  readonly #target: PublishTarget
  /** What each file was last made from. */
  #sources = new Map<string, object | undefined>()

  static async open(options: PublishOptions): Promise<Publisher> {
    return new Publisher(options, await loadTarget(options.target ?? 'html'))
  }

  private constructor(options: PublishOptions, target: PublishTarget) {
    this.#options = options
    this.#target = target
    const out = resolve(options.out)
    this.output = new Output(out, target.project?.(out))
    const hooks = {
      ...commandOptions,
      prepare: true,
      ignore: checkFolders(options.root, this.output)
    }
    this.vault = openVault(options.root, {...options, ...hooks})
    this.reader = new SiteReader(this.vault, options.title)
  }

  async run(): Promise<Report> {
    const {strict, onProgress} = this.#options
    const {output} = this
    const {site, diagnostics} = this.reader.read((done, total) =>
      onProgress?.({step: 'read', done, total})
    )
    const failed = strict === true && diagnostics.length > 0
    const report = {
      pages: site.pages.length,
      attachments: site.attachments.length,
      diagnostics,
      failed
    }
    if (failed) return {...report, changed: []}

    const files = [...(await this.#target.files(site, output.out))]
    checkPaths(
      this.vault.root,
      output,
      files.map(({path}) => path)
    )
    for (const {path, scaffold} of files) if (scaffold) output.checkWay(path)
    const changed = output.claim(files.filter(({scaffold}) => !scaffold).map(({path}) => path))
    const known = this.#sources
    this.#sources = new Map()
    for (const [index, {path, content, source, scaffold}] of files.entries()) {
      const isDone = (scaffold || (source && known.get(path) === source)) && output.exists(path)
      if (!isDone && output.write(path, typeof content === 'function' ? await content() : content))
        changed.push(path)
      this.#sources.set(path, source)
      onProgress?.({step: 'write', done: index + 1, total: files.length})
    }
    return {...report, changed}
  }
}
