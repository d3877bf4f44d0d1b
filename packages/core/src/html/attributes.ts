// The ids and URLs in the attributes of raw HTML.
import type {Range} from '../text/offsets.js'
import {readMarkup, type Tag} from './markup.js'

/** A URL in an attribute, decoded, with the range where it is written. */
export interface HtmlUrl extends Range {
  url: string
}

const references: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00A0'
}
const tagsWithUrls = ['a', 'audio', 'embed', 'iframe', 'img', 'object', 'source', 'track', 'video']
const urlAttributes = ['src', 'href', 'poster', 'data']
const tagWithUrl = new RegExp(`<(?:${tagsWithUrls.join('|')})[\\s/]`, 'i')
/** One image of a `srcset`: a URL, which may contain a comma, and then its size. */
const candidate = /([^\s,]\S*?)(?:,+(?=\s|$)|(?=\s|$)[^,]*)/g

/** Decodes the numeric character references and the common named ones. Other names stay as written. */
function decodeAttribute(value: string): string {
  return value.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos|nbsp));/gi,
    (written, number?: string, name = '') => {
      const code = Number(`0${number}`)
      return code > 0 && code <= 0x10ffff
        ? String.fromCodePoint(code)
        : (references[name] ?? written)
    }
  )
}

/** Returns false if a text cannot give an element an id, which is much faster than parsing it. */
export function mayContainHtmlIds(text: string): boolean {
  return text.includes('<') && /=(?<=\s(?:id|name)\s*=)/i.test(text)
}

/** Returns the fragments that lead into some HTML: each `id`, and each `name` of an `a`. */
export function idsInHtml(html: string, tags: Tag[] = readMarkup(html).tags): string[] {
  return tags.flatMap(({name: tag, attributes}) =>
    attributes
      .filter(({name}) => name === 'id' || (name === 'name' && tag === 'a'))
      .map(({start, end}) => decodeAttribute(html.slice(start, end)))
  )
}

/** Returns false if a text has no tag that could have a URL, which is much faster than parsing it. */
export function mayContainHtmlUrls(text: string): boolean {
  return tagWithUrl.test(text)
}

/** Returns every URL in some HTML. `isLink` is true for an `a`, and false for something that the page displays. */
export function urlsInHtml(html: string): Array<HtmlUrl & {isLink: boolean}> {
  return readMarkup(html).tags.flatMap(({name: tag, attributes}) =>
    attributes.flatMap(({name, start, end}) =>
      urlsInAttribute(tag, name, html.slice(start, end)).map((range) => ({
        start: start + range.start,
        end: start + range.end,
        url: decodeAttribute(html.slice(start + range.start, start + range.end)),
        isLink: tag === 'a'
      }))
    )
  )
}

/** Returns the ranges of the URLs in an attribute's value. */
export function urlsInAttribute(tag: string, name: string, value: string): Range[] {
  if (!tagsWithUrls.includes(tag)) return []
  if (name.toLowerCase() === 'srcset') {
    return Array.from(value.matchAll(candidate), ({1: url = '', index}) => ({
      start: index,
      end: index + url.length
    }))
  }
  const start = value.search(/\S|$/)
  return urlAttributes.includes(name) ? [{start, end: start + value.trim().length}] : []
}
