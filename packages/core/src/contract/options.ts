import type {Diagnostic, EmbedStyle, Reference, Resolver, Target} from './types.js'

/** A note's front matter, with its keys as written. */
export type FrontMatter = Readonly<Record<string, unknown>>

/**
 * Limits that keep a build's time and memory bounded. An embed that exceeds one becomes a link, with a `limit`
 * diagnostic.
 */
export interface Limits {
  /** The maximum size of a note: in bytes on disk, and in characters elsewhere. Default: `10_000_000`. */
  noteSize?: number | undefined
  /** The maximum nesting of embeds. It cannot exceed 100, since engines limit the depth of a tree. Default: `16`. */
  embedDepth?: number | undefined
  /** The maximum number of embeds on a page, including nested ones. Default: `10_000`. */
  embedCount?: number | undefined
  /** Stop after this many embeds if the page is certain to exceed `embedCount`. Default: none, or `1000` in `build`. */
  embedCutoff?: number | undefined
  /** The maximum number of characters of embedded text on a page. Default: `20_000_000`. */
  embedSize?: number | undefined
}

/** Which files of a vault are published, and at which URLs. Paths are relative to its root, and use `/`. */
export interface VaultOptions {
  /** The prefix of every default URL. Default: `'/'`. */
  base?: string | undefined
  /** Returns the whole URL of a note or attachment, or `undefined` to keep the default, which is `file.url`. */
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
  /** Returns true to make a note private. It cannot publish a note that another rule keeps private. */
  isPrivate?: ((path: string, file: {frontMatter: FrontMatter}) => boolean) | undefined
  /** Follow symbolic links that lead out of the root. Default: `false`. */
  followSymlinks?: boolean | undefined
  limits?: Limits | undefined
}

/** How the host's Markdown differs from GFM. It applies where Blocklink parses a note without the host's parser. */
export interface Dialect {
  /** Four spaces start a code block. Default: `true`, except in `.mdx` notes. */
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

/** More syntax for a page and for every note that it reads. `obsidian()` from `@blocklink/obsidian` makes one. */
export interface Preset {
  readonly name: string
}

/** This is a method, so that a function for a resolver's own type of target can be assigned to it. */
interface PropertyHook {
  properties(
    reference: Reference,
    target: Target | undefined,
    context: {embed: boolean}
  ):
    | Record<string, string | number | boolean | readonly string[] | null | undefined>
    | null
    | undefined
}

/** The options of every plugin. The inherited options for a vault apply to `root` and `notes`. */
export interface Options extends VaultOptions {
  /** The folder of notes. This is short for passing a vault on that folder as `resolver`. */
  root?: string | undefined
  /** A few notes as plain data, by path, in place of `root`. The text of an attachment is ignored. */
  notes?: Readonly<Record<string, string>> | undefined
  /** The path of the page, where the host passes none. */
  path?: string | undefined
  /** Finds and reads notes. Without this, `root` or `notes`, each name is turned into its default URL. */
  resolver?: Resolver | undefined
  /** Adds an app's own Markdown, such as Obsidian's comments, math and callouts. Default: none. */
  preset?: Preset | undefined
  /** The prefix of a block's id in HTML. Default: `'^'`. */
  idPrefix?: string | undefined
  /** The prefix that a later step, such as a sanitizer, adds to every id. Default: `''`. */
  fragmentPrefix?: string | undefined
  /** The text of a link that has no label. `target` is undefined if the note is missing. Default: `'name'`. */
  label?:
    | 'name'
    | 'title'
    | ((reference: Reference, target: Target | undefined) => string | undefined)
    | undefined
  /**
   * Returns more attributes for a wikilink or an embed, such as `{className: 'wikilink'}`. `target` is undefined if
   * the note is missing or private. Classes are added to Blocklink's own.
   */
  properties?: PropertyHook['properties'] | undefined
  /** Also resolve Markdown links and images. With `'check'`, broken ones are reported. Default: `true`. */
  markdownLinks?: boolean | 'check' | undefined
  /** The style of an embed that has no prefix. Default: `'full-card'`. */
  embedStyle?: EmbedStyle | undefined
  /** Shift embedded headings to one level below the heading above the embed. Default: `false`. */
  shiftHeadings?: boolean | undefined
  /** Include embedded headings in the host's table of contents, or leave them out. Default: the host decides. */
  listEmbeddedHeadings?: boolean | undefined
  /** Set each heading's id to its slug. Default: only on pages whose own links need that. */
  headingIds?: boolean | undefined
  /** Returns the id that the host gives a heading with this text. Default: github-slugger's `slug`. */
  slug?: ((text: string) => string) | undefined
  dialect?: Dialect | undefined
  /** Called for each problem. */
  onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined
  /** Fail a page that has a diagnostic. Default: `false`. */
  strict?: boolean | undefined
}

/** Returns the limits with their defaults filled in. */
export function limitsOf({limits}: VaultOptions): Record<keyof Limits, number> {
  return {
    noteSize: limits?.noteSize ?? 10_000_000,
    embedDepth: Math.min(limits?.embedDepth ?? 16, 100),
    embedCount: limits?.embedCount ?? 10_000,
    embedCutoff: limits?.embedCutoff ?? Infinity,
    embedSize: limits?.embedSize ?? 20_000_000
  }
}
