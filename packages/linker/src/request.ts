import type {Reference} from '@blocklink/core'
import {isPathName, type LinkRequest, parseLocalUrl} from '@blocklink/core/internal'

/** What a link asks for. */
export interface Request {
  reference: Reference
  /** The names to try in turn; none for the link's own note. */
  names: string[]
  /** A Markdown link's `?query`. */
  query: string
}

/** Read a link, unless it is a Markdown link that cannot lead into a vault. */
export function parseLink(request: LinkRequest): Request | undefined {
  if (request.type === 'wikilink') {
    const {reference} = request
    const {name} = reference
    const plain = name.includes('\u00A0') ? name.replaceAll('\u00A0', ' ') : name
    return {reference, names: name ? [plain] : [], query: ''}
  }
  const parts = parseLocalUrl(request.url)
  if (!parts) return request.embed ? undefined : folderRequest(request.url)
  const {name, fragment, query} = parts
  return {
    reference: {name, fragment, label: request.alt || undefined},
    names: namesFor(name),
    query
  }
}

/** `trips/` leads to the index note of that folder, if it lies beside the link. Else it is a route. */
function folderRequest(url: string): Request | undefined {
  const [, folder, rest] = /^((?!\/)[^?#]*[^./?#]\/)([?#].*)?$/s.exec(url) ?? []
  const parts = folder && parseLocalUrl(`${folder}x${rest ?? ''}`)
  if (!parts) return undefined
  const name = parts.name.slice(0, -1)
  const names = indexNames(name)
  return {reference: {name, fragment: parts.fragment, label: undefined}, names, query: parts.query}
}

/** The names of the notes that may stand for a folder, whose name ends in a slash. */
export function indexNames(folder: string): string[] {
  return ['index', '_index', 'README'].map(
    (file) => `${isPathName(folder) ? '' : './'}${folder}${file}.md`
  )
}

/** The names to try for a URL's path: relative to its note first, and then as a name. */
export function namesFor(path: string): string[] {
  return !path ? [] : isPathName(path) ? [path] : [`./${path}`, path]
}
