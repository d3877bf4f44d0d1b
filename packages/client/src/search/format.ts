// The files in `search/`. `docs/client.md` describes them.

/** The version that is written. The client also reads version 1, whose terms were made by other rules. */
export const indexVersion = 2

/** `index.json`. */
export interface Manifest {
  version: number
  pageCount: number
  /** The first term of each `terms-<n>.json`. Terms are in the order of their UTF-16 code units. */
  terms: string[]
  /** The `n` of each `pages-<n>.json`, in the order of their pages. */
  pages: number[]
  /** The number of the first page in each of those. */
  firstPages: number[]
  /** The numbers of the `words-<n>.json` that there are. */
  words: number[]
}

export interface SearchPage {
  url: string
  title: string
  /** With a line for each paragraph, heading and cell. */
  text: string
  /** From which line of `text` on an id in the HTML leads there, and the heading above. */
  places: Array<[line: number, id: string, heading: string]>
}

/** A term's weight on a page is at most this. Each entry of its list is a gap in page numbers times eight, plus that. */
export const topWeight = 7

/** Whether a term is long enough, and of a kind, for a typo in it to be told. */
export function mayBeMistyped(term: string): boolean {
  return term.length > 3 && !/^#|\d/.test(term)
}

/** Which list of words holds those that start as this one does. */
export function bucketOf(word: string): number {
  return word.charCodeAt(0) % 64
}
