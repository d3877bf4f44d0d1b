import type {Point} from '../contract/types.js'

/**
 * What the rules need to know of a block's type. `footnote` is a footnote's definition, and
 * `hidden` whatever else shows nothing where it stands: a link definition, front matter.
 */
export type BlockKind =
  | 'paragraph'
  | 'heading'
  | 'list'
  | 'item'
  | 'quote'
  | 'table'
  | 'code'
  | 'html'
  | 'footnote'
  | 'hidden'
  | 'other'

/** An engine's block. Each engine extends this with its own node. */
export interface Block {
  kind: BlockKind
  /** The line that it starts on. */
  line: number
  parent: this | undefined
  previous: this | undefined
  next: this | undefined
}

/** A `^id` in a note. */
export interface Marker extends Point {
  id: string
  /** How many of the quotes and items around its paragraph its line has left. */
  outdent: number
}

/** A paragraph or heading that ends in markers. */
export interface MarkedBlock<B extends Block> {
  block: B
  markers: Marker[]
  /** It holds nothing but the markers. */
  alone: boolean
  /** Blank lines since the block before it; read only when it is `alone`. */
  gap: number
}

/** What a marker came to. */
export interface Anchor<B extends Block = Block> extends Point {
  /** Lower-cased, without the `^`. */
  id: string
  /** The block that it names. An orphan has none, and stays text. */
  block: B | undefined
  /** The earlier anchor that has the same id, and wins. */
  duplicateOf: Anchor<B> | undefined
  /** How many ids its block has before this one. */
  rank: number
}

/** The placement rule. Takes a note's marked blocks in order, and gives the anchors of each. */
export function placeAnchors<B extends Block>(marked: Array<MarkedBlock<B>>): Array<Anchor<B>[]> {
  const first = new Map<string, Anchor<B>>()
  // A paragraph of markers disappears, so the next one names what this one named.
  const standIns = new Map<B, B>()
  const counts = new Map<B | undefined, number>()

  return marked.map(({block, markers, alone, gap}) => {
    let own: B | undefined = block
    if (block.kind === 'paragraph') own = alone ? blockBefore(block, gap) : ownerOf(block)
    if (own && alone) {
      own = standIns.get(own) ?? own
      if (block.kind === 'paragraph') standIns.set(block, own)
    }

    return markers.map(({id, line, column, outdent}) => {
      const named = (block.kind === 'paragraph' && containerLeft(block, outdent)) || own
      const key = id.toLowerCase()
      const rank = counts.get(named) ?? 0
      const anchor = {
        id: key,
        line,
        column,
        block: named,
        duplicateOf: named && first.get(key),
        rank
      }
      if (named && !anchor.duplicateOf) {
        first.set(key, anchor)
        counts.set(named, rank + 1)
      }
      return anchor
    })
  })
}

/** Whether a reader sees the block where it stands. */
export function isVisible(block: Block): boolean {
  return block.kind !== 'hidden' && block.kind !== 'footnote'
}

function blockBefore<B extends Block>({previous}: B, gap: number): B | undefined {
  return previous && gap <= 1 && isVisible(previous) ? previous : undefined
}

/** An item's first paragraph speaks for the item, and a quote's last block for the quote. */
export function ownerOf<B extends Block>(paragraph: B): B {
  const {parent} = paragraph
  if (parent?.kind === 'item') {
    let block = paragraph.previous
    while (block && block.kind !== 'paragraph') block = block.previous
    if (!block) return parent
  } else if (parent?.kind === 'quote') {
    let block = paragraph.next
    while (block && !isVisible(block)) block = block.next
    if (!block) return parent
  }
  return paragraph
}

/** The outermost container that a lazy line has left; for a last item, its whole list. */
function containerLeft<B extends Block>(paragraph: B, outdent: number): B | undefined {
  let left: B | undefined
  let count = 0
  for (let block = paragraph.parent; block && count < outdent; block = block.parent) {
    if (block.kind === 'quote' || block.kind === 'item') {
      left = block
      count++
    }
  }
  return left?.kind === 'item' && !left.next ? left.parent : left
}
