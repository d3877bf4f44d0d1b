// Reads the small text files that contain settings and templates.
import {readFileSync, realpathSync} from 'node:fs'
import {join} from 'node:path'
import {Offsets} from '@blocklink/core/internal'
import {decode} from '@blocklink/note/internal'
import {inside} from './paths.js'
import {statOf} from './stamp.js'

/**
 * Parses a JSON file, after passing its text through `prepare` if that is given. Returns undefined if the file is
 * absent or empty. Throws if it is invalid, since it may have been meant to hide notes.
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

/** Returns a file's text, unless the file is absent or a symbolic link leads out of the folder. */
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
