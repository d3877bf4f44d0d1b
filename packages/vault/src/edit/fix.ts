import type {Diagnostic} from '@blocklink/core'
import {blockOfFragment, idEnd, type Splice, splice, splitWikilinks} from '@blocklink/core/internal'
import {type Note, nearMarker, publishedNote} from '@blocklink/note/internal'
import {publishedView} from '../published/view.js'
import type {Store} from '../store.js'
import {currentStore, type Vault} from '../vault.js'
import {check} from './check.js'
import {freshId} from './ids.js'
import {type Mention, mentionsOf, respell} from './mentions.js'
import {type Plan, Planner} from './plan.js'
import {rangeIn} from './reading.js'
import {follow, nameLike} from './spelling.js'

/**
 * Plan to mend the diagnostics that have one right answer: a repeated id, a `^id` that a link
 * needs and is nearly a marker, a link to a block that has moved to another note, and a `|` that
 * cuts a wikilink in a table.
 */
export function fix(
  vault: Vault,
  diagnostics: readonly Diagnostic[] = check(vault)
): Plan & {fixed: Diagnostic[]} {
  const store = currentStore(vault)
  const view = publishedView(store)
  const planner = new Planner(store)
  const ids = new Set<string>()
  const mentions = new Map<Note, Map<number, Mention>>()
  const markers = new Set<string>()
  // Several links may share one definition.
  const done = new Set<Mention>()

  function mentionAt(note: Note, offset: number): Mention | undefined {
    if (!mentions.has(note))
      mentions.set(
        note,
        new Map(mentionsOf(store, note).flatMap((one) => one.uses.map((use) => [use, one])))
      )
    return mentions.get(note)?.get(offset)
  }

  const fixed = diagnostics.filter((diagnostic) => {
    const {code, path, line, column} = diagnostic
    const note = /^(?:duplicate-block|unescaped-pipe|missing-(?:block|note))$/.test(code)
      ? store.note(path)
      : undefined
    if (!note) return false
    const {offsets, lines} = note.outline
    const offset = offsets.offsetOf(diagnostic)
    const row = lines[line - 1] ?? ''

    if (code === 'duplicate-block') {
      const size = row[column - 1] === '^' ? idEnd(row, column) - column : 0
      if (size === 0) return false
      const text = freshId(store, note, line, ids)
      planner.edit(note, {start: offset + 1, end: offset + 1 + size, text})
      return true
    }
    const mention = mentionAt(note, offset)
    if (mention && done.has(mention)) return true
    const near = code === 'missing-block' && mention && nearMarkerFor(store, view, mention)
    if (near) {
      if (!markers.has(near.key)) planner.edit(near.note, ...near.splices)
      markers.add(near.key)
      return near.splices.length > 0
    }
    const cut =
      code === 'unescaped-pipe'
        ? splitWikilinks(row).find(({start}) => start === column - 1)
        : undefined
    const pipes = cut ? [...row.slice(cut.start, cut.end).matchAll(/(?<!\\)\|/g)] : []
    const splices = [
      ...(mention ? toMovedBlock(view, mention) : []),
      ...pipes.map(({index}) => ({start: offset + index, end: offset + index, text: '\\'}))
    ]
    planner.edit(note, ...splices)
    if (mention && splices.length > 0) done.add(mention)
    return splices.length > 0
  })
  return {...planner.plan, fixed}
}

function toMovedBlock(view: Store, mention: Mention): Splice[] {
  const {name, fragment, note} = mention
  const id = blockOfFragment(fragment ?? '')
  const holder = id === undefined ? undefined : view.noteWithBlock(id)
  if (holder === undefined || follow(view, mention, name, note.path)?.path === holder) return []
  const spelled = nameLike(view, mention, holder, note.path)
  return spelled === undefined ? [] : respell(mention, {name: spelled, fragment})
}

/** The `^id` that a link means, if it stands in the target's text, with the edits that make it a marker. */
function nearMarkerFor(
  store: Store,
  view: Store,
  mention: Mention
): {key: string; note: Note; splices: Splice[]} | undefined {
  const id = blockOfFragment(mention.fragment ?? '')
  const path = follow(view, mention, mention.name, mention.note.path)?.path ?? ''
  const [note, reading] = [store.note(path), view.note(path)]
  const near = id && reading && nearMarker(reading.outline, id)
  if (!note || !near) return undefined

  const splices = (near.fix ?? []).map((one) => ({...one, ...rangeIn(note, reading, one)}))
  const body = splice(note.markdown, splices).slice(note.head.lines)
  const edited = note.with(note.text.slice(0, note.head.offset) + body)
  const {ids} = publishedNote(edited, view.options.dialect).targets
  const holds = ids.has(id) && [...reading.targets.ids].every((other) => ids.has(other))
  return {key: `${id} ${path}`, note, splices: holds ? splices : []}
}
