// Reads the small text files that hold settings and templates.
import {readFileSync, realpathSync} from 'node:fs'
import {join} from 'node:path'
import {Offsets} from '@blocklink/core/internal'
import {decode} from '@blocklink/note/internal'
import {inside} from './paths.js'
import {statOf} from './stamp.js'

/**
 * Parse a JSON file, after `prepare` if that is given. Returns undefined if the file is absent or
 * empty. A broken one throws, since it may have been meant to hide notes.
 */
export function readJson(
  file: string,
  prepare: (text: string) => string = (text) => text
): {value: unknown; text: string} | undefined {
  const {text, encoding} = readText(file) ?? {}
  if (encoding === 'windows-1252') throw new Error(`"${file}" is not UTF-8`)
  try {
    return text?.trim() ? {value: JSON.parse(prepare(text)), text} : undefined
  } catch (error) {
    const {message} = error as Error
    const offset = /at position (\d+)/.exec(message)?.[1]
    const place = offset ? `, on line ${new Offsets(text ?? '').pointOf(Number(offset)).line}` : ''
    throw new Error(
      `"${file}" is not JSON${place}: ${message.replace(/ in JSON at position.*/, '').replace(/\s+/g, ' ')}`
    )
  }
}

/** A file's text, unless it is absent or a link leads out of the folder to it. */
export function readInside(root: string, path: string): string | undefined {
  const file = join(root, path)
  const isInside =
    statOf(file)?.isFile() &&
    inside(realpathSync.native(root), realpathSync.native(file)) !== undefined
  return isInside ? readText(file)?.text : undefined
}

export function readText(file: string): ReturnType<typeof decode> | undefined {
  try {
    return decode(readFileSync(file))
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    throw new Error(`Cannot read "${file}": ${code}`)
  }
}
