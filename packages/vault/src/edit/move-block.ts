import {
  blockOfFragment,
  containersOf,
  continuationOf,
  Offsets,
  type Range,
  readPrefix,
  type Splice,
  splice
} from '@blocklink/core/internal'
import {isOnly, syncedLines} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {cutBlock, findComments, type Note, Outline} from '@blocklink/note/internal'
import type {Store} from '../store.js'
import {blockOnLine} from './anchor.js'
import {checkId} from './ids.js'
import {mentionsOf} from './mentions/index.js'
import type {Mention, Spelling} from './mentions/mention.js'
import {follow, nameLike, rebase} from './mentions/spelling.js'
import {EditError, type Plan} from './plan.js'
import {bodyShift, Planner} from './planner.js'
import {lineIn, readingOf} from './reading.js'
import {relabelDefinitions} from './rename/relink.js'

/** A block that is moved from one note to another. */
interface Move {
  store: Store
  from: Note
  to: Note
  /** The block's own ids, and those of the blocks inside it. */
  ids: Set<string>
}

/** Returns the block on a line and the last marker below it, if the block can be moved. A heading cannot. */
export function movableAt(
  store: Store,
  note: Note,
  line: number
): [TokenBlock, TokenBlock] | undefined {
  const {outline} = note
  const reading = readingOf(store, note)
  const {block} = blockOnLine(note, line) ?? {}
  // A part of a formula or a comment may look like a block, but is not one in the published note.
  const published = blockOnLine(reading, lineIn(reading, line) ?? 0)?.block
  if (!block || block.kind === 'heading' || published?.kind !== block.kind) return undefined
  let last = block
  while (last.next && outline.emptied.has(last.next)) last = last.next

  const edges = [outline.offsets.lineStart(block.line), outline.offsets.lineEnd(last.end)]
  const cutsComment = findComments(outline).comments.some(({start, end}) =>
    edges.some((edge) => start < edge && edge < end)
  )
  return cutsComment ? undefined : [block, last]
}

/** Plans to move the block on a line to the end of another note. The links to it and in it are updated. */
export function moveBlock(store: Store, from: Note, line: number, to: Note): Plan {
  const [block, last] = movableAt(store, from, line) ?? []
  if (!block || !last)
    throw new EditError(`There is no block that can move at ${from.path}:${line}`)
  if (to === from) throw new EditError(`The block is in "${to.path}" already`)
  const move = {store, from, to, ids: idsWithin(readingOf(store, from), line)}
  const markdown = textFor(move, line)
  // A repeated id, or one in a footnote that moves too, could override an id of the other note.
  const brought = readingOf(store, to.with(`\n${markdown}`)).outline.named.keys()
  for (const id of new Set([...move.ids, ...brought])) checkId(store, to, id)

  const gone = removal(from, block, last)
  const added = insertion(to, markdown, block)
  checkStandsAlone(to, added, markdown)
  const planner = new Planner(store).editText(from.path, [gone]).editText(to.path, [added])
  relinkTo(move, planner, gone)
  checkResult(move, planner.preview())
  return planner.plan
}

/** Returns the ids of the block on a line of the file, and of the blocks inside it. */
function idsWithin(reading: Note, line: number): Set<string> {
  const outer = blockOnLine(reading, lineIn(reading, line) ?? 0)?.block
  const isWithin = (block: TokenBlock | undefined): boolean =>
    block !== undefined && (block === outer || isWithin(block.parent))
  return new Set([...reading.outline.named].flatMap(([id, block]) => (isWithin(block) ? id : [])))
}

/** Returns the edit that removes a block and one blank line, but not the marks of containers that open on its line. */
function removal(note: Note, block: TokenBlock, last: TokenBlock): Splice {
  const {offsets, lines} = note.outline
  const containers = containersOf(block.parent)
  const isBlank = (line: number): boolean =>
    line < lines.length && !/[^\s>]/.test(lines[line - 1] ?? 'x')
  let end = last.end
  while (end > block.line && isBlank(end)) end--
  const shift = bodyShift(note)
  const opensContainer = containers.some(
    ({kind, line}) => line === block.line && /item|footnote/.test(kind)
  )
  if (opensContainer) {
    const {index} = readPrefix(lines, block.line, containers)
    return {
      start: offsets.lineStart(block.line) + index + shift,
      end: offsets.lineEnd(end) + shift,
      text: ''
    }
  }
  const hasGapAbove = block.line > note.head.lines + 1 && isBlank(block.line - 1)
  const isLast = isBlank(end + 1) || end + 1 >= lines.length
  const first = hasGapAbove && isLast ? block.line - 1 : block.line
  const after = block.line === note.head.lines + 1 && isBlank(end + 1) ? end + 2 : end + 1
  // The paragraphs above and below the block must not merge.
  const partsTexts = block.kind !== 'item' && block.previous && last.next && !hasGapAbove && !isLast
  const text = partsTexts ? `${continuationOf(lines, block).trimEnd()}\n` : ''
  return {start: offsets.lineStart(first) + shift, end: offsets.lineStart(after) + shift, text}
}

/** Returns the block's Markdown and the definitions that it uses, with its links rewritten for the other note. */
function textFor(move: Move, line: number): string {
  const {store, from, to} = move
  const splices = mentionsOf(store, from.path).flatMap((mention) =>
    mention.respell({name: nameThere(move, mention), fragment: mention.fragment})
  )
  const respelled = from.with(splice(from.text, splices))
  const [block, last] = movableAt(store, respelled, line) as [TokenBlock, TokenBlock]
  const markdown = cutBlock(respelled, block, last).markdown.replace(/^\n+|\s+$/g, '')

  // An excerpt starts with its definitions, but authors put them last.
  const {blocks, lines, definitions} = new Outline(markdown, to.parser)
  const start = blocks.find(({parent, kind}) => !parent && !/hidden|footnote/.test(kind))?.line ?? 1
  const needed = [...definitions].flatMap(([label, one]) => {
    const textOf = (all: string[], {line: first, end}: TokenBlock): string =>
      all
        .slice(first - 1, end)
        .join('\n')
        .trim()
    const other = to.outline.definitions.get(label)
    // A definition inside the block cannot be left out, and would override the other note's.
    const isInside = one.line >= start
    if (other && (isInside || textOf(to.outline.lines, other) !== textOf(lines, one)))
      throw new EditError(
        `"${to.path}" has another [${label.toLowerCase()}] than the block uses. Rename one of them`
      )
    return other || isInside ? [] : textOf(lines, one)
  })
  return [lines.slice(start - 1).join('\n'), ...needed].join('\n\n')
}

function nameThere({store, from, to, ids}: Move, mention: Mention): string {
  const old = follow(store, mention, mention.name, from.path)?.path
  if (old === undefined)
    return rebase(
      mention,
      (path) => (path === from.path ? to.path : path),
      () => false
    )
  const target =
    old === from.path && ids.has(blockOfFragment(mention.fragment ?? '') ?? '') ? to.path : old
  const now = follow(store, mention, mention.name, to.path)
  const isValid = isOnly(now, target) && (now?.exact || mention.syntax === 'wikilink')
  return isValid ? mention.name : (nameLike(store, mention, target, to.path) ?? mention.name)
}

/** Returns the edit that inserts the block after the last visible one, above any definitions and `sync` section. */
function insertion(note: Note, markdown: string, moved: TokenBlock): Splice {
  const {outline, text} = note
  const synced = syncedLines(outline)[0]?.start ?? Infinity
  const last = outline.blocks.findLast(
    ({parent, kind, line}) => !parent && line < synced && !/hidden|footnote/.test(kind)
  )
  const end = last ? outline.offsets.lineEnd(last.end) + bodyShift(note) : note.head.offset
  const start = last ? text.slice(0, end).replace(/(?:\n[ \t]*)+$/, '').length : end
  // Two lists would merge, and an indented block would become a part of the last item.
  const joins = last?.kind === 'list' && (moved.kind === 'list' || /^\s/.test(markdown))
  const above = last
    ? `\n\n${joins ? '<!-- -->\n\n' : ''}`
    : /[^\n]$/.test(text.slice(0, start))
      ? '\n'
      : ''
  const rest = text.slice(start)
  const below = /^\n(?:\n|$)/.test(rest) ? '' : /^\n|^$/.test(rest) ? '\n' : '\n\n'
  return {start, end: start, text: above + markdown + below}
}

/** Throws if unclosed code or HTML would swallow the block. */
function checkStandsAlone(note: Note, added: Splice, markdown: string): void {
  const after = note.with(splice(note.text, [added]))
  const {line} = new Offsets(after.text).pointOf(added.start + added.text.lastIndexOf(markdown))
  const {blocks, definitions} = after.outline
  if (
    !blocks.some((block) => block.line === line) ||
    definitions.size < note.outline.definitions.size
  )
    throw new EditError(
      `The block would not stand by itself in "${note.path}". Is something there or in it never closed?`
    )
}

function relinkTo({store, from, to, ids}: Move, planner: Planner, gone: Range): void {
  const pattern = new RegExp([...ids].join('|'), 'i')
  const mentions = (ids.size > 0 ? [...store.paths()] : [])
    .filter((path) => pattern.test(store.textOf(path)?.text ?? ''))
    .flatMap((path) => mentionsOf(store, path))
    .filter(
      ({from: path, range}) =>
        path !== from.path || range.end <= gone.start || range.start >= gone.end
    )
  const spellings = new Map<Mention, Spelling>()
  for (const mention of mentions) {
    const {name, fragment} = mention
    if (!ids.has(blockOfFragment(fragment ?? '') ?? '')) continue
    if (follow(store, mention, name, mention.from)?.path !== from.path) continue
    const spelled = nameLike(store, mention, to.path, mention.from)
    if (spelled === undefined)
      throw new EditError(`No link in "${mention.from}" can lead to "${to.path}"`)
    spellings.set(mention, {name: spelled, fragment})
    planner.editText(mention.from, mention.respell({name: spelled, fragment}))
  }
  relabelDefinitions(store, planner, mentions, spellings)
}

/** Throws unless every id still names the same kind of block on its page, and every heading remains. */
function checkResult({store, from, to, ids}: Move, after: Store): void {
  const [source, target] = [from, to].map(
    ({path}) => readingOf(after, after.note(path) as Note).outline
  )
  for (const note of [from, to]) {
    const {named, headings} = readingOf(store, note).outline
    const now = note === from ? source : target
    const lost = [...named].find(
      ([id, {kind}]) => (note === from && ids.has(id) ? target : now)?.named.get(id)?.kind !== kind
    )
    if (lost)
      throw new EditError(
        `The block cannot move: ^${lost[0]} in "${note.path}" would no longer name its block`
      )
    if (now?.headings.length !== headings.length)
      throw new EditError(`The block cannot move: the headings of "${note.path}" would change`)
  }
  // A footnote that only the moved block references would leave the page, and links into it would break.
  const {renderedIds} = readingOf(after, after.note(from.path) as Note).targets
  for (const id of readingOf(store, from).targets.renderedIds) {
    if (ids.has(id) || renderedIds.has(id)) continue
    throw new EditError(
      `The block cannot move: nothing else in "${from.path}" calls the footnote that holds ^${id}`
    )
  }
}
