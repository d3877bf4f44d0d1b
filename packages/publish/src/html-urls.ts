import {
  escapeAttribute,
  type HtmlUrl,
  mayContainHtmlUrls,
  type Splice
} from '@blocklink/core/internal'
import {htmlUrlsOf, type Note, type Outline} from '@blocklink/note/internal'
import {findUrl, type Store} from '@blocklink/vault/internal'

/** A URL in raw HTML, with the published file that it leads to. */
export type HtmlLink = HtmlUrl & {target: string | undefined}

/** Returns the URLs in the raw HTML of a note or of an excerpt from it, each with its published file. */
export function htmlUrls(store: Store, note: Note, excerpt?: Outline): HtmlLink[] {
  if (!mayContainHtmlUrls(note.text)) return []
  return htmlUrlsOf(excerpt ?? note.borrow()).map((found) => ({
    ...found,
    target: publishedFile(store, note.path, found.url)
  }))
}

/** Returns the file that a URL in a note leads to, unless it is private. */
function publishedFile(store: Store, from: string, url: string): string | undefined {
  const path = findUrl(store, from, url)
  return path && !store.isPrivate(path) ? path : undefined
}

/** Returns the changes that point URLs at the published locations of their files. */
export function retarget(urls: HtmlLink[], destination: (path: string) => string): Splice[] {
  return urls.flatMap(({start, end, target}) =>
    target === undefined ? [] : {start, end, text: escapeAttribute(destination(target))}
  )
}
