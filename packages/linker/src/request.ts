import type {Reference} from '@blocklink/core'
import {isPathName, parseLocalUrl, type Question} from '@blocklink/core/internal'

/** What a link asks for. */
export interface Request {
  reference: Reference
  /** The names to try in turn; none for the link's own note. */
  names: string[]
  /** A Markdown link's `?query`. */
  query: string
}

/** Read a link, unless it is a Markdown link that cannot lead into a vault. */
export function requestOf(question: Question): Request | undefined {
  if (question.type === 'wikilink') {
    const {reference} = question
    return {reference, names: reference.name ? [reference.name] : [], query: ''}
  }
  const parts = parseLocalUrl(question.url)
  if (!parts) return undefined
  const {name, fragment, query} = parts
  return {
    reference: {name, fragment, label: question.alt || undefined},
    names: namesFor(name),
    query
  }
}

/** The names to try for a URL's path: relative to its note first, and then as a name. */
export function namesFor(path: string): string[] {
  return !path ? [] : isPathName(path) ? [path] : [`./${path}`, path]
}
