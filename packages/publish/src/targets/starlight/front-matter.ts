import {noteTags} from '../../features/about.js'
import {backlinksHtml} from '../../features/backlinks.js'
import {neighboursHtml} from '../../features/index.js'
import {descriptionOf} from '../../features/listing.js'
import type {Page, Site} from '../../types.js'

/** Returns a page's front matter. It keeps only those keys of the note that Starlight's schema is certain to accept. */
export function frontMatterOf(site: Site, page: Page, slug: string, titleIds: string[]): string {
  const description = descriptionOf(site, page)
  const {tableOfContents, pagefind, prev, next} = page.frontMatter
  const switches = Object.entries({tableOfContents, pagefind, prev, next})
  return yaml({
    title: page.title,
    slug,
    ...(description && {description}),
    head: noteTags(site, page),
    ...Object.fromEntries(switches.filter(([, value]) => typeof value === 'boolean')),
    ...(titleIds.length > 0 && {titleIds}),
    // The project's schema is the user's file and drops any new key, so this key contains two parts.
    backlinks: `${backlinksHtml(site, page)}<!--graph-->${neighboursHtml(site, page)}`
  })
}

/** Returns a note's settings for the navigation, in Starlight's format. */
export function sidebarSettings(page: Page): {label?: string; order?: number; hidden: boolean} {
  const {label, order, hidden} = Object(page.frontMatter.sidebar)
  return {
    ...(typeof label === 'string' && label.trim() && {label}),
    ...(Number.isFinite(order) && {order}),
    hidden: hidden === true
  }
}

/** JSON values are valid YAML, once the characters that YAML forbids are escaped. */
export function yaml(data: Record<string, unknown>): string {
  const lines = Object.entries(data)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join('')
    .replace(
      /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    )
  return `---\n${lines}---\n\n`
}
