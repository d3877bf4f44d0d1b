import {resolve} from 'node:path'
import type {Diagnostic, VaultOptions} from '@blocklink/core'
import {
  commandOptions,
  leftOutOf,
  type Settings,
  type Store,
  storeOf,
  withSettings
} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import {PublishError} from './error.js'
import {checkFolders, checkPaths} from './folders.js'
import {Output} from './output.js'
import {SiteReader} from './site.js'
import {loadTarget, type TargetName} from './targets/index.js'
import type {PublishTarget} from './types.js'

/** What is not given here is taken from the vault's `blocklink.config.json`, if that has it. */
export interface PublishOptions extends VaultOptions {
  /** The folder of notes. */
  root: string
  /** The folder to write to. */
  out: string
  /** What to make. Default: `'html'`. */
  target?: TargetName | PublishTarget | undefined
  /** The site's name. Default: the name of `root`. */
  title?: string | undefined
  /** The language of the notes, such as `'ja'`. Default: none; Starlight then takes English. */
  lang?: string | undefined
  /** Embedded headings are in a page's contents list. Default: `true`. */
  listEmbeddedHeadings?: boolean | undefined
  /** The keys of front matter that a page shows, in this order. Default: none. */
  properties?: readonly string[] | undefined
  /** A CSS file for every page, from `root`. Default: none. */
  stylesheet?: string | undefined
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
  /** How many notes got no page, by the reason. */
  leftOut: Record<'private' | 'excluded' | 'template' | 'drawing', number>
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
  readonly settings: Settings
  readonly #options: PublishOptions
  readonly #target: PublishTarget
  /** What each file was last made from. */
  #sources = new Map<string, object | undefined>()

  static async open(options: PublishOptions): Promise<Publisher> {
    const settings = settingsOf(options.root)
    const {target, title, lang, strict, listEmbeddedHeadings, properties, stylesheet} = {
      ...settings.config,
      ...withoutGaps(options)
    }
    const merged = {
      ...withSettings({...options, ...commandOptions}, settings),
      title,
      lang,
      strict,
      listEmbeddedHeadings,
      properties,
      stylesheet
    }
    return new Publisher(merged, settings, await loadTarget((target ?? 'html') as TargetName))
  }

  private constructor(options: PublishOptions, settings: Settings, target: PublishTarget) {
    this.settings = settings
    this.#options = options
    this.#target = target
    const out = resolve(options.out)
    this.output = new Output(out, target.project?.(out))
    const hooks = {
      prepare: true,
      ignore: checkFolders(options.root, this.output)
    }
    this.vault = openVault(options.root, {...options, ...hooks})
    this.reader = new SiteReader(this.vault, options)
  }

  async run(): Promise<Report> {
    const {strict, onProgress} = this.#options
    const {output} = this
    const {site, diagnostics: found} = this.reader.read((done, total) =>
      onProgress?.({step: 'read', done, total})
    )
    const diagnostics = found.filter(({code}) => !this.settings.config.ignore?.includes(code))
    const failed = strict === true && diagnostics.length > 0
    const report = {
      pages: site.pages.length,
      attachments: site.attachments.length,
      leftOut: leftOutOf(storeOf(this.vault) as Store),
      diagnostics,
      failed
    }
    if (failed) return {...report, changed: []}

    const files = [...(await this.#target.files(site, output.out))].filter(
      ({path, optional}) => !(optional && output.isTaken(path))
    )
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

/** A vault's settings, as they are on disk now. */
export function settingsOf(root: string): Settings {
  try {
    return readSettings(root)
  } catch (error) {
    throw new PublishError((error as Error).message, {cause: error})
  }
}

function withoutGaps(options: PublishOptions): Partial<PublishOptions> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}
