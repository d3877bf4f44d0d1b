import type {Point, Reference} from '@blocklink/core'

/** A character in one of some siblings, which is a text. */
export interface Spot {
  child: number
  index: number
}

/** A wikilink among siblings, from its first bracket to its last. */
export interface Match {
  first: Spot
  last: Spot
  reference: Reference
  point: Point | undefined
  /** A `!` before it was escaped. */
  plain?: boolean
}

/** What a search came to. `tangled`: an engine has read a wikilink and what is around it as one. */
export interface Matches {
  matches: Match[]
  tangled: boolean
}
