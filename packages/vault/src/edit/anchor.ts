import {
  containersOf,
  continuationOf,
  isVisible,
  ownerOf,
  readPrefix,
  type Splice
} from '@blocklink/core/internal'
import {isMdx} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {type Note, type Outline, textRange} from '@blocklink/note/internal'
import {nameFor} from '../shortest-name.js'
import {currentStore, type Vault} from '../vault.js'
import {checkId, freshId} from './ids.js'
import {findNote} from './locate.js'
import {EditError, type Plan} from './plan.js'
import {Planner} from './planner.js'
import {lineIn, rangeIn, readingOf} from './reading.js'

/**
 * Plans to give the block on a line an id: `options.id`, or a new one. If the block has an id already, the plan
 * is empty. `link` is a wikilink to the block.
 */
export function anchor(
  vault: Vault,
  name: string,
  line: number,
  options: {id?: string | undefined} = {}
): Plan & {id: string; link: string} {
  const store = currentStore(vault)
  const note = findNote(store, name)
  const reading = readingOf(store, note)
  const {outline, path} = reading
  const {leaf, block} = blockOnLine(reading, lineIn(reading, line) ?? 0) ?? {}
  if (!leaf || !block) throw new EditError(`There is no block at ${path}:${line}`)

  const result = (id: string, plan: Plan): ReturnType<typeof anchor> => ({
    ...plan,
    id,
    link: `[[${nameFor(store, path, '') ?? path}#^${id}]]`
  })
  const ids = outline.anchors.filter((other) => other.block === block)
  const existing = ids.find(({duplicateOf}) => !duplicateOf)
  if (existing) return result(existing.id, {changes: []})

  const id = options.id?.replace(/^\^/, '') ?? freshId(store, note, line)
  checkId(store, note, id)
  // A marker that repeats an earlier id names nothing, so it can be changed to the new id.
  const [repeat] = ids
  const start = repeat ? outline.offsets.offsetOf(repeat) + 1 : 0
  const marker = repeat
    ? {start, end: start + repeat.id.length, text: id}
    : markerFor(outline, leaf, id)
  // A marker after the block's comments is preferred, since it also works where comments are shown as text.
  const written = repeat || reading === note ? undefined : leafAt(note.outline, line)
  const splices = [
    ...(written ? [markerFor(note.outline, written, id)] : []),
    {...marker, ...rangeIn(note, reading, marker)}
  ]

  for (const splice of splices) {
    const planner = new Planner(store).edit(note, splice)
    const after = readingOf(store, planner.preview().note(path) as Note).outline
    const named = after.named.get(id.toLowerCase())
    if (
      named?.kind === block.kind &&
      named.line === block.line &&
      [...outline.named].every(([key, {kind}]) => after.named.get(key)?.kind === kind)
    ) {
      return result(id, planner.plan)
    }
  }
  throw new EditError(
    `No marker can name the block at ${path}:${line}. Is it empty, or not closed?`
  )
}

/** Returns the block that a marker on a line names or would name, and the innermost block on that line. */
export function blockOnLine(
  {outline, path, dialect}: Note,
  line: number
): {block: TokenBlock; leaf: TokenBlock} | undefined {
  const leaf = leafAt(outline, line)
  const isModule =
    isMdx(path, dialect) && !leaf?.parent && /^(?:im|ex)port /.test(leaf?.inline?.content ?? '')
  if (!leaf || isModule) return undefined
  const onLine = outline.anchors.find((other) => other.line === line)
  // The first paragraph of a callout contains its title, so it is not a block by itself.
  const {parent, previous, next, inline} = leaf
  if (!onLine && parent?.kind === 'quote' && !previous && next && inline?.content.startsWith('[!'))
    return {leaf: parent, block: parent}
  return {leaf, block: onLine?.block ?? (leaf.kind === 'paragraph' ? ownerOf(leaf) : leaf)}
}

/** Returns the innermost block that displays something on a line. */
function leafAt(outline: Outline, line: number): TokenBlock | undefined {
  const leaf = outline.blockAt(line)
  if (!leaf || !isVisible(leaf)) return undefined
  const {index} = readPrefix(outline.lines, line, containersOf(leaf))
  return leaf.kind === 'code' || outline.lines[line - 1]?.slice(index).trim() ? leaf : undefined
}

/** Returns the edit that adds a marker: at the end of a text, or else as a new paragraph, which formatters leave alone. */
export function markerFor(outline: Outline, block: TokenBlock, id: string): Splice {
  const {lines, offsets} = outline
  if (block.inline) {
    const {end} = textRange(outline, block)
    return {start: end, end, text: ` ^${id}`}
  }
  const prefix = continuationOf(lines, block)
  const blank = `\n${prefix.trimEnd()}`
  // Inside an item, a blank line would make the list loose.
  const isSnug = block.parent?.kind === 'item' && block.open.type === 'fence'
  const below = lines[block.end] ?? ''
  const isFollowed =
    /[^\s>]/.test(below) && !(block.parent?.kind === 'item' && !block.next && block.parent.next)
  const end = offsets.lineEnd(block.end)
  return {
    start: end,
    end,
    text: `${isSnug ? '' : blank}\n${prefix}^${id}${isFollowed ? blank : ''}`
  }
}
