import type {Reference} from '@blocklink/core'
import {isPathName, type LinkRequest, parseLocalUrl} from '@blocklink/core/internal'

/** The names and the fragment that a link refers to. */
export interface ParsedLink {
  reference: Reference
  /** The names to try in turn. Empty for a link to its own note. */
  names: string[]
  /** A Markdown link's `?query`. */
  query: string
}

/** Returns undefined for a Markdown link that cannot lead into a vault. */
export function parseLink(request: LinkRequest): ParsedLink | undefined {
  if (request.type === 'wikilink') {
    const {name, fragment = '', label = ''} = request.reference
    const reference = `${name}${fragment}${label}`.includes('\\')
      ? unescaped(request.reference)
      : request.reference
    // A backslash may also end a folder's name.
    const names = name === reference.name ? [name] : [reference.name, name]
    return {
      reference,
      names: name ? names.map((one) => one.replaceAll('\u00A0', ' ')) : [],
      query: ''
    }
  }
  const parts = parseLocalUrl(request.url)
  if (!parts) return request.embed ? undefined : parseFolderLink(request.url)
  const {name, fragment, query} = parts
  return {
    reference: {name, fragment, label: request.alt || undefined},
    names: namesFor(name),
    query
  }
}

/** Removes the backslashes that a formatter puts before emphasis marks and the like, as in `[[plan\_1]]`. */
export function withoutEscapes(text: string): string {
  return text.replace(/\\([_*~&<])/g, '$1')
}

function unescaped(reference: Reference): Reference {
  const parts = Object.entries(reference).map(([key, text]) => [key, text && withoutEscapes(text)])
  return Object.fromEntries(parts)
}

/** `trips/` resolves to the index note of that folder, if the folder is beside the link. Otherwise it is a route. */
function parseFolderLink(url: string): ParsedLink | undefined {
  const [, folder, rest] = /^((?!\/)[^?#]*[^./?#]\/)([?#].*)?$/s.exec(url) ?? []
  const parts = folder && parseLocalUrl(`${folder}x${rest ?? ''}`)
  if (!parts) return undefined
  const name = parts.name.slice(0, -1)
  const names = indexNames(name)
  return {reference: {name, fragment: parts.fragment, label: undefined}, names, query: parts.query}
}

/** Returns the names of a folder's possible index notes. The folder's name ends in a slash. */
export function indexNames(folder: string): string[] {
  return ['index', '_index', 'README'].map(
    (file) => `${isPathName(folder) ? '' : './'}${folder}${file}.md`
  )
}

/** Returns the names to try for a URL's path: first relative to its note, and then as a note's name. */
export function namesFor(path: string): string[] {
  return !path ? [] : isPathName(path) ? [path] : [`./${path}`, path]
}
