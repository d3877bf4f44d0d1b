import type {Awaitable, Diagnostic, Options, Preset} from '@blocklink/core'
import type {NoteFile} from './notes/note-file.js'
import type {VaultMethods} from './resolver.js'

/** What a preset does for one plugin instance. */
export interface PresetSetup {
  /** The plugin's options, with the preset's additions. */
  options: Options
  /** Returns a page's source, with or without its front matter, as a note. */
  pageNote(path: string, source: string, vault: VaultMethods): NoteFile
  /** Returns a note as the engine must parse it. The result is cached, and maps its points back to the file. */
  prepare(note: NoteFile): NoteFile
  /** Returns the problems that only a note's own page reports. */
  check(note: NoteFile): Diagnostic[]
  /** Sets the `htmlUrls` of a `Passage`. */
  resolveHtml(passage: object): Awaitable<unknown>
  /** Adds the preset's rules to a markdown-it instance. */
  addRules(md: object): void
  /** Turns the preset's syntax into nodes, in the finished mdast tree of a page. */
  transform(tree: object): void
}

/** `isTree` is true for an engine that makes mdast. */
export type SetUpPreset = (options: Options, isTree: boolean) => PresetSetup

// A symbol adds no public name, and a registered one works for hosts that load this module twice.
const key = Symbol.for('blocklink.preset')

export function withSetup<T extends Preset>(preset: T, setUp: SetUpPreset): T {
  return Object.assign(preset, {[key]: setUp})
}

export function setUpPreset(options: Options, isTree = false): PresetSetup | undefined {
  if (!options.preset) return undefined
  const setUp = (options.preset as {[key]?: SetUpPreset})[key]
  if (!setUp)
    throw new TypeError('`preset` must be the result of `obsidian()` from @blocklink/obsidian')
  return setUp(options, isTree)
}
