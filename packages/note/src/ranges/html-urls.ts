// Notes show pictures with `<img src>` too, and no Markdown parser looks inside raw HTML.
import {parseLocalUrl, type Range} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {rangesOf, rawHtmlOf} from './ranges.js'
import {decodeValue, readTags} from './tags.js'

/** An attribute's URL, or its part before any `?` or `#`. */
export interface HtmlUrl extends Range {
  url: string
}

const tagNames = 'a audio embed iframe img object source track video'.split(' ')
const urlAttributes = ['src', 'href', 'poster', 'data']
const hasTag = new RegExp(`<(?:${tagNames.join('|')})[\\s/]`, 'i')
/** One of the pictures of a `srcset`: a URL, which may hold a comma, and then its size. */
const candidate = /([^\s,]\S*?)(?:,+(?=\s|$)|(?=\s|$)[^,]*)/g

export function mayHoldHtmlUrls(markdown: string): boolean {
  return hasTag.test(markdown)
}

/** The URLs in raw HTML that may lead into the vault; if `whole`, with query and fragment. */
export function htmlUrlsOf(outline: Outline, whole = false): HtmlUrl[] {
  if (!mayHoldHtmlUrls(outline.markdown)) return []
  const found: HtmlUrl[] = []

  function add(value: string, start: number): void {
    // The `#` of a character reference starts no fragment.
    const written = whole ? value : value.slice(0, value.search(/\?|(?<!&)#|$/))
    const url = decodeValue(written)
    if (parseLocalUrl(url)) found.push({start, end: start + written.length, url})
  }

  for (const range of rangesOf(outline).html) {
    const html = rawHtmlOf(outline, range)
    for (const {name: tag, attributes} of readTags(html)) {
      for (const {name, start, end} of tagNames.includes(tag) ? attributes : []) {
        const value = html.slice(start, end)
        const offset = range.start + start
        if (name === 'srcset')
          for (const {1: url = '', index} of value.matchAll(candidate)) add(url, offset + index)
        else if (urlAttributes.includes(name)) add(value.trim(), offset + value.search(/\S|$/))
      }
    }
  }
  return found
}
