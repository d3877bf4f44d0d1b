import {fold, type Range, type Splice, splice} from '@blocklink/core/internal'
import {
  isTag,
  type Note,
  offsetsInQuoted,
  readProse,
  scalarsOf,
  tagsAt
} from '@blocklink/note/internal'
import {isCanvas} from '../../file-kinds.js'
import type {Store} from '../../store.js'
import {cardsOf} from '../mentions/canvas.js'
import {noteOfString} from '../mentions/index.js'
import {EditError, type Plan, type Spot} from '../plan.js'
import {Planner} from '../planner.js'
import {readingOf} from '../reading.js'
import {search} from './unchanged.js'

/** Plans to rename a tag and the tags nested in it, in text and in front matter. */
export function renameTag(
  store: Store,
  written: string,
  wanted: string
): Plan & {unchanged: Spot[]} {
  const [from = '', to = ''] = [written, wanted].map((name) => name.replace(/\/$/, ''))
  if (!isTag(to))
    throw new EditError(
      `"#${wanted}" cannot be a tag, which has letters, digits, _, - and /, and is no number`
    )
  if (to === from) throw new EditError(`"#${from}" has that name already`)

  const planner = new Planner(store)
  const handled = new Map<string, Range[]>()
  for (const path of store.paths()) {
    const {text = '', refusal} = store.textOf(path) ?? {}
    if (refusal) throw new EditError(`${refusal.message}, so its tags cannot be renamed`)
    const note = store.note(path)
    const ranges = note
      ? placesOfTag(store, note, from)
      : isCanvas(path)
        ? inCanvas(store, path, text, from)
        : []
    const splices = ranges.map((range) => ({...range, text: to}))
    if (note && ranges.length > 0) checkTags(store, note, splices, from, to)
    planner.editText(path, splices)
    handled.set(path, ranges)
  }
  if (![...handled.values()].some((ranges) => ranges.length > 0))
    throw new EditError(`No note has the tag #${from}`)
  return {
    ...planner.plan,
    unchanged: search(store, {anywhere: [`#${from}`], inQueries: [from], handled})
  }
}

/** Whether a tag equals another or is nested in it. */
function isWithin(tag: string, parent: string): boolean {
  return `${fold(tag)}/`.startsWith(`${fold(parent)}/`)
}

/** Returns a note's tags, including those in its comments. */
function tagsOf(store: Store, note: Note): string[] {
  return [...new Set([note, readingOf(store, note)])].flatMap((one) => readProse(one).tags)
}

/** Returns the offsets of a word, in any letter case. */
function candidates(text: string, word: string): number[] {
  const pattern = new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'giu')
  return Array.from(text.matchAll(pattern), ({index}) => index)
}

/** Returns the places of a tag's name in a note's text, as a whole tag or as the start of a nested one. */
export function placesOfTag(store: Store, note: Note, tag: string): Range[] {
  const {text, head} = note
  const found = candidates(text, tag)
  const values = found.some((at) => at < head.offset)
    ? scalarsOf(note).filter(({keys}) => /^tags?$/i.test(String(keys[0])))
    : []
  const starts = found.filter((at) =>
    at < head.offset ? values.some(({start, end}) => at >= start && at < end) : text[at - 1] === '#'
  )
  const tags = tagsAt(text, starts, (numbered) => tagsOf(store, note.with(numbered)))
  const places = new Set(tags.filter(({name}) => isWithin(name, tag)).map(({start}) => start))
  return [...places].map((start) => ({start, end: start + tag.length}))
}

function inCanvas(store: Store, path: string, json: string, tag: string): Range[] {
  return cardsOf(json).flatMap(({text}) => {
    if (!text) return []
    const at = offsetsInQuoted(json, text)
    return placesOfTag(store, noteOfString(store, path, text.value), tag).map(({start, end}) => ({
      start: at(start - 1),
      end: at(end - 1)
    }))
  })
}

/** Some names have a meaning in YAML or Markdown: `null` is not text, and `_a_` may be emphasis. */
function checkTags(store: Store, note: Note, splices: Splice[], from: string, to: string): void {
  const after = new Set(tagsOf(store, note.with(splice(note.text, splices))).map(fold))
  const wanted = tagsOf(store, note).map((tag) =>
    isWithin(tag, from) ? to + tag.slice(from.length) : tag
  )
  if (!wanted.every((tag) => after.has(fold(tag))))
    throw new EditError(`In "${note.path}", #${to} would not be read as a tag`)
}
