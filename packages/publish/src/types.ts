// What a target works with.
import type {Awaitable, FrontMatter, Options} from '@blocklink/core'

/** Turns a site into files. */
export interface PublishTarget {
  name: string
  /**
   * The project that the output folder is a part of, for a target that must write beside that
   * folder too. Paths then start there. Both are absolute. Default: the output folder.
   */
  project?(out: string): string
  /** `out` is the output folder, as an absolute path. */
  files(site: Site, out: string): Awaitable<Iterable<OutputFile>>
}

/** A file for the output folder. */
export interface OutputFile {
  /** From the output folder, or from the target's `project`, with `/`. */
  path: string
  /** A function is called only if the file is needed. It may give a large text in parts. */
  content: string | Uint8Array | (() => Awaitable<string | Uint8Array | Iterable<string>>)
  /** All that it is made from. While watching, it is made again only when that has changed. */
  source?: Page | Attachment | undefined
  /** It is the user's from then on: written if absent, and never replaced or deleted. */
  scaffold?: boolean | undefined
  /** It is left out if a file of the user's is in its way, which is otherwise an error. */
  optional?: boolean | undefined
}

/** What is published of a vault. Nothing in it comes from a private note. */
export interface Site {
  title: string
  /** The language of the notes, as a BCP 47 tag, if it was given. */
  lang?: string | undefined
  /** What comes before every URL; it ends in `/`. Absent if none was asked for, which means `/`. */
  base: string | undefined
  /** In code point order of their paths. */
  pages: Page[]
  /** Those that a page uses. */
  attachments: Attachment[]
  /** The options with which a Blocklink plugin renders a page's `source`. */
  pluginOptions: Options
  /** The JSON files, in a folder of the output. */
  json(folder: string): OutputFile[]
}

/** A published note. */
export interface Page {
  /** From the vault's root, with `/`. */
  path: string
  url: string
  /** Its URL without the base, percent-encoding or slashes at the ends. */
  route: string
  title: string
  /** It opens with a level 1 heading. */
  hasTitleHeading: boolean
  frontMatter: FrontMatter
  /** Its front matter as written, fences included; empty if it has none that can be read. */
  head: string
  tags: string[]
  /** The links to it from other pages. */
  backlinks: Backlink[]
  /** Its text without front matter or comments, with wikilinks and markers still in it. */
  source(): string
  /** Its text as ordinary Markdown: links resolved, embeds expanded, markers made anchors. */
  markdown(flavor?: Flavor): string
}

/** A file that is no note. */
export interface Attachment {
  path: string
  url: string
  route: string
  read(): Uint8Array
}

/** One end of a link. */
export interface LinkEnd {
  path: string
  /** With the fragment of `block`, or else of `heading`. */
  url: string
  title: string
  /** A block's id, lower-cased and without the `^`. */
  block?: string
  /** A heading's text. */
  heading?: string
}

/** A link from one page to another. */
export interface Backlink {
  /** The page that holds it, with the nearest named block around it and the heading above it. */
  from: LinkEnd & {line: number}
  /** The page that it leads to, with the block or heading that it names. */
  to: LinkEnd
  embed: boolean
  /** The sentence around it, as plain text. */
  sentence: string
  /** Where the link's own words start and end in `sentence`. */
  start: number
  end: number
}

/** How a target wants its Markdown written. */
export interface Flavor {
  /** What a link or image has before its `?` or `#`. Default: the file's `url`. */
  destination?: ((file: {path: string; url: string}) => string) | undefined
  /** What to write for a piece of HTML that Blocklink adds. Default: that HTML. */
  html?: ((html: string) => string) | undefined
}
