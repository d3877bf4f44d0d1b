import {labelOf, parseReference} from '@blocklink/core/internal'
import {detailsOf} from '../site/details.js'
import {textOf} from '../targets/hugo/fields.js'
import type {Page, Site} from '../types.js'
import {dateOf, timeHtml} from './dates.js'
import {escapeInline, linkHtml} from './html.js'

/** A longer list has no descriptions. It is used to find a name, and they would make it many times as large. */
const maxDescribed = 500

export function descriptionOf(site: Site, page: Page): string {
  const written = textOf(page.frontMatter, 'description')?.replace(
    /!?\[\[([^[\]]+)\]\]/g,
    (link, value) => {
      const reference = parseReference(value)
      return reference ? labelOf(reference) : link
    }
  )
  return written ?? detailsOf(site).digestOf(page).summary
}

/** Returns the items of a list of pages, each with its date and description. */
export function listItems(site: Site, pages: Page[]): string {
  const items = pages.map((page) => {
    const date = dateOf(page, 'created') ?? dateOf(page, 'updated')
    const description = pages.length <= maxDescribed && descriptionOf(site, page)
    const more = description
      ? `<span class="blocklink-description" dir="auto">${escapeInline(description)}</span>`
      : ''
    return `<li>${linkHtml(page)}${date ? ` ${timeHtml(site, date)}` : ''}${more}</li>\n`
  })
  return items.join('')
}
