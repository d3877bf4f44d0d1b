import type {Point} from '@blocklink/core'
import {
  blockOfFragment,
  ensure,
  HeadingIndex,
  type IndexedBlock,
  isVisible,
  type NoteIndex,
  normalizeLabel,
  Slot
} from '@blocklink/core/internal'
import type {NoteFile} from '../notes/note-file.js'
import {type Line, liftItem, liftLines} from './lift-lines.js'
import {syncedLines, syncMarks} from './synced-section.js'

/** A part of a note, as Markdown that can be parsed by itself. It still contains its markers. */
export interface Excerpt {
  note: NoteFile
  /** Identifies the part within its note, however a link spells it. Empty for the whole note. */
  key: string
  markdown: string
  /** Maps a point in `markdown` to the point in the note. */
  origin(point: Point): Point
  /** The lines of the note that the excerpt covers. */
  lines: [first: number, last: number]
  /** The format that the excerpt was converted to, if that is not its note's. */
  converted?: 'markdown' | 'mdx'
}

export interface ExcerptOptions {
  /** A block or heading as a link names it, or the position of a heading. Default: the whole note. */
  fragment: string | number | undefined
  /** Include the heading that opens the note or section. */
  title: boolean
  /** Returns true for a heading that the host has included from another file. It ends no section of the note's own. */
  isIncluded?: ((heading: string) => boolean) | undefined
}

/** Returns the text in which to look for the labels that some lines use. */
type LabelSource = (lines: Line[]) => string

/** What cutting looks up in an index. A note may be embedded thousands of times. */
interface Lookups {
  named: Map<string, IndexedBlock | undefined>
  headings: HeadingIndex
  depths: Map<IndexedBlock | undefined, number>
  isSynced(line: number): boolean
}

const lookups = new Slot<NoteIndex, Lookups>()

/** Cuts a block, a section or the whole body out of a note. Most whole notes need no index. */
export function cutExcerpt(
  note: NoteFile,
  indexOf: () => NoteIndex | Error,
  {fragment, title, isIncluded}: ExcerptOptions
): Excerpt | Error | undefined {
  if (fragment === undefined && title && !note.text.includes(syncMarks.start))
    return wholeNote(note, note.body)
  const index = indexOf()
  if (index instanceof Error) return index
  const {named, headings, depths, isSynced} = lookupsOf(index)

  if (fragment === undefined) {
    const blocks = siblings(index, index.blocks[0])
    const first = blocks.findIndex(isVisible)
    if (!title && blocks[first] && depths.get(blocks[first]) === 1)
      return cutBlocks(note, index, blocks.slice(first + 1))
    const lines = index.lines.map((text, at) => (isSynced(at + 1) ? '' : text))
    return wholeNote(note, lines.slice(note.head.lines).join('\n'))
  }

  const id = typeof fragment === 'string' ? blockOfFragment(fragment) : undefined
  if (id !== undefined) {
    const block = named.get(id)
    return block && cutBlocks(note, index, [block], `${block.kind} ${block.line} ${block.end}`)
  }

  const position = typeof fragment === 'number' ? fragment : headings.find(fragment)
  const {block: heading, depth = 0} = index.headings[position ?? -1] ?? {}
  if (!heading) return undefined
  const included = new Set(
    isIncluded && index.headings.filter(({text}) => isIncluded(text)).map(({block}) => block)
  )
  const endsSection = (block: IndexedBlock): boolean =>
    (depths.get(block) ?? Infinity) <= depth && (included.has(heading) || !included.has(block))
  const body = siblings(index, heading.next, endsSection)
  return cutBlocks(note, index, title ? [heading, ...body] : body, `section ${heading.line}`)
}

function lookupsOf(index: NoteIndex): Lookups {
  return ensure(lookups, index, () => {
    const anchors = index.anchors.filter(({block, duplicateOf}) => block && !duplicateOf)
    const synced = syncedLines(index)
    return {
      named: new Map(anchors.map(({id, block}) => [id, block])),
      headings: new HeadingIndex(index.headings),
      depths: new Map(index.headings.map(({block, depth}) => [block, depth])),
      isSynced: (line) => synced.some(({start, end}) => line >= start && line < end)
    }
  })
}

function siblings(
  {emptied}: NoteIndex,
  first: IndexedBlock | undefined,
  isEnd?: (block: IndexedBlock) => boolean
): IndexedBlock[] {
  const blocks = []
  for (let block = first; block && !isEnd?.(block); block = block.next) {
    if (!emptied.has(block)) blocks.push(block)
  }
  return blocks
}

function wholeNote(note: NoteFile, body: string): Excerpt {
  return {
    note,
    key: '',
    // The first line is blank, so that a `---` cannot be taken for front matter.
    markdown: `\n${body}`,
    origin: ({line, column}) => ({line: line - 1 + note.head.lines, column}),
    lines: [1, Infinity]
  }
}

/** Cuts out some sibling blocks, with the definitions that they use. */
export function cutBlocks(
  note: NoteFile,
  index: NoteIndex,
  blocks: IndexedBlock[],
  key = '',
  labelSource: LabelSource = allText
): Excerpt {
  const [first] = blocks
  let body: Line[] = []
  if (first?.kind === 'item') body = liftItem(index.lines, first)
  else if (first) body = liftLines(index.lines, first, blocks.at(-1) ?? first)
  const {isSynced} = lookupsOf(index)
  for (const line of body) if (isSynced(line.origin)) line.text = ''
  const lines = [{text: '', origin: 0}, ...definitionsFor(index, body, labelSource), ...body]

  return {
    note,
    key,
    markdown: `${lines.map(({text}) => text).join('\n')}\n`,
    lines: [first?.line ?? 0, blocks.at(-1)?.end ?? 0],
    origin: originFrom(
      // Only the start of a line has changed, so columns are counted from its end.
      lines.map(({text, origin}) => ({
        line: origin || 1,
        column: (index.lines[origin - 1] ?? text).length - text.length
      }))
    )
  }
}

/** This is a separate function so that its closure does not keep the note's index in memory. */
function originFrom(shifts: Point[]): Excerpt['origin'] {
  return ({line, column}) => {
    const shift = shifts[line - 1] ?? {line: 1, column: 0}
    return {line: shift.line, column: Math.max(column + shift.column, 1)}
  }
}

/** A label may continue on the next line, whose quote marks are not part of it. */
function allText(lines: Line[]): string {
  return lines.map(({text}) => text.replace(/^[ \t>]+/, '')).join('\n')
}

/**
 * Returns the definitions from elsewhere in the note that the lines use, directly or through footnotes.
 * They go first, where they win over a repeated label and no unclosed fence can swallow them.
 */
function definitionsFor(index: NoteIndex, body: Line[], labelSource: LabelSource): Line[] {
  const {definitions} = index
  if (definitions.size === 0) return []
  const start = body[0]?.origin ?? 0
  const end = body.at(-1)?.origin ?? 0
  const seen = new Set<IndexedBlock>()
  const carried: Line[] = []
  const pending = [body]

  for (const lines of pending) {
    for (const [, label = ''] of labelSource(lines).matchAll(
      /\[((?:[^[\]\\]|\\[\s\S]){1,999})\]/g
    )) {
      const block = definitions.get(normalizeLabel(label))
      if (!block || seen.has(block) || (block.line >= start && block.line <= end)) continue
      seen.add(block)
      const definition = liftLines(index.lines, block, block)
      const [head] = definition
      if (head) head.text = head.text.trimStart()
      if (block.kind === 'footnote') pending.push(definition)
      for (const line of definition) carried.push(line)
      carried.push({text: '', origin: 0})
    }
  }

  // Indented lines would continue the last footnote, so an unused definition ends it.
  if (pending.length > 1 && /^\s/.test(body[0]?.text ?? '')) {
    carried.push({text: '[end of footnotes]: #', origin: 0}, {text: '', origin: 0})
  }
  return carried
}
