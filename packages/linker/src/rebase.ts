// A relative URL in an embed must lead where it does on its note's own page.
import {escapeAttribute, isRelativeUrl, splice} from '@blocklink/core/internal'
import {mayHoldHtmlUrls, urlsInAttribute, urlsInHtml} from '@blocklink/note/internal'
import type {Passage} from './passage.js'
import type {WrittenUrl} from './site-rules.js'

/** What a URL of a passage must become on the page; nothing if it can stay. */
export function rebaseUrl(
  {page, path, embedding}: Passage,
  written: Omit<WrittenUrl, 'from' | 'page'>
): string | undefined {
  const {url, isSource, isHtml} = written
  if (!embedding?.target || path === page.path || !isRelativeUrl(url)) return undefined
  const own = page.linker.rules?.rebase?.({...written, from: path, page: page.path})
  // Some hosts read a Markdown image's path from its file, and others from its page's URL.
  return own ?? (isSource && !isHtml ? undefined : resolveUrl(url, embedding.target.url))
}

/** Raw HTML of a passage, with its relative URLs as the page needs them. */
export function rebaseHtml(passage: Passage, html: string): string {
  if (!passage.embedding || !mayHoldHtmlUrls(html)) return html
  const splices = urlsInHtml(html).flatMap(({start, end, url, isLink}) => {
    const moved = rebaseUrl(passage, {url, isSource: !isLink, isHtml: true})
    return moved === undefined ? [] : {start, end, text: escapeAttribute(moved)}
  })
  return splice(html, splices)
}

/** The same for one attribute's value, where an engine has parsed the HTML. */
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

/** Where a browser goes from a page, as a path if that is how the page's URL is given. */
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
