import type {diagnosticCodes} from '../diagnostics/codes.js'

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>

/** The parts of `[[name#fragment|label]]`, trimmed. */
export interface Reference {
  /** The note or file; empty for the note that holds the link. */
  name: string
  /** `^id`, a heading, or a path of headings such as `A#B`. */
  fragment?: string | undefined
  label?: string | undefined
}

/** Foam's prefix before an embed: with or without the title, as a card or in the flow. */
export type EmbedStyle =
  'full' | 'content' | 'card' | 'inline' | `${'full' | 'content'}-${'card' | 'inline'}`

/** The note or file that a name leads to. */
export interface Target {
  /** Its identity. It comes back as `from` for the links inside it. */
  path: string
  url: string
  title?: string | undefined
  /** A private target is shown as a missing one, and never read. */
  private?: boolean | undefined
}

/** Finds and reads notes. If both functions are synchronous, so is rendering. */
export interface Resolver {
  /** `from` holds the link; `page` is being rendered. They differ inside an embed. */
  resolve(
    name: string,
    context: {from?: string | undefined; page?: string | undefined}
  ): Awaitable<Target | undefined>
  /** A note's Markdown. Without it fragments go unchecked and embeds become links. */
  read?(target: Target): Awaitable<string | undefined>
}

/** What went wrong. Later releases may add codes. */
export type DiagnosticCode = (typeof diagnosticCodes)[number] | (string & {})

/** A place in a note. Both numbers start at 1; columns count UTF-16 code units. */
export interface Point {
  line: number
  column: number
}

/** A problem in a note. */
export interface Diagnostic extends Point {
  code: DiagnosticCode
  message: string
  /** The note at fault, which for embedded content is not the page. Empty if it has no path. */
  path: string
  /** A sentence that says how to mend it. */
  suggestion?: string
}

/** What rendering one page found. */
export interface Result {
  /** The page's anchors, by lower-cased id without the `^`. */
  blocks: Array<Point & {id: string}>
  /** The page's own wikilinks and embeds, and its Markdown links into the vault. */
  links: ResultLink[]
  /** The files that the output depends on: absolute for a vault on disk, else target paths. */
  dependencies: string[]
  diagnostics: Diagnostic[]
}

/** A link or embed on a page. */
export interface ResultLink extends Reference, Point {
  embed: boolean
  /** The path that it leads to; absent if that is missing or private. */
  target?: string | undefined
  url?: string | undefined
}
