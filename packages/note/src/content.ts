import {Offsets} from '@blocklink/core/internal'
import {type NoteText, noteText} from '@blocklink/linker/internal'
import {decode} from './decode.js'

/** What was read from a note's file. */
export interface Content {
  /** For a note that is too large, the start is enough. */
  data: string | Uint8Array
  /** The size of the whole file, if `data` is only a part. */
  size?: number
  /** Why the file could not be read. */
  error?: string
}

/** Decodes a note's content, and reports a file that is unreadable, too large or not valid UTF-8. */
export function readContent(path: string, content: Content, maxSize: number): NoteText {
  const {data, size = data.length, error} = content
  const decoded = typeof data === 'string' ? undefined : decode(data)
  // UTF-16 without a byte order mark has a NUL beside each ASCII character.
  const hasNul = decoded?.text.includes('\0') === true
  const raw = decoded?.text ?? (data as string)
  const result = noteText(path, hasNul ? raw.replaceAll('\0', '') : raw, maxSize, size)
  const {text} = result

  if (error) {
    const message = `Cannot read "${path}": ${error}`
    return {text, refusal: {path, line: 1, column: 1, code: 'unreadable-file', message}}
  }
  if (result.refusal || !(hasNul || decoded?.encoding === 'windows-1252')) return result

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
