import type {diagnosticCodes} from '../diagnostics/codes.js'

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>

/** The parts of `[[name#fragment|label]]`, trimmed. */
export interface Reference {
  /** The name of the note or file. It is empty for a link to the note that contains it. */
  name: string
  /** `^id`, a heading, or a path of headings such as `A#B`. */
  fragment?: string | undefined
  label?: string | undefined
}

/** Foam's prefix for an embed. `content` leaves out the title, and `inline` shows no card. */
export type EmbedStyle =
  'full' | 'content' | 'card' | 'inline' | `${'full' | 'content'}-${'card' | 'inline'}`

/** The note or file that a name resolves to. */
export interface Target {
  /** Identifies the target. It is passed back as `from` when the links inside the target are resolved. */
  path: string
  url: string
  title?: string | undefined
  /** A private target is displayed like a missing one, and is never read. */
  private?: boolean | undefined
}

/** Finds and reads notes. If both functions are synchronous, so is rendering. `read` gets the targets that `resolve` returns. */
export interface Resolver<T extends Target = Target> {
  /** `from` is the note that contains the link, and `page` is the one being rendered. They differ inside an embed. */
  resolve(
    name: string,
    context: {from?: string | undefined; page?: string | undefined}
  ): Awaitable<T | null | undefined>
  /** Returns a note's Markdown. Without this function, fragments are not checked and embeds become links. */
  read?(target: T): Awaitable<string | null | undefined>
}

/** What the node or token of a resolved wikilink or embed has as `data.blocklink` or `meta.blocklink`. */
export interface WikilinkData {
  reference: Reference
  /** Undefined if the target is missing or private. */
  target: Target | undefined
  embed: boolean
}

/** The kind of a problem. Later releases may add codes. */
export type DiagnosticCode = (typeof diagnosticCodes)[number] | (string & {})

/** A place in a note. Both numbers start at 1, and columns count UTF-16 code units. */
export interface Point {
  line: number
  column: number
}

/** A problem in a note. */
export interface Diagnostic extends Point {
  code: DiagnosticCode
  message: string
  /** The note that has the problem, which may be an embedded note. It is empty if the note has no path. */
  path: string
  /** A sentence that says how to fix the problem. */
  suggestion?: string
}

/** The blocks, links and problems that were found while rendering one page. */
export interface Result {
  /** The page's anchors. Each id is in lower case, without the `^`. */
  blocks: Array<Point & {id: string}>
  /** The page's own wikilinks and embeds, and its Markdown links into the vault. */
  links: ResultLink[]
  /** The files that the output depends on: absolute paths for a vault on disk, and otherwise the targets' paths. */
  dependencies: string[]
  diagnostics: Diagnostic[]
}

/** A link or embed on a page. */
export interface ResultLink extends Reference, Point {
  embed: boolean
  /** The path of the link's target, unless that is missing or private. */
  target?: string | undefined
  url?: string | undefined
}
