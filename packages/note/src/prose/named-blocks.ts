import {countWhile} from '@blocklink/core/internal'
import type {Note} from '../note.js'
import {isFenceOf} from '../parser/fence-scan.js'
import {type Prose, squeeze} from './prose.js'

/** A block that has an id. */
export interface NamedBlock {
  /** Lower-cased, without the `^`. */
  id: string
  type: 'paragraph' | 'heading' | 'item' | 'list' | 'quote' | 'table' | 'code' | 'html' | 'other'
  /** The line on which the block starts. */
  line: number
  /** Its first 500 characters, as plain text. */
  text: string
}

/** Lists inside lists would otherwise square the size of a note. */
const maxText = 500

export function namedBlocks(note: Note, prose: Prose[]): NamedBlock[] {
  const {outline} = note
  const rendered = [...outline.named].filter(([, block]) => outline.isRendered(block))
  return rendered.map(([id, {kind, line, end, open}]) => {
    // A reader sees a query's results. Its source may name a private note.
    let text = kind === 'code' && !isFenceOf(open, 'foam-query') ? open.content : ''
    for (let at = countWhile(prose, (one) => one.text.end < line); text.length < maxText; at++) {
      const next = prose[at]
      if (!next || next.text.end > end) break
      text += ` ${next.value}`
    }
    text = squeeze(text)
      .slice(0, maxText)
      .replace(/\p{Surrogate}$/u, '')
    return {id, type: kind as NamedBlock['type'], line: note.origin({line, column: 1}).line, text}
  })
}
