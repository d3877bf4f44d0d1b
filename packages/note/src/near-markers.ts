import {
  addTo,
  blockAt,
  ensure,
  idPattern,
  isEscaped,
  type NoteIndex,
  Offsets,
  type Range,
  Slot
} from '@blocklink/core/internal'

/** A `^id` in a note that names no block. */
export interface NearMarker extends Range {
  line: number
  /** Why it is not a marker, as the end of a sentence that starts with "it". */
  cause: string
  /** Set if there is exactly one way to make it a marker: to move it below its table, or to add a space. */
  fix?: 'move' | 'space' | undefined
}

/** A note's text, with the offsets of each `^id` that is not in a link's fragment or a footnote's label. */
interface Carets {
  text: string
  offsets: Offsets
  byId: Map<string, number[]>
}

const cache = new Slot<NoteIndex, Carets>()

/** Finds the place in a note where an id comes closest to being a marker. */
export function nearMarker(index: NoteIndex, id: string): NearMarker | undefined {
  const carets = ensure(cache, index, () => findCarets(index.lines.join('\n')))
  // An exponent such as `^2` may occur many times, and then there is no single fix.
  const found = (carets.byId.get(id) ?? [])
    .slice(0, 20)
    .map((start) => explain(index, carets, {start, end: start + id.length + 1}))
  const [best = found[0], other] = found.filter(({fix}) => fix)
  return other && best ? {...best, fix: undefined} : best
}

function findCarets(text: string): Carets {
  const byId = new Map<string, number[]>()
  for (const {1: id = '', index} of text.matchAll(
    new RegExp(String.raw`(?<![#[])\^(${idPattern})`, 'g')
  ))
    addTo(byId, id.toLowerCase(), index)
  return {text, offsets: new Offsets(text), byId}
}

function explain(
  {blocks, anchors}: NoteIndex,
  {text, offsets}: Carets,
  {start, end}: Range
): NearMarker {
  const {line, column} = offsets.pointOf(start)
  const block = blockAt(blocks, line)
  const before = text.slice(offsets.lineStart(block?.line ?? line), start)
  const rest = text.slice(end, offsets.lineEnd(line))
  const after = text.slice(end, offsets.lineEnd(block?.end ?? line))
  const isInside = (mark: RegExp): boolean =>
    (before.match(mark)?.length ?? 0) % 2 === 1 && after.search(mark) >= 0
  const because = (cause: string, fix?: NearMarker['fix']): NearMarker => ({
    start,
    end,
    line,
    cause,
    fix
  })

  if (block?.kind === 'code' || isInside(/`+/g)) return because('is in code')
  if (isInside(/\$+/g)) return because('is in a formula')
  if (block?.kind === 'html') return because('is in raw HTML')
  if (isEscaped(text, start)) return because('is escaped')
  if (block?.kind === 'table')
    return because('is in a table cell', /^[ \t]*(?:\||$)/.test(rest) ? 'move' : undefined)
  if (anchors.some((anchor) => anchor.line === line && anchor.column === column))
    return because('has no block right above it')
  if (rest.replace(/[ \t]#+/, '').trim()) return because('does not end its line')
  // Only other markers, or a heading's underline, may follow a marker in its block.
  const endsBlock = !/[^\s>=-]/.test(after.slice(rest.length).replace(/\^[\w-]+/g, ''))
  if (!endsBlock || (block?.kind !== 'paragraph' && block?.kind !== 'heading'))
    return because('is in the middle of a paragraph')
  const character = [...before.slice(-2)].at(-1)
  return because(`has no space between it and "${character}"`, 'space')
}
