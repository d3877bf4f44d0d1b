import {ensure, isVisible, Slot} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {excerptOf, type Note, squeeze} from '@blocklink/note/internal'
import {blockOnLine} from '../edit/anchor.js'
import type {Session} from './session.js'
import type {Destination} from './subject.js'

/** A block that has an id or could have one. */
export interface Passage {
  id: string | undefined
  /** The line of the file on which `anchor` finds it. */
  line: number
  /** Its own Markdown, without markers or the blocks inside it. */
  text: string
}

const maxPreview = 1200
const cache = new Slot<Note, Passage[]>()

/** Returns the passages of a published note, in order. */
export function passagesOf(reading: Note): Passage[] {
  return ensure(cache, reading, () => read(reading))
}

function read(reading: Note): Passage[] {
  const {outline} = reading
  const ids = new Map([...outline.named].reverse().map(([id, block]) => [block, id]))
  const seen = new Set<TokenBlock>()
  const passages = outline.blocks.flatMap((one) => {
    const isLeaf = !one.first && isVisible(one) && !outline.emptied.has(one)
    const block = ids.has(one) ? one : isLeaf ? blockOnLine(reading, one.line)?.block : undefined
    if (!block || seen.has(block)) return []
    seen.add(block)
    const text =
      (one.kind === 'item' ? one.first : one)?.inline?.content ??
      outline.lines.slice(one.line - 1, one.end).join('\n')
    return {id: ids.get(block), line: reading.origin({line: one.line, column: 1}).line, text}
  })
  reading.release()
  return passages
}

/** Shortens a text to one short line. */
export function labelFor(text: string): string {
  return squeeze(text.slice(0, 400)).replace(/(?<=^.{70}).+/u, '…')
}

/** Returns the start of a link's target, as Markdown. */
export function previewOf({view}: Session, {path, place}: Destination): string {
  const note = view.note(path)
  const fragment = typeof place === 'string' ? `^${place}` : place
  // A whole note is previewed as it is written, so that a list of notes needs no parsing.
  return shortened(
    (fragment === undefined ? note?.body : note && excerptOf(note, fragment, true)?.markdown) ?? ''
  )
}

export function shortened(markdown: string): string {
  const start = markdown
    .slice(0, maxPreview)
    .replace(/^\s*\n|\p{Surrogate}$/gu, '')
    .trimEnd()
  return markdown.length > maxPreview ? `${start}…` : start
}
