import {
  addTo,
  continuationOf,
  idPattern,
  isEscaped,
  type Range,
  Slot,
  type Splice,
  skipBack
} from '@blocklink/core/internal'
import {grammarOf} from '../parser/parser.js'
import {rangeAt, rangesOf} from '../ranges/ranges.js'
import {textRange} from './link-spans.js'
import type {Outline} from './outline.js'

/** A `^id` that stands in a note, and names no block. */
export interface NearMarker {
  line: number
  /** Why it is no marker, to follow "it". */
  cause: string
  /** What makes it one, if there is just one way. */
  fix?: Splice[] | undefined
}

/** Not in a link's fragment, nor a footnote's label. */
const caret = new RegExp(String.raw`(?<![#[])\^(${idPattern})`, 'g')
const carets = new Slot<Outline, Map<string, number[]>>()

/** The place in a note where an id comes closest to being a marker. */
export function nearMarker(outline: Outline, id: string): NearMarker | undefined {
  let byId = carets.get(outline)
  if (!byId) {
    byId = new Map()
    for (const {1: written = '', index} of outline.markdown.matchAll(caret)) {
      const key = written.toLowerCase()
      addTo(byId, key, index)
    }
    carets.set(outline, byId)
  }

  // An exponent such as `^2` may stand in a note many times, and then none is the one.
  const found = (byId.get(id) ?? [])
    .slice(0, 20)
    .map((start) => explain(outline, {start, end: start + id.length + 1}))
  const [best = found[0], other] = found.filter(({fix}) => fix)
  return other && best ? {...best, fix: undefined} : best
}

function explain(outline: Outline, marker: Range): NearMarker {
  const {markdown, offsets, lines} = outline
  const {start, end} = marker
  const {line} = offsets.pointOf(start)
  const block = outline.blockAt(line)
  const {code, inlineMath, blockMath, html} = rangesOf(outline)
  const rest = markdown.slice(end, offsets.lineEnd(line))
  const because = (cause: string, fix?: Splice[]): NearMarker => ({line, cause, fix})

  if (rangeAt(code, start)) return because('is in code')
  if (rangeAt(inlineMath, start) || rangeAt(blockMath, start)) return because('is in a formula')
  if (!grammarOf(outline.md).mdx && rangeAt(html, start)) return because('is in raw HTML')
  if (isEscaped(markdown, start)) return because('is escaped')
  if (block?.kind === 'table') {
    const below = offsets.lineEnd(block.end)
    const text = `\n${continuationOf(lines, block)}${markdown.slice(start, end)}`
    const move = [
      {start: skipBack(markdown, start), end, text: ''},
      {start: below, end: below, text}
    ]
    return because('is in a table cell', /^[ \t]*(?:\||$)/.test(rest) ? move : undefined)
  }
  if (outline.anchors.some((anchor) => anchor.line === line && offsets.offsetOf(anchor) === start))
    return because('has no block right above it')
  if (rest.replace(/[ \t]#+/, '').trim()) return because('does not end its line')
  if (!block?.inline || textRange(outline, block).end > offsets.lineEnd(line))
    return because('is in the middle of a paragraph')
  const before = [...markdown.slice(Math.max(start - 2, 0), start)].at(-1)
  return because(`has no space between it and "${before}"`, [{start, end: start, text: ' '}])
}
