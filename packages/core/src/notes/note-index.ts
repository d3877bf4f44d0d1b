import type {Anchor, Block} from '../blocks/placement.js'
import type {Heading} from '../headings/heading.js'
import {countWhile} from '../text/offsets.js'

/** A block with the range of lines that it covers. */
export interface IndexedBlock extends Block {
  /** The block's last line. For a list, this may be a blank line. */
  end: number
  /** The first block inside this one. */
  first: this | undefined
  /** The label of a link definition or a footnote. */
  label?: string | undefined
}

/** The structure of a note as one parser sees it. Links are checked against it, and excerpts are cut by it. */
export interface NoteIndex<B extends IndexedBlock = IndexedBlock> {
  /** The note's lines. Those of its front matter are empty. */
  readonly lines: readonly string[]
  /** All blocks, in document order. The rows and cells of a table are not blocks. */
  readonly blocks: readonly B[]
  readonly anchors: ReadonlyArray<Anchor<B>>
  /** The paragraphs that contain nothing but markers. */
  readonly emptied: ReadonlySet<B>
  /** In the order of the page. A heading that a plugin has added has no block. */
  readonly headings: ReadonlyArray<Heading & {block: B | undefined}>
  /** The result of `definitionsIn` for the blocks. */
  readonly definitions: ReadonlyMap<string, B>
  /** The ids that the author has set in raw HTML. */
  readonly htmlIds: readonly string[]
  /** Returns false for a block in a footnote that is never referenced, since no page shows it. */
  isRendered(block: B): boolean
}

/** Returns the first definition of each link label and of each footnote (`^LABEL`), by normalized label. */
export function definitionsIn<B extends IndexedBlock>(blocks: readonly B[]): Map<string, B> {
  const definitions = new Map<string, B>()
  for (const block of blocks) {
    if (block.label === undefined) continue
    const key = normalizeLabel(block.kind === 'footnote' ? `^${block.label}` : block.label)
    if (!definitions.has(key)) definitions.set(key, block)
  }
  return definitions
}

/** Normalizes a link label for comparison, as CommonMark does. */
export function normalizeLabel(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase()
}

/** Returns the innermost block on a line. */
export function blockAt<B extends IndexedBlock>(blocks: readonly B[], line: number): B | undefined {
  let block = blocks[countWhile(blocks, (other) => other.line <= line) - 1]
  while (block && block.end < line) block = block.parent
  return block
}
