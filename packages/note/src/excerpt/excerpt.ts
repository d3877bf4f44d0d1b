import type {Point} from '@blocklink/core'
import {type BlockKind, blockOfFragment, isVisible, Slot, splice} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Note} from '../note.js'
import type {Outline} from '../outline/outline.js'
import {inlineRanges} from '../ranges/inline.js'
import {type Line, liftItem, liftLines} from './lift-lines.js'

/** A piece of a note as Markdown that stands on its own. Its markers are still in it. */
export interface Excerpt {
  note: Note
  /** The same for every spelling of one target; empty for the whole note. */
  key: string
  markdown: string
  /** Where a point in `markdown` lies in the note. */
  origin(point: Point): Point
  /** The kinds of the blocks that it shows, outermost only. */
  kinds(): BlockKind[]
  /** The lines of the note that it spans. */
  lines: [first: number, last: number]
  /** The format that it was converted to from its note's, if it was. */
  converted?: 'markdown' | 'mdx'
}

const excerpts = new Slot<Note, Map<string, Excerpt | undefined>>()

/**
 * A note, section or block, cut once. A number is the position of a heading. `title` keeps the
 * heading that opens a note or section. A section of the note's own runs on past the headings that
 * its host has put in from other files.
 */
export function excerptOf(
  note: Note,
  fragment: string | number | undefined,
  title: boolean,
  isIncluded?: (heading: string) => boolean
): Excerpt | undefined {
  const known = excerpts.get(note) ?? new Map<string, Excerpt | undefined>()
  const key = `${title} ${typeof fragment} ${fragment}`
  if (!known.has(key))
    excerpts.set(note, known.set(key, cutExcerpt(note, fragment, title, isIncluded)))
  return known.get(key)
}

function cutExcerpt(
  note: Note,
  fragment: string | number | undefined,
  title: boolean,
  isIncluded: ((heading: string) => boolean) | undefined
): Excerpt | undefined {
  if (fragment === undefined && title) return wholeNote(note)
  const outline = note.borrow()

  const id = typeof fragment === 'string' ? blockOfFragment(fragment) : undefined
  if (id !== undefined) {
    const block = outline.named.get(id)
    return block && fromBlocks(note, outline, `${block.kind} ${block.line} ${block.end}`, [block])
  }

  if (fragment === undefined) {
    const blocks = siblings(outline, outline.blocks[0])
    const titled = blocks.findIndex(isVisible)
    return blocks[titled]?.open.tag === 'h1'
      ? fromBlocks(note, outline, '', blocks.slice(titled + 1))
      : wholeNote(note)
  }

  const position = typeof fragment === 'number' ? fragment : outline.headingIndex.find(fragment)
  const heading = outline.headings[position ?? -1]?.block
  if (!heading) return undefined
  const included = new Set(
    isIncluded && outline.headings.filter(({text}) => isIncluded(text)).map(({block}) => block)
  )
  const ends = (block: TokenBlock): boolean =>
    block.kind === 'heading' &&
    block.open.tag <= heading.open.tag &&
    (included.has(heading) || !included.has(block))
  const body = siblings(outline, heading.next, ends)
  return fromBlocks(note, outline, `section ${heading.line}`, title ? [heading, ...body] : body)
}

/** A block with the markers that stand under it, as it would be written anywhere else. */
export function cutBlock(note: Note, block: TokenBlock, last: TokenBlock): Excerpt {
  return fromBlocks(note, note.borrow(), '', block === last ? [block] : [block, last], proseOf)
}

/** All of some lines, since a host may find a label where the outline sees code or HTML. */
function textOf(_: Outline, lines: Line[]): string {
  // A label may run over lines, whose quote markers are no part of it.
  return lines.map(({text}) => text.replace(/^[ \t>]+/, '')).join('\n')
}

/** The parts of some lines in which a label is a link or a footnote's call. */
function proseOf({texts, md, env}: Outline, lines: Line[]): string {
  const [first, last] = [lines[0]?.origin ?? 0, lines.at(-1)?.origin ?? 0]
  return texts
    .filter(({end}) => end >= first && end <= last)
    .map(({content}) => {
      const ranges = inlineRanges(content, md, env).filter(({kind}) => /code|math|html/.test(kind))
      return splice(
        content,
        ranges.map((range) => ({...range, text: ' '}))
      )
    })
    .join('\n\n')
}

function siblings(
  {emptied}: Outline,
  first: TokenBlock | undefined,
  ends?: (block: TokenBlock) => boolean
): TokenBlock[] {
  const blocks = []
  for (let block = first; block && !ends?.(block); block = block.next) {
    if (!emptied.has(block)) blocks.push(block)
  }
  return blocks
}

/** A whole note, without the section that `sync` wrote. */
function wholeNote(note: Note): Excerpt {
  const isSynced = note.syncedLineTest()
  const body = isSynced
    ? note.body
        .split('\n')
        .map((text, index) => (isSynced(note.head.lines + index + 1) ? '' : text))
        .join('\n')
    : note.body
  return {
    note,
    key: '',
    // The blank line keeps a leading `---` from being front matter.
    markdown: `\n${body}`,
    origin: ({line, column}) => ({line: line - 1 + note.head.lines, column}),
    kinds() {
      const outline = note.borrow()
      return kindsOf(siblings(outline, outline.blocks[0]), isSynced)
    },
    lines: [1, Infinity]
  }
}

function kindsOf(
  blocks: TokenBlock[],
  isSynced: ((line: number) => boolean) | undefined
): BlockKind[] {
  return blocks.filter((block) => isVisible(block) && !isSynced?.(block.line)).map(({kind}) => kind)
}

function fromBlocks(
  note: Note,
  outline: Outline,
  key: string,
  blocks: TokenBlock[],
  read = textOf
): Excerpt {
  const [first] = blocks
  let body: Line[] = []
  if (first?.kind === 'item') body = liftItem(outline, first)
  else if (first) body = liftLines(outline, first, blocks.at(-1) ?? first)
  const isSynced = note.syncedLineTest()
  for (const line of body) if (isSynced?.(line.origin)) line.text = ''
  const lines = [{text: '', origin: 0}, ...definitionsFor(outline, body, read), ...body]

  return {
    note,
    key,
    markdown: `${lines.map(({text}) => text).join('\n')}\n`,
    lines: [first?.line ?? 0, blocks.at(-1)?.end ?? 0],
    ...withoutOutline(
      kindsOf(blocks, isSynced),
      // Only the start of a line was changed, so count from its end.
      lines.map(({text, origin}) => ({
        line: origin || 1,
        column: (outline.lines[origin - 1] ?? text).length - text.length
      }))
    )
  }
}

/** Closures made here hold only these arguments, so an excerpt does not keep its note's outline. */
function withoutOutline(kinds: BlockKind[], shifts: Point[]): Pick<Excerpt, 'kinds' | 'origin'> {
  return {
    kinds: () => kinds,
    origin({line, column}) {
      const shift = shifts[line - 1] ?? {line: 1, column: 0}
      return {line: shift.line, column: Math.max(column + shift.column, 1)}
    }
  }
}

/**
 * The definitions from elsewhere in the note that the lines use, and that those use in turn.
 * They go first: there they win over a repeated label, and no unclosed fence can swallow them.
 */
function definitionsFor(outline: Outline, body: Line[], read: typeof textOf): Line[] {
  const {definitions, md} = outline
  if (definitions.size === 0) return []
  const start = body[0]?.origin ?? 0
  const end = body.at(-1)?.origin ?? 0
  const seen = new Set<TokenBlock>()
  const carried: Line[] = []
  const pending = [body]

  for (const lines of pending) {
    const text = read(outline, lines)
    for (const [, label = ''] of text.matchAll(/\[((?:[^[\]\\]|\\[\s\S]){1,999})\]/g)) {
      const block = definitions.get(md.utils.normalizeReference(label))
      if (!block || seen.has(block) || (block.line >= start && block.line <= end)) continue
      seen.add(block)
      const definition = liftLines(outline, block, block)
      const [head] = definition
      if (head) head.text = head.text.trimStart()
      if (block.kind === 'footnote') pending.push(definition)
      for (const line of definition) carried.push(line)
      carried.push({text: '', origin: 0})
    }
  }

  // A footnote would take indented lines for its own, so end it with a definition of nothing.
  if (pending.length > 1 && /^\s/.test(body[0]?.text ?? '')) {
    carried.push({text: '[end of footnotes]: #', origin: 0}, {text: '', origin: 0})
  }
  return carried
}
