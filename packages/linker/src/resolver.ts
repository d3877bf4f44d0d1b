import type {Diagnostic, Dialect, Resolver, Target} from '@blocklink/core'
import type {NoteIndex} from '@blocklink/core/internal'
import type {Excerpt} from './excerpt/excerpt.js'
import type {Indexer} from './notes/indexer.js'
import type {NoteFile} from './notes/note-file.js'

/** A target with what a vault knows about how its name was matched. */
export interface RankedTarget extends Target {
  /** The path of another file that matches the name equally well. */
  rival?: string | undefined
  /** True if the name is a drawing's. The target is then its picture, or is `private` if there is none. */
  drawing?: boolean | undefined
}

/** Reads a note whose format is not that of the page: Markdown for an MDX page, or MDX for a Markdown page. */
export interface FormatConverter {
  /** Returns the indexer for such notes, given the page's own. */
  indexerFor(own: Indexer): Indexer
  /** `lost` is the first component or expression that the converted excerpt leaves out. */
  convert(excerpt: Excerpt, to: 'markdown' | 'mdx'): {excerpt: Excerpt; lost: string | undefined}
}

/**
 * What a vault offers besides `resolve` and `read`. None of these replaces those two, so they stay
 * valid for a resolver that spreads a vault and overrides either.
 */
export interface VaultMethods {
  /** Called before a page is rendered. Returns the page's path in the vault. */
  openPage?(file: string | undefined): string | undefined
  /** Runs the lookups for a page's links, which may then share their checks for changes on disk. */
  batch?<T>(lookups: () => T): T
  /** Checks a note for changes now, since it is about to be embedded. Returns true if it has changed. */
  recheck?(path: string): boolean
  /** Returns the vault's own object for a note, whose front matter is fully parsed. */
  note?(path: string): NoteFile | undefined
  /** Makes such an object for a text that is not the vault's own. */
  createNote?(path: string, text: string, maxSize: number, dialect: Dialect | undefined): NoteFile
  /** Returns the current target for a path. */
  target?(path: string): Target | undefined
  /** Returns true if a path is that of a file which is not a note. */
  isAttachment?(path: string): boolean
  /** Returns the file on disk for a path, for a host to watch. */
  fileOf?(path: string): string
  /** Returns the published name that is closest to a missing one. */
  nearestName?(name: string, wantsFile: boolean): string | undefined
  /** Returns the published note that has a block id, if no other note has it too. */
  noteWithBlock?(id: string): string | undefined
  /** Reports if another note has a page's URL. */
  urlClash?(path: string): Diagnostic | undefined
  /** Explains why a `^id` that is written in a note is not a marker. */
  nearMarker?:
    | ((index: NoteIndex, id: string) => {line: number; cause: string} | undefined)
    | undefined
  converter?: FormatConverter
}

// A symbol adds no public name, and a registered one works for hosts that load this module twice.
const key = Symbol.for('blocklink.vault')

export function withVaultMethods<T extends Resolver>(resolver: T, methods: VaultMethods): T {
  return Object.assign(resolver, {[key]: methods})
}

export function vaultMethodsOf(resolver: Resolver): VaultMethods {
  return (resolver as {[key]?: VaultMethods})[key] ?? {}
}
