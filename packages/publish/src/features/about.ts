// What a page shows of its note's front matter.

import {listOf} from '@blocklink/linker/internal'
import {frontMatterTags} from '@blocklink/note/internal'
import {detailsOf} from '../site/details.js'
import type {Page, Site} from '../types.js'
import {dateOf, timeHtml} from './dates.js'
import {absoluteUrl, escapeInline} from './html.js'
import type {HeadTag} from './index.js'
import type {Property} from './properties.js'
import {tagHtml} from './tags.js'

/** Returns a note's own tags for the `head`: its path, with which the client writes wikilinks, and its picture. */
export function noteTags(site: Site, page: Page): HeadTag[] {
  const {cover} = detailsOf(site).digestOf(page)
  const tags: HeadTag[] = [{tag: 'meta', attrs: {name: 'blocklink-note', content: page.path}}]
  if (cover)
    tags.push({tag: 'meta', attrs: {property: 'og:image', content: absoluteUrl(site, cover)}})
  return tags
}

/** Returns the HTML below a page's title: its dates, picture, properties and tags. */
export function aboutHtml(site: Site, page: Page): string {
  const {properties, cover} = detailsOf(site).digestOf(page)
  const tags = [...new Set(frontMatterTags(page))].map((tag) => `<li>${tagHtml(site, tag)}</li>`)
  const html = [
    datesHtml(site, page, properties),
    cover ? `<img class="blocklink-cover" src="${escapeInline(cover)}" alt="">` : '',
    propertiesHtml(properties),
    tags.length > 0 ? `<ul class="blocklink-tags" aria-label="Tags">${tags.join('')}</ul>` : ''
  ].join('')
  return html && `<div class="blocklink-about not-content">${html}</div>\n`
}

/** Returns the `class` attribute for a note's `cssclasses`, with a space before it, or nothing. */
export function classAttribute({frontMatter}: Page): string {
  const classes = listOf(frontMatter, 'cssclasses', 'cssclass').join(' ')
  return classes && ` class="${escapeInline(classes)}"`
}

function propertiesHtml(properties: Property[]): string {
  const valueHtml = ({text, url}: Property['values'][number]): string =>
    url
      ? `<a href="${escapeInline(url)}">${escapeInline(text)}</a>`
      : url === null
        ? `<span class="blocklink-missing">${escapeInline(text)}</span>`
        : escapeInline(text)
  const rows = properties.map(
    ({key, values}) => `<dt>${escapeInline(key)}</dt><dd>${values.map(valueHtml).join(', ')}</dd>`
  )
  return rows.length > 0 ? `<dl class="blocklink-properties">${rows.join('')}</dl>` : ''
}

/** Returns a page's dates, except for those that it shows among its properties. */
function datesHtml(site: Site, page: Page, properties: Property[]): string {
  const [created, updated] = (['created', 'updated'] as const).map((kind) => {
    const date = dateOf(page, kind)
    return properties.some(({key}) => key.toLowerCase() === date?.key.toLowerCase())
      ? undefined
      : date
  })
  const parts = [
    created && timeHtml(site, created),
    updated && updated.day !== created?.day && `Updated ${timeHtml(site, updated)}`
  ].filter(Boolean)
  return parts.length > 0 ? `<p class="blocklink-dates">${parts.join(' · ')}</p>` : ''
}
