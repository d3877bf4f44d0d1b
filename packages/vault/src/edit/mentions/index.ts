// Finds every place where a file names another: in a note's body or front matter, a query, a base or a canvas.
import {Offsets} from '@blocklink/core/internal'
import {Note, propertyLinks, type Quoted} from '@blocklink/note/internal'
import {isBase, isCanvas} from '../../file-kinds.js'
import type {Store} from '../../store.js'
import {EditError, type Spot} from '../plan.js'
import {bodyShift} from '../planner.js'
import {cardsOf, fileMention} from './canvas.js'
import {mentionsInMarkdown} from './markdown.js'
import {fromQuotedString, inWholeFile, type Mention} from './mention.js'
import {mentionsInBase, mentionsInQueries} from './queries.js'

/** Returns the mentions of all files. Throws if a file cannot be read. */
export function allMentions(store: Store): Mention[] {
  return [...store.paths()].flatMap((path) => {
    const {refusal} = store.textOf(path) ?? {}
    if (refusal) throw new EditError(`${refusal.message}, so its links cannot be kept right`)
    return mentionsOf(store, path)
  })
}

/** Returns the mentions of one file. Those in its queries come last. */
export function mentionsOf(store: Store, path: string): Mention[] {
  const {text = ''} = store.textOf(path) ?? {}
  const inString = (string: Quoted, isPlain: boolean): Mention[] => {
    const own = noteOfString(store, path, string.value)
    const found = [...mentionsInMarkdown(store, own, isPlain), ...mentionsInQueries(store, own)]
    return fromQuotedString(
      found.map((one) => inWholeFile(one, (offset) => offset - 1)),
      text,
      string
    )
  }

  if (isCanvas(path)) {
    const prefix = store.diskSource?.settings().obsidian?.prefix ?? ''
    return cardsOf(text).flatMap((card) =>
      card.text ? inString(card.text, false) : (fileMention(path, card, prefix) ?? [])
    )
  }
  const note = store.note(path)
  if (!note) return isBase(path) ? mentionsInBase(store, path, text) : []
  const shift = bodyShift(note)
  return [
    ...propertyLinks(note).flatMap(({scalar}) => inString(scalar, true)),
    ...[...mentionsInMarkdown(store, note), ...mentionsInQueries(store, note)].map((one) =>
      shift ? inWholeFile(one, (offset) => offset + shift) : one
    )
  ]
}

/**
 * Returns the Markdown in a string as a note. An empty line is added above it, so that nothing is taken for front
 * matter.
 */
export function noteOfString(store: Store, path: string, value: string): Note {
  return new Note(path, {data: `\n${value.replaceAll('\r', ' ')}`}, Infinity, store.options.dialect)
}

/** Returns a function that converts an offset in a file to its position and the text of its line. */
export function spotsIn(path: string, text: string): (offset: number) => Spot {
  const offsets = new Offsets(text)
  return (offset) => {
    const point = offsets.pointOf(offset)
    const start = Math.max(offsets.lineStart(point.line), offset - 60)
    const end = Math.min(offsets.lineEnd(point.line), offset + 100)
    return {path, ...point, text: text.slice(start, end).trim()}
  }
}
