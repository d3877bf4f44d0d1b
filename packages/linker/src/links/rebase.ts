// A relative URL in an embed must lead to the same place as it does on its note's own page.
import {
  escapeAttribute,
  isRelativeUrl,
  mayContainHtmlUrls,
  splice,
  urlsInAttribute,
  urlsInHtml
} from '@blocklink/core/internal'
import type {Passage} from '../passage.js'
import type {WrittenUrl} from '../site-rules.js'

/** The comment at which Hugo, Docusaurus and others end a page's summary. One in an embed must not do so. */
export const summaryDivider: RegExp = /<!--[ \t]*(?:more|truncate)[ \t]*-->/g

/** Returns what a URL in a passage must become on the page, or undefined if it can stay. */
export function rebaseUrl(
  {page, path, embedding, htmlUrls}: Passage,
  written: Omit<WrittenUrl, 'from' | 'page'>
): string | undefined {
  const {url, isSource, isHtml} = written
  if (isHtml && htmlUrls?.has(url)) return htmlUrls.get(url)
  if (!embedding?.target || path === page.path || !isRelativeUrl(url)) return undefined
  const own = page.linker.rules?.rebase?.({...written, from: path, page: page.path})
  // Some hosts resolve a Markdown image's path from its file, and others from its page's URL.
  return own ?? (isSource && !isHtml ? undefined : resolveUrl(url, embedding.target.url))
}

/** Adapts a passage's raw HTML to the page: it rebases relative URLs, and empties an excerpt's summary dividers. */
export function rebaseHtml(passage: Passage, html: string): string {
  if (!passage.embedding && !passage.htmlUrls) return html
  const splices = (mayContainHtmlUrls(html) ? urlsInHtml(html) : []).flatMap(
    ({start, end, url, isLink}) => {
      const moved = rebaseUrl(passage, {url, isSource: !isLink, isHtml: true})
      // A named character reference that was not decoded must stay one.
      const text = moved && escapeAttribute(moved).replace(/&amp;(?=\w+;)/g, '&')
      return text === undefined ? [] : {start, end, text}
    }
  )
  return splice(html, splices).replace(summaryDivider, passage.embedding ? '<!-- -->' : '$&')
}

/** Rebases the URLs in one attribute's value, for an engine that has parsed the HTML. */
export function rebaseAttribute(
  passage: Passage,
  tag: string,
  name: string,
  value: string
): string {
  const splices = urlsInAttribute(tag, name, value).flatMap((range) => {
    const url = value.slice(range.start, range.end)
    const text = rebaseUrl(passage, {url, isSource: tag !== 'a', isHtml: true})
    return text === undefined ? [] : {...range, text}
  })
  return splice(value, splices)
}

/** Resolves a URL against a page's URL, as a browser does. The result is a path if the page's URL is one. */
export function resolveUrl(url: string, page: string): string | undefined {
  const origin = 'http://site.invalid'
  const isPath = /^\/(?!\/)/.test(page)
  try {
    const {href} = new URL(url, isPath ? origin + page : page)
    return isPath && href.startsWith(`${origin}/`) ? href.slice(origin.length) : href
  } catch {
    return undefined
  }
}
