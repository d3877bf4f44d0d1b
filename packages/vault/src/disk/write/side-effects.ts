// Finds the effects of a plan that the user did not ask for, so that they can be warned first.
import {readFileSync, readlinkSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {decode} from '@blocklink/note/internal'
import type {Plan} from '../../edit/plan.js'
import {inside, realPath} from '../paths.js'
import type {DiskSource} from '../source.js'
import {isFile} from '../stamp.js'

/** Returns a warning for each symbolic link that a plan breaks, and for each note whose new text may be garbled. */
export function sideEffectsOf(source: DiskSource, plan: Plan): string[] {
  return [...danglingLinks(source, plan), ...guessedEncodings(source, plan)]
}

/** Whether a file is neither UTF-8 nor UTF-16, so that its encoding can only be guessed. */
export function hasGuessedEncoding(file: string): boolean {
  return isFile(file) && decode(readFileSync(file)).encoding === 'windows-1252'
}

function guessedEncodings(source: DiskSource, {changes}: Plan): string[] {
  return changes
    .filter(({edits}) => edits.some(({text}) => /[^\0-\x7F]/.test(text)))
    .filter(({path}) => hasGuessedEncoding(source.fileOf(path)))
    .map(
      ({path}) =>
        `"${path}" is not UTF-8, so its new text is written as Windows-1252. In any other encoding it will be garbled`
    )
}

/**
 * Returns a warning for each symbolic link that a plan breaks, by moving the link or by moving or deleting its target.
 */
export function danglingLinks(source: DiskSource, {changes, folder}: Plan): string[] {
  const moves = [...(folder ? [folder] : []), ...changes].filter(
    (change) => change.moveTo !== undefined || 'remove' in change
  )
  if (moves.length === 0) return []
  const root = realPath(source.root) ?? source.root
  /** Returns a file's path after the plan, or undefined if it is deleted. */
  function movedTo(file: string): string | undefined {
    for (const {path, moveTo} of moves) {
      const rest = inside(join(root, path), file)
      if (rest !== undefined) return moveTo && join(root, moveTo, rest)
    }
    return file
  }

  return source.symbolicLinks().flatMap((path) => {
    const link = join(root, path)
    const [target, movedLink] = [realPath(link), movedTo(link)]
    if (target === undefined || movedLink === undefined) return []
    const written = readlinkSync(link)
    const [before, after] = [link, movedLink].map((one) => resolve(dirname(one), written)) as [
      string,
      string
    ]
    // A link that names the vault by another path is judged by the file that it reaches.
    const isKept = after === before ? movedTo(target) === target : after === movedTo(before)
    return isKept ? [] : `The symbolic link "${path}" will no longer lead to "${written}"`
  })
}
