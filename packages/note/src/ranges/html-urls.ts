// Notes show pictures with `<img src>` too, and no parser looks inside raw HTML.
import {parseLocalUrl, type Range} from '@blocklink/core/internal'
import {offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'
import {withoutCode} from './mask.js'

/** An attribute's URL, or its part before any `?` or `#`. */
export interface HtmlUrl extends Range {
  url: string
}

const hasTag = /<(?:a|audio|embed|iframe|img|object|source|track|video)\s/i
const tag = new RegExp(`<!--[^]*?(?:-->|$)|${hasTag.source}[^<>]*>`, 'gi')
const attribute = /(\s(?:src|href|poster|data)\s*=\s*)(?:"([^"]+)|'([^']+)|([^\s"'>]+))/gi

export function mayHoldHtmlUrls(markdown: string): boolean {
  return hasTag.test(markdown)
}

/** The URLs in raw HTML that may lead into the vault; if `whole`, with query and fragment. */
export function htmlUrlsOf(outline: Outline, whole = false): HtmlUrl[] {
  if (!mayHoldHtmlUrls(outline.markdown)) return []
  const {markdown, offsets, blocks, texts} = outline
  const found: HtmlUrl[] = []

  function scan(html: string, at: (offset: number) => number): void {
    for (const {0: text, index} of html.matchAll(tag)) {
      for (const match of text.startsWith('<!--') ? [] : text.matchAll(attribute)) {
        const value = match[2] ?? match[3] ?? match[4] ?? ''
        const start = index + match.index + match[0].length - value.length
        const written = whole ? value : value.slice(0, value.search(/[?#]|$/))
        const url = written.replaceAll('&amp;', '&')
        if (parseLocalUrl(url)) found.push({start: at(start), end: at(start + written.length), url})
      }
    }
  }

  for (const {kind, line, end} of blocks) {
    const start = offsets.lineStart(line)
    if (kind === 'html')
      scan(markdown.slice(start, offsets.lineEnd(end)), (offset) => start + offset)
  }
  for (const text of texts) {
    if (hasTag.test(text.content)) scan(withoutCode(text.content), offsetsIn(outline, text))
  }
  return found
}
