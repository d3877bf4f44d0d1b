// Foam writes a definition for each wikilink, for renderers that do not support wikilinks: `[tea]: drinks/tea.md
// "Tea"`. It goes stale when another tool moves the note. Blocklink's pages do not use it, so `check` does not report
// it.
import type {Diagnostic} from '@blocklink/core'
import {isNotePath, isPathName, type Range} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedView} from '../../published/view.js'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {labelKey, labelRange} from '../labels.js'
import {mentionsOf, spotsIn} from '../mentions/index.js'
import type {Mention} from '../mentions/mention.js'
import {follow, nameLike} from '../mentions/spelling.js'
import type {Repair} from './links.js'

/** Returns a diagnostic for each definition whose URL is broken although its wikilink resolves. */
export function staleDefinitions(vault: Vault): Diagnostic[] {
  const store = currentStore(vault)
  return staleDefinitionsIn(store, [...store.paths()].filter(isNotePath))
}

export function staleDefinitionsIn(store: Store, paths: string[]): Diagnostic[] {
  const view = publishedView(store)
  return paths.flatMap((path) => {
    const note = store.note(path) as Note
    if (!note.body.includes(']:') || !note.body.includes('[[') || view.isPrivate(path)) return []
    const mentions = mentionsOf(store, path)
    return mentions
      .filter((mention) => freshDefinition(view, note, mention, mentions))
      .map(({name, range}): Diagnostic => {
        const {line, column} = spotsIn(path, note.text)(range.start)
        return {
          path,
          line,
          column,
          code: 'stale-definition',
          message: `There is no file at "${name}"`
        }
      })
  })
}

/** Points a stale definition at the file that its wikilink resolves to. */
export function freshDefinition(
  view: Store,
  note: Note,
  mention: Mention,
  others: Mention[]
): Repair | undefined {
  const {from, name, fragment, definition} = mention
  // A renderer that needs the definition treats it as a path, and does not search for the name.
  if (!definition || !name || view.find(isPathName(name) ? name : `./${name}`, from))
    return undefined
  const keyOf = ({start, end}: Range): string => labelKey(note, note.text.slice(start, end))
  const key = keyOf(labelRange(note, mention))
  const link = others.find(({syntax, range}) => syntax === 'wikilink' && keyOf(range) === key)
  const target = link && follow(view, link, link.name, from)
  if (!target || target.rival || view.isPrivate(target.path)) return undefined

  const spelled = nameLike(view, mention, target.path, from)
  if (spelled === undefined) return undefined
  const splices = mention.respell({name: spelled, fragment})
  return {path: from, splices, what: `the definition now leads to "${target.path}"`}
}
