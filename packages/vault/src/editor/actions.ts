// The code actions that an editor can offer for some lines of a note.
import type {Diagnostic} from '@blocklink/core'
import {
  blockOfFragment,
  extensionOf,
  fileNameOf,
  folderOf,
  isNotePath,
  isPathName,
  joinPath,
  mediaTag,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {Nearest, nameKey} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {headingInLink} from '../complete.js'
import {anchor, blockOnLine} from '../edit/anchor.js'
import {noteCreation} from '../edit/create/creation.js'
import {newNote} from '../edit/create/note.js'
import {staleDefinitionsIn} from '../edit/fix/definitions.js'
import {fix} from '../edit/fix/index.js'
import {freshId} from '../edit/ids.js'
import {mentionsOf} from '../edit/mentions/index.js'
import type {Mention, Spelling} from '../edit/mentions/mention.js'
import {follow, headingLike, nameLike} from '../edit/mentions/spelling.js'
import {movableAt} from '../edit/move-block.js'
import {checkInside, clashingFile} from '../edit/new-path.js'
import {EditError, type Plan} from '../edit/plan.js'
import {Planner} from '../edit/planner.js'
import {lineIn} from '../edit/reading.js'
import {labelFor, passagesOf} from './passages.js'
import type {Session} from './session.js'
import {offsetOf} from './spans.js'

export interface QuickFix {
  title: string
  plan: Plan
  diagnostic: Diagnostic
  /** True if this is the only right fix, which `check --fix` would apply too. */
  isSure: boolean
}

type Offer = [title: string, plan: Plan]

const maxOffers = 12

function fixable(session: Session, {path}: Note): Diagnostic[] {
  if (session.isUnchecked(path)) session.check(path)
  return [...session.diagnosticsIn(path), ...staleDefinitionsIn(session.store, [path])]
}

/** Returns a plan with everything that `check --fix` would do for a note. */
export function fixAll(session: Session, note: Note): Plan {
  return fix(session.vault, fixable(session, note))
}

/** Returns the fixes for the problems on some lines, with the best first. */
export function quickFixes(session: Session, note: Note, first: number, last: number): QuickFix[] {
  const diagnostics = fixable(session, note)
    .filter(({line}) => line >= first && line <= last)
    .slice(0, maxOffers)
  const mentions = diagnostics.length > 0 ? mentionsOf(session.store, note.path) : []
  return diagnostics.flatMap((diagnostic) => {
    const {
      fixed: [sure],
      ...plan
    } = fix(session.vault, [diagnostic])
    const mention = mentions.find(({uses}) => uses.includes(offsetOf(note, diagnostic)))
    const others = (mention ? offersFor(session, diagnostic, mention) : []).filter(
      ([, other]) => JSON.stringify(other.changes) !== JSON.stringify(plan.changes)
    )
    return [
      ...(sure ? [{title: `Fix: ${sure.fix}`, plan, diagnostic, isSure: true}] : []),
      ...others
        .slice(0, maxOffers)
        .map(([title, other]) => ({title, plan: other, diagnostic, isSure: false}))
    ]
  })
}

function offersFor(session: Session, {code}: Diagnostic, mention: Mention): Offer[] {
  const {view, store} = session
  const {name, fragment, from} = mention
  const respelled = (title: string, spelling: Partial<Spelling>): Offer[] => [
    [title, new Planner(store).editText(from, mention.respell({name, fragment, ...spelling})).plan]
  ]
  const toFile = (path: string | undefined, title = `Link to "${path}"`): Offer[] => {
    const spelled = path && nameLike(view, mention, path, from)
    return spelled ? respelled(title, {name: spelled}) : []
  }
  const id = blockOfFragment(fragment ?? '')
  const match = follow(view, mention, name, from)
  const target = view.note(match?.path ?? '')
  const toMoved = (): Offer[] => {
    const holder = id && view.noteWithBlock(id)
    return holder ? toFile(holder, `Follow ^${id} to "${holder}"`) : []
  }

  if (code === 'ambiguous-link') return [...toFile(match?.path), ...toFile(match?.rival)]
  if (code === 'missing-note') {
    const nearest = view.nearestName(name, false)
    return [
      ...toMoved(),
      ...toFile(nearest && view.find(nearest, from)?.path),
      ...creating(session, mention)
    ]
  }
  if (code === 'missing-block' && target && id) {
    const passages = passagesOf(target)
    const named = nearestFirst(
      passages.filter((one) => one.id),
      (one) => one.id ?? '',
      id
    )
    return [
      ...naming(session, target, id),
      ...toMoved(),
      ...named.flatMap((one) =>
        respelled(`Link to ^${one.id}: ${labelFor(one.text)}`, {fragment: `^${one.id}`})
      )
    ]
  }
  if (code !== 'missing-heading' || !target) return []
  const headings = [...target.targets.headings.entries()]
  return nearestFirst(headings, ([, {text}]) => text, fragment ?? '').flatMap(([index, {text}]) => {
    const spelled = headingLike({...mention, fragment: headingInLink(text)}, target, target, index)
    return spelled ? respelled(`Link to the heading "${text}"`, {fragment: spelled}) : []
  })
}

function nearestFirst<T>(values: T[], nameOf: (value: T) => string, wanted: string): T[] {
  const nearest = new Nearest(values.map(nameOf)).find(wanted)
  const rank = (value: T): number => Number(nameOf(value) !== nearest)
  return values.toSorted((left, right) => rank(left) - rank(right)).slice(0, maxOffers)
}

/** Some editors insert a completion without running its command, which leaves the block without its id. */
function naming({store, vault}: Session, target: Note, id: string): Offer[] {
  const note = store.note(target.path) as Note
  const passage = passagesOf(target).find((one) => !one.id && freshId(store, note, one.line) === id)
  return passage
    ? offered(`Give the id ^${id} to: ${labelFor(passage.text)}`, () =>
        anchor(vault, note.path, passage.line, {id})
      )
    : []
}

/** The note is created where its template says, unless the link would not resolve to it there. */
function creating({store, vault}: Session, {name, syntax, from}: Mention): Offer[] {
  const isPath = syntax === 'url' || isPathName(name)
  if (
    mediaTag(name) ||
    (!isNotePath(name) &&
      (isPath || /^(?:canvas|base)$/.test(extensionOf(name))) &&
      extensionOf(name))
  )
    return []
  return offered(`Create the note "${name}"`, () => {
    const wanted = checkInside(
      joinPath(isPath ? folderOf(from) : '', isNotePath(name) ? name : `${name}.md`),
      name
    )
    const dir = isPath || folderOf(wanted) ? folderOf(wanted) : undefined
    const {path, changes} = newNote(vault, withoutNoteExtension(fileNameOf(wanted)), {dir})
    if (`/${nameKey(path)}`.endsWith(`/${nameKey(wanted)}`)) return {changes}
    return {
      changes: clashingFile(store, wanted)
        ? []
        : noteCreation(store, wanted, changes[0]?.create ?? '')
    }
  })
}

/** An action whose plan fails is not offered. */
function offered(title: string, plan: () => Plan): Offer[] {
  try {
    const {changes} = plan()
    return changes.length > 0 ? [[title, {changes}]] : []
  } catch (error) {
    if (error instanceof EditError) return []
    throw error
  }
}

/** Describes the block on a line, if there is one: its id, whether it can move, and the other notes that cite it. */
export function blockAt(
  session: Session,
  note: Note,
  line: number
): {id: string | undefined; canMove: boolean; citers: string[]} | undefined {
  const reading = session.view.note(note.path) as Note
  const {block} = blockOnLine(reading, lineIn(reading, line) ?? 0) ?? {}
  if (!block) return undefined
  const [id] = [...reading.outline.named].find(([, named]) => named === block) ?? []
  const links = id === undefined ? [] : session.graph.backlinks(note.path)
  const citers = links
    .filter(({fragment = ''}) => blockOfFragment(fragment) === id)
    .map(({from}) => from)
  return {id, canMove: movableAt(session.store, note, line) !== undefined, citers}
}
