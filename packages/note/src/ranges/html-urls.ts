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
  return urlsInRawHtml(outline).flatMap(({start, end}) => {
    const value = outline.markdown.slice(start, end)
    // The `#` of a character reference starts no fragment.
    const written = whole ? value : value.slice(0, value.search(/\?|(?<!&)#|$/))
    const url = decodeValue(written)
    return parseLocalUrl(url) ? {start, end: start + written.length, url} : []
  })
}

/** Every URL in the raw HTML of an outline's Markdown. */
export function urlsInRawHtml(outline: Outline): ReturnType<typeof urlsInHtml> {
  if (!mayHoldHtmlUrls(outline.markdown)) return []
  return rangesOf(outline).html.flatMap((range) =>
    urlsInHtml(rawHtmlOf(outline, range)).map((found) => ({
      ...found,
      start: range.start + found.start,
      end: range.start + found.end
    }))
  )
}

/** Every URL in some HTML. `isLink`: it is that of an `a`, and not of something that the page shows. */
export function urlsInHtml(html: string): Array<HtmlUrl & {isLink: boolean}> {
  return readTags(html).flatMap(({name: tag, attributes}) =>
    attributes.flatMap(({name, start, end}) =>
      urlsInAttribute(tag, name, html.slice(start, end)).map((range) => ({
        start: start + range.start,
        end: start + range.end,
        url: decodeValue(html.slice(start + range.start, start + range.end)),
        isLink: tag === 'a'
      }))
    )
  )
}

/** Where the URLs stand in the value of an attribute. */
export function urlsInAttribute(tag: string, name: string, value: string): Range[] {
  if (!tagNames.includes(tag)) return []
  if (name.toLowerCase() === 'srcset') {
    return Array.from(value.matchAll(candidate), ({1: url = '', index}) => ({
      start: index,
      end: index + url.length
    }))
  }
  const start = value.search(/\S|$/)
  return urlAttributes.includes(name) ? [{start, end: start + value.trim().length}] : []
}
