import {containersOf, countWhile} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'
import {grammarOf} from '../parser/parser.js'
import {probesIn, shownOf, swallowsAny, withProbes} from './open-html.js'
import {rangesOf, rawHtmlOf} from './ranges.js'
import {idsInHtml} from './tags.js'

/** What a browser makes of a note's raw HTML, once that is put together with the rest. */
export interface RawHtml {
  /** Its tags in text and its blocks of HTML, in order. */
  pieces: string[]
  /** The ids that its tags have. */
  ids: Set<string>
  /** Those of `ids` that no HTML which is left open can take in. */
  sureIds: Set<string>
  swallowsAny: boolean
  /** Whether a line is inside a comment, script, template or tag that raw HTML above it has left open. */
  isSwallowed(line: number): boolean
}

/** A quick look at a note. Most give no element an id. */
export function mayHoldHtmlIds(markdown: string): boolean {
  return markdown.includes('<') && /=(?<=\s(?:id|name)\s*=)/i.test(markdown)
}

export function readRawHtml(outline: Outline): RawHtml {
  const {offsets} = outline
  const ranges = rangesOf(outline).html
  const blocks = ranges.map(({start}) => outline.blockAt(offsets.pointOf(start).line))
  const pieces = ranges.map((range) => rawHtmlOf(outline, range))
  const piecesIn = (isShown: (block: TokenBlock) => boolean): string[] =>
    blocks.map((block, index) => (!block || isShown(block) ? (pieces[index] as string) : ''))

  const ids = new Set(idsInHtml(withProbes(piecesIn((block) => outline.isRendered(block)))))
  // MDX does not compile with a tag left open, and lets any element close itself.
  if (grammarOf(outline.md).mdx)
    return {pieces: [], ids, sureIds: ids, swallowsAny: false, isSwallowed: never}

  // A host moves or drops a footnote, or shows it in its place if it knows none.
  const inPlace = shownOf(pieces)
  const moved = shownOf(
    piecesIn((block) => !containersOf(block).some(({kind}) => kind === 'footnote'))
  )
  const inBoth = <T>(read: (html: string) => T[]): Set<T> => {
    const found = new Set(read(inPlace))
    return new Set(read(moved).filter((one) => found.has(one)))
  }
  const seen = inBoth(probesIn)
  const ends = ranges.map(({end}) => offsets.pointOf(end).line)

  return {
    pieces,
    ids,
    sureIds: inBoth(idsInHtml),
    swallowsAny: seen.size < pieces.length || swallowsAny(pieces),
    isSwallowed: swallowedTest(ends, seen)
  }
}

/** Not a closure, which would keep the outline in memory. */
function never(): boolean {
  return false
}

/** A function of its own, so that the result keeps no outline in memory. */
function swallowedTest(ends: number[], seen: Set<number>): RawHtml['isSwallowed'] {
  return (line) => {
    const above = countWhile(ends, (end) => end < line) - 1
    return above >= 0 && !seen.has(above)
  }
}
