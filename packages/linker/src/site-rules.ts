import type {Resolver} from '@blocklink/core'
import type {NoteFile} from './notes/note-file.js'

/** A URL in a Markdown link, a Markdown image or raw HTML. */
export interface WrittenUrl {
  url: string
  /** True for something that the page displays, such as an image, and false for a link. */
  isSource: boolean
  isHtml: boolean
  /** The path of the note that contains the URL. */
  from: string | undefined
  /** The path of the page that is being rendered. */
  page: string | undefined
}

/**
 * How a host resolves a Markdown link without Blocklink.
 *
 * - `url`: as a URL of the site. Blocklink does not look it up.
 * - `file`: to the same file that the vault finds.
 * - `route`: as a URL that the host checks. Blocklink looks up only the names of attachments.
 */
export type Following = 'url' | 'file' | 'route'

/** What an adapter knows about how its host treats a site without Blocklink. */
export interface SiteRules {
  /** Returns how the host resolves a Markdown link or image, or undefined if it cannot. */
  follows?(written: WrittenUrl): Following | undefined
  /** Returns what a relative URL in an embed must become. Default: it is resolved from its note's URL. */
  rebase?(written: WrittenUrl): string | undefined
  /** True if the host reports Markdown links to missing headings, so that Blocklink need not. */
  checksFragments?: boolean
  /** Returns true if the host parses a note as MDX. Default: its name and `dialect.mdx` decide. */
  isMdx?(note: NoteFile): boolean
  /** Returns true if the host has included a heading in a note from another file. */
  isIncluded?(note: NoteFile, heading: string): boolean
}

// A symbol adds no public name, and a registered one works for hosts that load this module twice.
const key = Symbol.for('blocklink.site')

export function withSiteRules<T extends Resolver>(resolver: T, rules: SiteRules): T {
  return Object.assign(resolver, {[key]: rules})
}

export function siteRulesOf(resolver: Resolver): SiteRules | undefined {
  return (resolver as {[key]?: SiteRules})[key]
}
