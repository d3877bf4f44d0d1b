import type {Resolver} from '@blocklink/core'
import type {Note} from '@blocklink/note/internal'

/** A URL that a note holds, in a Markdown link or image, or in raw HTML. */
export interface WrittenUrl {
  url: string
  /** It is that of something which the page shows, such as an image, and not of a link. */
  isSource: boolean
  isHtml: boolean
  /** The path of the note that holds it. */
  from: string | undefined
  /** The path of the page that is being rendered. */
  page: string | undefined
}

/**
 * - `url`: as a URL of the site, which is then not looked up.
 * - `file`: to the same file that the vault finds.
 * - `route`: as a URL that it checks by itself. Only the name of an attachment is looked for elsewhere.
 */
export type Following = 'url' | 'file' | 'route'

/** What an adapter knows of how its host treats a site without Blocklink. */
export interface SiteRules {
  /** How the host follows a Markdown link or image by itself, if it can. */
  follows?(written: WrittenUrl): Following | undefined
  /** What a relative URL in an embed must become. Default: it is resolved from its note's URL. */
  rebase?(written: WrittenUrl): string | undefined
  /** The host reports a Markdown link to a heading that is not there, so Blocklink does not. */
  checksFragments?: boolean
  /** Whether the host reads a note as MDX. Default: by its name, and by `dialect.mdx`. */
  isMdx?(note: Note): boolean
  /** Whether the host has put a heading into a note from another file. */
  isIncluded?(note: Note, heading: string): boolean
}

// A symbol adds no public name, and a registered one works for hosts that load us twice.
const key = Symbol.for('blocklink.site')

export function withSiteRules<T extends Resolver>(resolver: T, rules: SiteRules): T {
  return Object.assign(resolver, {[key]: rules})
}

export function siteRulesOf(resolver: Resolver): SiteRules | undefined {
  return (resolver as {[key]?: SiteRules})[key]
}
