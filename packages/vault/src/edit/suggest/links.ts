import {
  addTo,
  fileNameOf,
  fold,
  formatWikilink,
  isNotePath,
  type Range,
  type Splice,
  splice,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {folderOfIndex} from '@blocklink/linker/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import {type Note, type Outline, plainRuns} from '@blocklink/note/internal'
import {publishedView} from '../../published/view.js'
import {nameFor} from '../../shortest-name.js'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {findNote, readReference} from '../locate.js'
import type {Plan, Spot} from '../plan.js'
import {Planner} from '../planner.js'
import {rangeIn} from '../reading.js'
import {type Choice, chosen} from './choice.js'
import {suggestibleTest, type WordOptions, wordEdges} from './words.js'

/** Words that name another note, but are not a link. */
export interface LinkSuggestion extends Spot {
  /** The path of the note that the words name. */
  target: string
  /** A wikilink to that note which shows the same words. */
  link: string
}

/** The greatest number of words, spaces and punctuation marks in a name. */
const maxSegments = 40

/**
 * Finds the titles, aliases and file names of other notes in a note's prose, preferring longer ones. The plan
 * turns those that `apply` selects into links.
 */
export function suggestLinks(
  vault: Vault,
  name: string,
  options: WordOptions & {apply?: Choice | undefined} = {}
): Plan & {suggestions: LinkSuggestion[]} {
  const store = currentStore(vault)
  const view = publishedView(store)
  const note = findNote(store, readReference(store, name).name)
  const {path} = note
  const reading = view.note(path) as Note
  const {outline} = reading
  const names = namesIn(view, path, suggestibleTest(store, options))

  const found = plainRuns(outline)
    // A link in a heading is easy to miss, and could change the heading's slug.
    .filter(({text}) => text.place !== 'heading')
    .flatMap((run) =>
      longestIn(outline.markdown, run, names).flatMap((range) => {
        const words = outline.markdown.slice(range.start, range.end)
        const target = targetOf(view, path, words, names.get(keyOf(words)) ?? [])
        const link =
          target === undefined
            ? undefined
            : linkTo(view, path, target, words, run.text.place === 'cell')
        const written = rangeIn(note, reading, range)
        const isWhole = note.outline.markdown.slice(written.start, written.end) === words
        if (!target || !link || !isWhole || !showsTheSame(outline, {...range, text: link}))
          return []
        const point = note.outline.offsets.pointOf(written.start)
        return {
          edit: {...written, text: link},
          suggestion: {path, ...point, text: words, target, link}
        }
      })
    )
    .sort((left, right) => right.suggestion.text.length - left.suggestion.text.length)

  const planner = new Planner(store)
  for (const {edit} of chosen(found, options.apply)) planner.edit(note, edit)
  return {...planner.plan, suggestions: found.map(({suggestion}) => suggestion)}
}

function keyOf(words: string): string {
  return fold(words).replaceAll('’', "'")
}

/**
 * Returns the notes that a note may link to, by each of their names. The note's own names are included, so that they
 * hide shorter matches.
 */
function namesIn(
  view: Store,
  from: string,
  isWorth: (name: string) => boolean
): Map<string, string[]> {
  const names = new Map<string, string[]>()
  for (const path of [...view.paths()].filter(isNotePath)) {
    const reason = view.whyUnpublished(path)
    // A link from a published note to a private one would be broken, and would reveal its name.
    if (path !== from && reason && (!view.isPrivate(from) || /^(?:template|drawing)$/.test(reason)))
      continue
    const {title, aliases} = view.note(path) as Note
    const [file, folder] = [withoutNoteExtension(fileNameOf(path)), folderOfIndex(path)]
    const own = [title, ...aliases, file].map((name) =>
      name === file && folder !== undefined ? fileNameOf(folder) : name
    )
    for (const key of new Set(own.filter(isWorth).map(keyOf))) {
      addTo(names, key, path)
    }
  }
  return names
}

/** Returns the names that occur as whole words in a run of text. If two overlap, the longer one wins. */
function longestIn(markdown: string, run: Range, names: Map<string, unknown>): Range[] {
  const edges = wordEdges(markdown.slice(run.start, run.end)).map((edge) => run.start + edge)
  // A part of a word such as `e-mail` is not a name.
  const isJoined = (at: number): boolean =>
    /[\p{L}\p{N}]-[\p{L}\p{N}]/u.test(markdown.slice(Math.max(at - 2, 0), at + 2))
  const matches = edges.flatMap((start, index) =>
    edges
      .slice(index + 1, index + maxSegments)
      .filter(
        (end) => names.has(keyOf(markdown.slice(start, end))) && !isJoined(start) && !isJoined(end)
      )
      .map((end) => ({start, end}))
  )
  const kept: Range[] = []
  for (const match of matches.sort(
    (left, right) => right.end - right.start - (left.end - left.start)
  )) {
    if (!kept.some(({start, end}) => start < match.end && match.start < end)) kept.push(match)
  }
  return kept.sort((left, right) => left.start - right.start)
}

/** Returns the note that a name refers to: the only one with that name, or the one that a link would resolve to. */
function targetOf(view: Store, from: string, words: string, paths: string[]): string | undefined {
  if (paths.includes(from)) return undefined
  if (paths.length === 1) return paths[0]
  const match = view.find(words, from)
  return match && !match.rival && paths.includes(match.path) ? match.path : undefined
}

function linkTo(
  view: Store,
  from: string,
  target: string,
  words: string,
  inTable: boolean
): string | undefined {
  const name = nameFor(view, target, from)
  if (name === undefined) return undefined
  const isName = fold(name) === fold(words) && view.find(words, from)?.path === target
  return formatWikilink(isName ? {name: words} : {name, label: words}, inTable)
}

/** The text around a link may change its meaning, as a `!` before it does. */
function showsTheSame(outline: Outline, edit: Splice): boolean {
  const {markdown, offsets} = outline
  const {line} = offsets.pointOf(edit.start)
  const near = {
    start: Math.max(offsets.lineStart(line), edit.start - 200),
    end: Math.min(offsets.lineEnd(line), edit.end + 200)
  }
  const [before, after] = [[], [edit]].map((edits) =>
    visibleText(outline.parseInline(splice(markdown, edits, near)))
  )
  return before === after && markdown[edit.start - 1] !== '!'
}
