import type {Diagnostic} from '@blocklink/core'
import {blockOfFragment, idEnd, type Splice, splitWikilinks} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedView} from '../published/view.js'
import type {Store} from '../store.js'
import {currentStore, type Vault} from '../vault.js'
import {check} from './check.js'
import {freshId} from './ids.js'
import {type Mention, mentionsOf, respell} from './mentions.js'
import {type Plan, Planner} from './plan.js'
import {follow, nameLike} from './spelling.js'

/**
 * Plan to mend the diagnostics that have one right answer: a repeated id, a link to a block that
 * has moved to another note, and a `|` that cuts a wikilink in a table.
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
