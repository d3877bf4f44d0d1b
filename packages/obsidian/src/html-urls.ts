// Notes also show images with `<img src>`, and no Markdown parser looks inside raw HTML.
import type {Awaitable} from '@blocklink/core'
import {all, chain, isNotePath, mayContainHtmlUrls, parseLocalUrl} from '@blocklink/core/internal'
import {namesFor, type Passage, resolveFirst} from '@blocklink/linker/internal'
import {Outline, outlineOf, parserFor, urlsInRawHtml} from '@blocklink/note/internal'

/** Looks up the URLs in a passage's raw HTML, and records those that lead to published files. */
export function resolveHtmlUrls(passage: Passage): Awaitable<unknown> {
  const {page, path, embedding} = passage
  const {hasNotes, rules} = page.linker
  if (!hasNotes || !mayContainHtmlUrls(passage.markdown)) return undefined
  const outline = embedding
    ? outlineOf(passage)
    : new Outline(page.note.markdown, parserFor(path ?? '', page.options.dialect))

  const lookups = urlsInRawHtml(outline).map(({url, isLink}) => {
    const name = parseLocalUrl(url)?.name
    const written = {url, isSource: !isLink, isHtml: true, from: path, page: page.path}
    const following = name && rules?.follows?.(written)
    if (!name || following === 'url') return undefined
    return chain(resolveFirst(passage, namesFor(name)), (target) => {
      if (!target || target.private || (following === 'route' && isNotePath(target.path))) return
      passage.htmlUrls ??= new Map()
      passage.htmlUrls.set(url, target.url + (/[?#].*/s.exec(url)?.[0] ?? ''))
    })
  })
  return all(lookups)
}
