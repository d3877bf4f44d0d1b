// The types that a custom target uses.
import type {Awaitable, FrontMatter, Options} from '@blocklink/core'

/** Turns a site into files. */
export interface PublishTarget {
  name: string
  /**
   * Returns the project that contains the output folder, for a target that must also write beside that folder.
   * Output paths then start at the project. Both folders are absolute. Default: the output folder.
   */
  project?(out: string): string
  /** Returns the files to write. `out` is the absolute path of the output folder. */
  files(site: Site, out: string): Awaitable<Iterable<OutputFile>>
}

/** A file for the output folder. */
export interface OutputFile {
  /** The path from the output folder, or from the target's `project`, with `/`. */
  path: string
  /** A function is called only if the file must be written. It may return a large text in parts. */
  content: string | Uint8Array | (() => Awaitable<string | Uint8Array | Iterable<string>>)
  /** The only input of the file. In watch mode, the file is made again only when this has changed. */
  source?: Page | Attachment | undefined
  /** Write the file only if it does not exist. It then belongs to the user, and is never replaced or deleted. */
  scaffold?: boolean | undefined
  /** Skip the file if one of the user's is in its way, which is otherwise an error. */
  optional?: boolean | undefined
}

/** The published part of a vault. Nothing in it comes from a private note. */
export interface Site {
  title: string
  /** The language of the notes, as a BCP 47 tag, if it was given. */
  lang?: string | undefined
  /** The prefix of every URL, which ends in `/`. It is undefined if none was set, which means `/`. */
  base: string | undefined
  /** The pages, in code point order of their paths. */
  pages: Page[]
  /** The attachments that any page uses. */
  attachments: Attachment[]
  /** The options with which a Blocklink plugin renders a page's `source`. */
  pluginOptions: Options
  /** Returns the site's JSON files, with paths in a folder of the output. */
  json(folder: string): OutputFile[]
}

/** A published note. */
export interface Page {
  /** The note's path from the vault's root, with `/`. */
  path: string
  url: string
  /** The page's URL without the base, without percent-encoding, and without leading or trailing slashes. */
  route: string
  title: string
  /** True if the note starts with a level 1 heading. */
  hasTitleHeading: boolean
  frontMatter: FrontMatter
  /** The front matter as written, with its fences. It is empty if there is none, or if it cannot be parsed. */
  head: string
  tags: string[]
  /** The links to this page from other pages. */
  backlinks: Backlink[]
  /** Returns the note's text without front matter or comments. It still has its wikilinks and markers. */
  source(): string
  /** Returns the note as ordinary Markdown, with links resolved, embeds expanded and markers turned into anchors. */
  markdown(flavor?: Flavor): string
}

/** A published file that is not a note. */
export interface Attachment {
  path: string
  url: string
  route: string
  read(): Uint8Array
}

/** One end of a link. */
export interface LinkEnd {
  path: string
  /** The page's URL, with the fragment of `block` or else of `heading`. */
  url: string
  title: string
  /** A block's id, lower-cased and without the `^`. */
  block?: string
  /** A heading's text. */
  heading?: string
}

/** A link from one page to another. */
export interface Backlink {
  /** The page that contains the link, with the nearest named block around it and the heading above it. */
  from: LinkEnd & {line: number}
  /** The page that the link leads to, with the block or heading that it names. */
  to: LinkEnd
  embed: boolean
  /** The sentence around the link, as plain text. */
  sentence: string
  /** The range of the link's own text in `sentence`. */
  start: number
  end: number
}

/** How a target wants its Markdown written. */
export interface Flavor {
  /** Returns the destination to write for a link or image, before any `?` or `#`. Default: the file's `url`. */
  destination?: ((file: {path: string; url: string}) => string) | undefined
  /** Returns what to write for a piece of HTML that Blocklink adds. Default: that HTML. */
  html?: ((html: string) => string) | undefined
}
