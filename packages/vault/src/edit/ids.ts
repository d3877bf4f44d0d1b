import {isId} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import type {Store} from '../store.js'
import {EditError} from './plan.js'
import {readingOf} from './reading.js'

/** Throws unless a block of the note can have this id. */
export function checkId(store: Store, note: Note, id: string): void {
  if (!isId(id)) throw new EditError(`"${id}" cannot be an id, which has only A-Z, a-z, 0-9 and -`)
  for (const reading of [readingOf(store, note), note]) {
    const block = reading.outline.named.get(id.toLowerCase())
    if (!block) continue
    const {line} = reading.origin({line: block.line, column: 1})
    throw new EditError(`The id ^${id} is taken in "${note.path}", on line ${line}`)
  }
}

/**
 * Returns true if an id looks like one that Obsidian, Foam or Blocklink generates: six or more random letters and
 * digits. A word, a number or a numbered word, such as `step12`, may have been chosen by the author.
 */
export function looksGenerated(id: string): boolean {
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(id)) return true
  if (!/^[a-z\d]{6,}$/.test(id) || !/\d/.test(id) || !/[a-z]/.test(id)) return false
  const [, word, number] = /^\d*([a-z]+)(\d*)$/.exec(id) ?? []
  if (word === undefined) return true
  return (
    !number?.startsWith('00') && (/^[a-f]+$/.test(word) || !/[aeiou]|^(?:thm|tbl|blk)$/.test(word))
  )
}

/**
 * Returns an id that no note has, so that its block can be found if it moves. The id depends only on the block's place,
 * so a dry run shows the same id as the real one.
 */
export function freshId(
  store: Store,
  note: Note,
  line: number,
  taken: Set<string> = new Set()
): string {
  let hash = 0x811c9dc5
  for (;;) {
    for (const character of `${note.path} ${line} ${note.outline.lines[line - 1]}`) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193)
    }
    const id = (hash >>> 0).toString(36).padStart(6, '0').slice(-6)
    if (looksGenerated(id) && !taken.has(id) && !store.blockIndex.has(id)) {
      taken.add(id)
      return id
    }
  }
}
