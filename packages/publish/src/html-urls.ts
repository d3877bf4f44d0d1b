// Notes show pictures with `<img src>` too. No plugin looks inside raw HTML, so publishing does.
import {escapeHtml, parseLocalUrl} from '@blocklink/core/internal'
import {
  findUrl,
  type Note,
  type Outline,
  offsetsIn,
  type Range,
  type Splice,
  type Store
} from '@blocklink/vault/internal'
import {withoutCode} from './markdown/mask.js'

/** The part of an attribute's URL before any `?` or `#`. */
export interface HtmlUrl extends Range {
  url: string
  /** The published file that it leads to. */
  target: string | undefined
}

const hasTag = /<(?:a|audio|embed|iframe|img|object|source|track|video)\s/i
const tag = new RegExp(`<!--[^]*?(?:-->|$)|${hasTag.source}[^<>]*>`, 'gi')
const attribute = /(?<=\s(?:src|href|poster|data)\s*=\s*)(?:"([^"?#]+)|'([^'?#]+)|([^\s"'?#>]+))/dgi

/** The local URLs in the raw HTML of a note, or of an excerpt from it. */
export function htmlUrls(store: Store, note: Note, outline?: Outline): HtmlUrl[] {
  if (!hasTag.test(outline?.markdown ?? note.text)) return []
  const {markdown, offsets, blocks, texts} = outline ?? note.outline
  const found: HtmlUrl[] = []

  function scan(html: string, at: (offset: number) => number): void {
    for (const {0: text, index} of html.matchAll(tag)) {
      for (const match of text.startsWith('<!--') ? [] : text.matchAll(attribute)) {
        const [start, end] = match.indices?.slice(1).find(Boolean) as [number, number]
        const url = text.slice(start, end).replaceAll('&amp;', '&')
        if (!parseLocalUrl(url)) continue
        found.push({
          start: at(index + start),
          end: at(index + end),
          url,
          target: publishedFile(store, note.path, url)
        })
      }
    }
  }

  for (const {kind, line, end} of blocks) {
    const start = offsets.lineStart(line)
    if (kind === 'html')
      scan(markdown.slice(start, offsets.lineEnd(end)), (offset) => start + offset)
  }
  for (const text of texts) {
    if (hasTag.test(text.content))
      scan(withoutCode(text.content), offsetsIn(outline ?? note.outline, text))
  }
  return found
}

/** The file that a URL in a note leads to, unless that is private. */
export function publishedFile(store: Store, from: string, url: string): string | undefined {
  const path = findUrl(store, from, url)
  return path && !store.isPrivate(path) ? path : undefined
}

/** The changes that point URLs at where their files are published. */
export function retarget(urls: HtmlUrl[], destination: (path: string) => string): Splice[] {
  return urls.flatMap(({start, end, target}) =>
    target === undefined
      ? []
      : {start, end, text: escapeHtml(destination(target)).replaceAll("'", '&#39;')}
  )
}
