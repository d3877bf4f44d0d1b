// Notes also show images with `<img src>`, and no Markdown parser looks inside raw HTML.
import {type HtmlUrl, mayContainHtmlUrls, parseLocalUrl, urlsInHtml} from '@blocklink/core/internal'
import {decodeHTMLAttribute} from 'entities/decode'
import type {Outline} from '../outline/outline.js'
import {rangesOf, rawHtmlOf} from './ranges.js'

/** Returns the URLs in raw HTML that may lead into the vault. Only with `whole` do they include query and fragment. */
export function htmlUrlsOf(outline: Outline, whole = false): HtmlUrl[] {
  return urlsInRawHtml(outline).flatMap(({start, end}) => {
    const value = outline.markdown.slice(start, end)
    // The `#` of a character reference does not start a fragment.
    const written = whole ? value : value.slice(0, value.search(/\?|(?<!&)#|$/))
    const url = decodeHTMLAttribute(written)
    return parseLocalUrl(url) ? {start, end: start + written.length, url} : []
  })
}

/** Returns every URL in the raw HTML of an outline's Markdown. */
export function urlsInRawHtml(outline: Outline): ReturnType<typeof urlsInHtml> {
  if (!mayContainHtmlUrls(outline.markdown)) return []
  return rangesOf(outline).html.flatMap((range) => {
    const html = rawHtmlOf(outline, range)
    return urlsInHtml(html).map(({start, end, isLink}) => {
      const url = decodeHTMLAttribute(html.slice(start, end))
      return {start: range.start + start, end: range.start + end, url, isLink}
    })
  })
}
