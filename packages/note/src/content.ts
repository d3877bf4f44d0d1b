import type {Diagnostic} from '@blocklink/core'
import {Offsets} from '@blocklink/core/internal'
import {decode} from './decode.js'

/** What was read of a note. */
export interface Content {
  /** Of a note that is too large, just the start is enough. */
  data: string | Uint8Array
  /** Its whole size, if `data` is a part. */
  size?: number
  /** Why it could not be read. */
  error?: string
}

/** A note's content as text. */
export interface NoteText {
  /** With `\n` for every line ending, and with no byte order mark or NUL. */
  text: string
  /** Why the note's body cannot be used. */
  refusal?: Diagnostic
  /** Set if the encoding had to be guessed. */
  badEncoding?: Diagnostic
}

export function readContent(path: string, content: Content, maxSize: number): NoteText {
  const {data, size = data.length, error} = content
  const decoded = typeof data === 'string' ? undefined : decode(data)
  let text = decoded?.text ?? (data as string)
  // UTF-16 without a byte order mark has a NUL beside each ASCII character.
  const hasNul = text.includes('\0')
  if (text[0] === '\uFEFF') text = text.slice(1)
  if (hasNul) text = text.replaceAll('\0', decoded ? '' : '\uFFFD')
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n')

  const at = {path, line: 1, column: 1}
  if (error) {
    const message = `Cannot read "${path}": ${error}`
    return {text, refusal: {...at, code: 'unreadable-file', message}}
  }
  if (size > maxSize) {
    const message = `"${path}" is larger than the limit for a note, ${maxSize} bytes`
    const suggestion = 'Split it, or raise `limits.noteSize`'
    return {text, refusal: {...at, code: 'limit', message, suggestion}}
  }
  if (!decoded || !(hasNul || decoded.encoding === 'windows-1252')) return {text}

  const badEncoding = {
    path,
    ...new Offsets(text).pointOf(hasNul ? 0 : Math.max(text.search(/[\u0080-\uFFFF]/), 0)),
    code: 'bad-encoding',
    message: hasNul
      ? 'The note holds NUL bytes, as UTF-16 without a byte order mark does; they were dropped'
      : 'The note is not UTF-8, and was read as Windows-1252',
    suggestion: 'Save it as UTF-8'
  }
  return {text, badEncoding}
}
