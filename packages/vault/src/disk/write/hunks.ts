import {type Splice, splice} from '@blocklink/core/internal'

/** A range of whole lines that change, without the last line's ending. */
export interface Hunk {
  /** The offset of the lines in the text before the change. */
  at: number
  before: string
  after: string
}

/** Returns the lines that some splices change. */
export function hunksOf(text: string, splices: Splice[]): Hunk[] {
  const groups: Array<{start: number; end: number; splices: Splice[]}> = []
  for (const one of splices.toSorted((left, right) => left.start - right.start)) {
    const last = groups.at(-1)
    const group =
      last && one.start <= last.end ? last : {start: one.start, end: one.end, splices: []}
    if (group !== last) groups.push(group)
    group.splices.push(one)
    group.end = Math.max(group.end, one.end)
    while (!isLineEdge(text[group.start - 1])) group.start--
    while (!isLineEdge(text[group.end])) group.end++
  }
  return groups.map((group) => ({
    at: group.start,
    before: text.slice(group.start, group.end),
    after: splice(text, group.splices, group)
  }))
}

export function applyHunks(text: string, hunks: Hunk[]): string {
  return splice(
    text,
    hunks.map(({at, before, after}) => ({start: at, end: at + before.length, text: after}))
  )
}

export function reversedHunks(hunks: Hunk[]): Hunk[] {
  let shift = 0
  return hunks.map(({at, before, after}) => {
    const hunk = {at: at + shift, before: after, after: before}
    shift += after.length - before.length
    return hunk
  })
}

/**
 * Applies hunks to a text that has been edited since they were planned. Returns undefined unless the lines of each hunk
 * are already changed, or still occur as often as they did.
 */
export function mergeHunks(text: string, hunks: Hunk[]): string | undefined {
  const found: Hunk[] = []
  for (const {before, after} of hunks) {
    const alike = hunks.filter((hunk) => hunk.before === before)
    const [old, changed] = [offsetsOf(before, text), offsetsOf(after, text)]
    if (old.length === 0 && changed.length > 0) continue
    if (
      old.length !== alike.length ||
      changed.length > 0 ||
      alike.some((hunk) => hunk.after !== after)
    )
      return undefined
    for (const at of old) found.push({at, before, after})
  }
  return applyHunks(text, found)
}

/** Returns the offsets at which some whole lines occur in a text. */
function offsetsOf(lines: string, text: string): number[] {
  const offsets: number[] = []
  for (let at = lines ? text.indexOf(lines) : -1; at >= 0; at = text.indexOf(lines, at + 1)) {
    if (isLineEdge(text[at - 1]) && isLineEdge(text[at + lines.length])) offsets.push(at)
  }
  return offsets
}

function isLineEdge(character: string | undefined): boolean {
  return character === undefined || character === '\n' || character === '\r'
}
