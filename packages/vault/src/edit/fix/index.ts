import type {Diagnostic} from '@blocklink/core'
import {ensure, idEnd, Offsets, splitWikilinks} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedView} from '../../published/view.js'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {check} from '../check.js'
import {freshId} from '../ids.js'
import {mentionsOf} from '../mentions/index.js'
import type {Mention} from '../mentions/mention.js'
import type {Plan} from '../plan.js'
import {bodyShift, Planner} from '../planner.js'
import {freshDefinition, staleDefinitions} from './definitions.js'
import {nearMarkerFor, type Repair, toMovedBlock} from './links.js'

/** A diagnostic that a plan fixes. */
export interface Fixed extends Diagnostic {
  /** A description of the fix. */
  fix: string
}

/**
 * Plans to fix the diagnostics that have exactly one fix: a repeated id, a linked `^id` that is almost a
 * marker, a link to a block that has moved to another note, a `|` that cuts a wikilink in a table, and an
 * outdated definition of a wikilink.
 */
export function fix(
  vault: Vault,
  diagnostics: readonly Diagnostic[] = [...check(vault), ...staleDefinitions(vault)]
): Plan & {fixed: Fixed[]} {
  const store = currentStore(vault)
  const fixer = new Fixer(store)
  const planner = new Planner(store)
  // Several links may share one definition, or need one marker.
  const done = new Set<string>()

  const fixed = diagnostics.flatMap((diagnostic) => {
    const repairs = fixer.repairsOf(diagnostic).filter(({splices}) => splices.length > 0)
    for (const {path, splices} of repairs) {
      const key = `${splices[0]?.start} ${path}`
      if (!done.has(key)) planner.editText(path, splices)
      done.add(key)
    }
    return repairs.length > 0
      ? {...diagnostic, fix: repairs.map(({what}) => what).join(', and ')}
      : []
  })
  return {...planner.plan, fixed}
}

class Fixer {
  readonly #store: Store
  readonly #view: Store
  /** The ids that have been given out. */
  readonly #ids = new Set<string>()
  readonly #mentions = new Map<string, Mention[]>()

  constructor(store: Store) {
    this.#store = store
    this.#view = publishedView(store)
  }

  repairsOf(diagnostic: Diagnostic): Repair[] {
    const {code, path, line, column} = diagnostic
    const isMendable =
      /^(?:duplicate-block|unescaped-pipe|stale-definition|missing-(?:block|note))$/.test(code)
    const note = isMendable ? this.#store.note(path) : undefined
    if (!note) return []
    const offset = offsetIn(note, line, column)
    if (code === 'duplicate-block') return this.#withFreshId(note, offset, line)

    const mentions = ensure(this.#mentions, path, () => mentionsOf(this.#store, path))
    const mention = mentions.find(
      ({uses, range}) => uses.includes(offset) || range.start === offset
    )
    const pipes = code === 'unescaped-pipe' ? escapePipes(note, line, column) : []
    if (!mention) return pipes
    const repair =
      freshDefinition(this.#view, note, mention, mentions) ??
      (code === 'missing-block' ? nearMarkerFor(this.#store, this.#view, mention) : undefined) ??
      toMovedBlock(this.#store, this.#view, mention)
    return repair ? [repair, ...pipes] : pipes
  }

  #withFreshId(note: Note, offset: number, line: number): Repair[] {
    const {text, path} = note
    const end = text[offset] === '^' ? idEnd(text, offset + 1) : offset
    if (end <= offset + 1) return []
    const id = freshId(this.#store, note, line, this.#ids)
    return [
      {
        path,
        splices: [{start: offset + 1, end, text: id}],
        what: `${text.slice(offset, end)} is now ^${id}`
      }
    ]
  }
}

/** Returns the offset of a point in a note's whole text. */
function offsetIn(note: Note, line: number, column: number): number {
  return line > note.head.lines
    ? note.outline.offsets.offsetOf({line, column}) + bodyShift(note)
    : new Offsets(note.text.slice(0, note.head.offset)).offsetOf({line, column})
}

function escapePipes(note: Note, line: number, column: number): Repair[] {
  const row = note.outline.lines[line - 1] ?? ''
  const cut = splitWikilinks(row).find(({start}) => start === column - 1)
  if (!cut) return []
  const splices = Array.from(row.slice(cut.start, cut.end).matchAll(/(?<!\\)\|/g), ({index}) => {
    const start = offsetIn(note, line, column) + index
    return {start, end: start, text: '\\'}
  })
  return [{path: note.path, splices, what: `its | is escaped`}]
}
