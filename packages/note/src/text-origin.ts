import type {Point} from '@blocklink/core'
import {countWhile, type Offsets, type Splice} from '@blocklink/core/internal'

/** Where a point of a changed text lies in the file. */
export type Origin = (point: Point) => Point

/** A function of its own, so that the result keeps no outline in memory. `splices` are in order. */
export function originAfter(
  splices: Splice[],
  after: Offsets,
  before: Offsets,
  outer: Origin
): Origin {
  const back = undo(splices)
  return (point) => outer(before.pointOf(back(after.offsetOf(point))))
}

/** From an offset after the splices to the one before them. */
function undo(splices: Splice[]): (offset: number) => number {
  let shift = 0
  const ends = splices.map(({start, end, text}) => {
    shift += end - start - text.length
    return {from: end - shift, shift}
  })
  return (offset) => offset + (ends[countWhile(ends, ({from}) => from <= offset) - 1]?.shift ?? 0)
}
