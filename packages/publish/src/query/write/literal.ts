import {encodePath, escapeText, escapeUrl, relativePath} from '@blocklink/core/internal'
import {squeeze} from '@blocklink/note/internal'

/** Returns Markdown that shows just a text: it is no tag, marker or highlight, and starts no block. */
export function literal(text: string): string {
  return escapeText(squeeze(text))
    .replace(/(?<!&)#|[\^=%!]|^[-+>:]/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
}

/** Returns the destination of a Markdown link from one file to another. */
export function destination(from: string, to: string, fragment?: string): string {
  const hash = fragment ? `#${encodeURIComponent(fragment.replace(/\p{Surrogate}/gu, ''))}` : ''
  return escapeUrl(encodePath(relativePath(from, to)) + hash)
}
