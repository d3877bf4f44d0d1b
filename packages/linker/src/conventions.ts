import type {Dialect} from '@blocklink/core'

/** Switches for the conventions of Obsidian and its plugins that go beyond Markdown. */
export interface Conventions {
  /** A note with `excalidraw-plugin` is a drawing. It has no page, and links to it lead to its exported picture. */
  drawings: boolean
  /** `dg-publish: false` makes a note private. */
  dgPublish: boolean
  /** `![alt|120](a.png)` sets a size. When publishing, `![120](a.png)` does too. */
  imageSizes: boolean
  /** A link may name a heading by its Markdown. */
  headingSources: boolean
  /** In publishing, `%%comments%%` are removed. */
  comments: boolean
  /** In publishing, `$$` opens and closes a formula anywhere on a line. */
  mathBlocks: boolean
  /** In publishing, a macro lasts to the end of its note. */
  mathMacros: boolean
  /** In publishing, MathJax renders the formulas that Temml cannot. */
  mathJax: boolean
  /** In publishing, an `ad-*` fence is a callout. */
  admonitions: boolean
  /** In publishing, an image with the address of a YouTube video is a player. */
  videos: boolean
  /** In publishing, emphasis opens and closes beside punctuation in Chinese, Japanese and Korean text. */
  cjkEmphasis: boolean
  /** The engine makes a video's player, so the text must keep the image. */
  rendersVideos?: boolean
  /** In publishing, a single line break is a `<br>`. */
  lineBreaks: boolean
  /** Where a note without `title` gets its title. Default: `'heading'`. */
  pageTitle?: 'heading' | 'sole-heading' | 'name' | undefined
  /** The site has no files but the vault's, so a Markdown link to a missing one is shown as missing. */
  isWholeSite?: boolean
  /** TeX that defines macros for every note. */
  preamble: string
}

/** A dialect, with the settings that only Blocklink's own packages can change. */
export interface Syntax extends Dialect {
  /** A line of `$$` opens a formula. Default: `true`. */
  mathFences?: boolean | undefined
  conventions?: Conventions | undefined
}

const defaults: Conventions = {
  drawings: true,
  dgPublish: true,
  imageSizes: true,
  headingSources: true,
  comments: true,
  mathBlocks: true,
  mathMacros: true,
  mathJax: true,
  admonitions: true,
  videos: true,
  cjkEmphasis: true,
  lineBreaks: false,
  preamble: ''
}

export function conventionsOf(syntax: Syntax | undefined): Conventions {
  return syntax?.conventions ?? defaults
}

/** Returns true if a file is MDX, by its name or by the dialect. */
export function isMdx(path: string, dialect: Dialect | undefined): boolean {
  return dialect?.mdx === true || /\.mdx$/i.test(path)
}
