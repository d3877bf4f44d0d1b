import type {Diagnostic, EmbedStyle, Reference, Resolver, Target} from './types.js'

/** A note's front matter, with its keys as written. */
export type FrontMatter = Readonly<Record<string, unknown>>

/** Passing one of these gives the diagnostic `limit`, and a link in place of the embed. */
export interface Limits {
  /** Size of a note, in bytes on disk and characters elsewhere. Default: `10_000_000`. */
  noteSize?: number | undefined
  /** Embeds inside embeds, at most 100, since engines bound the depth of a tree. Default: `16`. */
  embedDepth?: number | undefined
  /** Embeds on a page, nested ones included. Default: `10_000`. */
  embedCount?: number | undefined
  /** Embeds on a page that is sure to pass `embedCount`. Default: no other limit; when publishing, `1000`. */
  embedCutoff?: number | undefined
  /** Characters of embedded text on a page. Default: `20_000_000`. */
  embedSize?: number | undefined
}

/** What a vault publishes, and where. Paths are relative to its root, with `/`. */
export interface VaultOptions {
  /** What comes before every default URL. Default: `'/'`. */
  base?: string | undefined
  /** The whole URL of a note or attachment; `undefined` keeps the default, `file.url`. */
  url?:
    | ((path: string, file: {url: string; frontMatter: FrontMatter}) => string | undefined)
    | undefined
  /**
   * Publish only notes that have `publish: true`. A string names another key, such as `'dg-publish'`.
   * Default: `false`.
   */
  optIn?: boolean | string | undefined
  /** Paths or globs: notes that match none are private. Default: all notes. */
  include?: readonly string[] | undefined
  /** Paths or globs: notes and attachments that match one are private. Default: none. */
  exclude?: readonly string[] | undefined
  /** Makes further notes private. It cannot publish a note that another rule keeps private. */
  isPrivate?: ((path: string, file: {frontMatter: FrontMatter}) => boolean) | undefined
  /** Follow symbolic links that lead out of the root. Default: `false`. */
  followSymlinks?: boolean | undefined
  limits?: Limits | undefined
}

/** Where the host's Markdown differs from GFM, so that other notes are read as it reads them. */
export interface Dialect {
  /** Four spaces start code. Default: `true`, but for `.mdx` notes. */
  indentedCode?: boolean | undefined
  /** Raw HTML is recognised. Default: `true`. */
  html?: boolean | undefined
  /** `.md` notes are MDX too. Default: `false`. */
  mdx?: boolean | undefined
  /** `$x$` is math, in which nothing is a link. Default: `false`. */
  math?: boolean | undefined
  /** `## Heading {#id}` sets the heading's id. Default: `false`. */
  customHeadingIds?: boolean | undefined
}

/** The options of every plugin. Those of a vault apply to `root`. */
export interface Options extends VaultOptions {
  /** The folder of notes: short for a file system vault as `resolver`. */
  root?: string | undefined
  /** Finds and reads notes. With neither this nor `root`, names become default URLs. */
  resolver?: Resolver | undefined
  /** What comes before a block's id in HTML. Default: `'^'`. */
  idPrefix?: string | undefined
  /** What a later step, such as a sanitizer, puts before every id. Default: `''`. */
  fragmentPrefix?: string | undefined
  /** The text of a link that has no label. `target` is absent if missing. Default: `'name'`. */
  label?:
    | 'name'
    | 'title'
    | ((reference: Reference, target: Target | undefined) => string | undefined)
    | undefined
  /**
   * Resolve Markdown links and images too. `'check'` also reports those that lead nowhere.
   * Default: `true`.
   */
  markdownLinks?: boolean | 'check' | undefined
  /** The style of an embed that has no prefix. Default: `'full-card'`. */
  embedStyle?: EmbedStyle | undefined
  /** Put embedded headings one level under the heading above the embed. Default: `false`. */
  shiftHeadings?: boolean | undefined
  /**
   * Put embedded headings in the host's contents list, or keep them out. Default: whatever the host
   * does with them.
   */
  listEmbeddedHeadings?: boolean | undefined
  /** Give headings their slug as id. Default: only on pages whose own links need it. */
  headingIds?: boolean | undefined
  /** The host's way from a heading's text to its id. Default: that of github-slugger. */
  slug?: ((text: string) => string) | undefined
  dialect?: Dialect | undefined
  /** Called for each problem. */
  onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined
  /** Fail a page that has a diagnostic. Default: `false`. */
  strict?: boolean | undefined
}

/** The limits in force. */
export function limitsOf({limits}: VaultOptions): Record<keyof Limits, number> {
  return {
    noteSize: limits?.noteSize ?? 10_000_000,
    embedDepth: Math.min(limits?.embedDepth ?? 16, 100),
    embedCount: limits?.embedCount ?? 10_000,
    embedCutoff: limits?.embedCutoff ?? Infinity,
    embedSize: limits?.embedSize ?? 20_000_000
  }
}
