// Keeps every link of a vault on its target through a change to a file, heading or id.
import {fileNameOf, isNotePath, type Splice, splice} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {nameKey} from '../name-index.js'
import type {Store} from '../store.js'
import {bracketedLabels} from './labels.js'
import {placeOf, readingWith} from './locate.js'
import {type Mention, mentionsOf, respell, type Spelling} from './mentions.js'
import {EditError, type Plan, Planner} from './plan.js'
import {readingOf} from './reading.js'
import {follow, headingLike, nameLike, rebase} from './spelling.js'

/** The one thing that is renamed. */
export interface Renaming {
  path: string
  moveTo?: string
  /** The edit to its heading or marker. */
  splice?: Splice
  block?: {from: string; to: string}
}

/** A heading with a wikilink in it changes when that does, and so may the links to that heading. */
const maxRounds = 8

export function relink(store: Store, renaming: Renaming): Plan {
  const {path, moveTo, splice: own} = renaming
  const mentions = [...store.paths()].filter(isNotePath).flatMap((other) => {
    const note = store.note(other) as Note
    if (note.refusal)
      throw new EditError(`${note.refusal.message}, so its links cannot be kept right`)
    const all = mentionsOf(store, note)
    return own && other === path
      ? all.filter(({range}) => range.end <= own.start || range.start >= own.end)
      : all
  })

  let spellings = new Map<Mention, Spelling>()
  let unlinked: Store | undefined
  for (let round = 0; round < maxRounds; round++) {
    const planner = new Planner(store)
    if (moveTo) planner.move(path, moveTo)
    if (own) planner.edit(store.note(path) as Note, own)
    for (const [mention, spelling] of spellings)
      planner.edit(mention.note, ...respell(mention, spelling))
    relabelDefinitions(planner, mentions, spellings)

    const after = planner.preview()
    unlinked ??= after
    const next = new Map<Mention, Spelling>()
    for (const mention of mentions) {
      const spelling = spell(store, after, renaming, mention)
      if (spelling.name !== mention.name || spelling.fragment !== mention.fragment)
        next.set(mention, spelling)
    }
    if (JSON.stringify([...next.values()]) === JSON.stringify([...spellings.values()])) {
      for (const other of new Set([...spellings.keys()].map(({note}) => note.path)))
        checkStillLinks(unlinked, after, other === path ? (moveTo ?? path) : other)
      return planner.plan
    }
    spellings = next
  }
  throw new EditError(
    'Headings link to each other in a circle, so their links cannot be kept right'
  )
}

/** A `$` or backtick in a new name can pair with one nearby, and make math or code of a link. */
function checkStillLinks(before: Store, after: Store, path: string): void {
  const count = (store: Store): number => mentionsOf(store, store.note(path) as Note).length
  if (count(before) !== count(after))
    throw new EditError(`With that name, a link in "${path}" would no longer be read as one`)
}

/** How a mention must be spelled for it to lead, after the change, where it leads now. */
function spell(
  before: Store,
  after: Store,
  {path, moveTo = path, block}: Renaming,
  mention: Mention
): Spelling {
  const moved = (file: string): string => (file === path ? moveTo : file)
  const {note, fragment} = mention
  const from = moved(note.path)
  const old = follow(before, mention, mention.name, note.path)
  if (!old) return {name: rebase(mention, from), fragment}

  const target = moved(old.path)
  const now = follow(after, mention, mention.name, from)
  // An alias may stay. An old name may not, even if the search would still find the note by it.
  const isOldName =
    fileNameOf(target) !== fileNameOf(old.path) &&
    nameKey(fileNameOf(mention.name)) === nameKey(fileNameOf(old.path))
  const holds =
    now?.path === target && (!now.rival || old.rival) && (now.exact || !old.exact) && !isOldName
  const name = holds ? mention.name : nameLike(after, mention, target, from)

  const [source, result] = [before.note(old.path), after.note(target)]
  const isEdited = source && result && source.text !== result.text
  const reading = isEdited && fragment ? readingWith(before, source, fragment) : undefined
  const place = placeOf(reading, fragment)
  let spelled = fragment
  if (reading && result && typeof place === 'number')
    spelled = headingLike(
      mention,
      reading,
      reading === source ? result : readingOf(after, result),
      place
    )
  else if (block && old.path === path && place === block.from)
    spelled = fragment?.replace(/\^[^^]*$/, `^${block.to}`)

  if (name === undefined || (fragment && !spelled)) {
    const {line} = note.outline.offsets.pointOf(mention.range.start)
    throw new EditError(`The link at ${note.path}:${line} could no longer lead to "${target}"`)
  }
  return {name, fragment: spelled}
}

/** A definition that serves a wikilink has the wikilink's text for its label, and must follow it. */
function relabelDefinitions(
  planner: Planner,
  mentions: Mention[],
  spellings: Map<Mention, Spelling>
): void {
  const keyOf = (note: Note, label: string): string =>
    `${note.path}\n${note.outline.md.utils.normalizeReference(label.replaceAll('\\|', '|'))}`
  const labels = new Map<string, string>()
  for (const [mention, spelling] of spellings) {
    const {note, range, syntax} = mention
    const {markdown} = note.outline
    if (syntax === 'wikilink')
      labels.set(
        keyOf(note, markdown.slice(range.start, range.end)),
        splice(markdown, respell(mention, spelling), range)
      )
  }

  const changed = new Set([...spellings.keys()].map(({note}) => note))
  for (const {note, definition, uses, range} of mentions) {
    if (!definition || uses.length > 0 || !changed.has(note)) continue
    const {markdown, offsets, definitions, md} = note.outline
    const start = markdown.indexOf('[', offsets.lineStart(definition)) + 1
    const end = markdown.lastIndexOf(']:', range.start)
    const written = markdown.slice(start, end)
    const label = labels.get(keyOf(note, written))
    if (label === undefined) continue
    const key = md.utils.normalizeReference(label)
    const taken = definitions.get(key)
    if (taken ? taken.line === definition : !bracketedLabels(note.outline).has(key))
      planner.edit(note, {
        start,
        end,
        text: written.includes('\\|') ? label : label.replaceAll('\\|', '|')
      })
  }
}
