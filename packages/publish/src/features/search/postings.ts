import {type Weighable, Weigher, weights} from './weigh.js'

/** The pages that have each term. A posting is the number of a page times `weights`, plus the term's weight there. */
export interface Postings {
  /** The key of each page, by its number. */
  pages: string[]
  /** The terms, sorted by their UTF-16 code units. */
  terms: string[]
  /** Where the postings of each term start in `all`, and where the last ones end. */
  starts: Uint32Array
  all: Uint32Array
}

const none: Postings = {pages: [], terms: [], starts: Uint32Array.of(0), all: new Uint32Array()}

/**
 * Returns the postings of some pages, reusing those that `old` has. Pages that are in both must be in the same order.
 */
export function updatePostings(old: Postings = none, weighables: Weighable[]): Postings {
  const pages = weighables.map(({key}) => key)
  if (pages.length === old.pages.length && pages.every((key, at) => key === old.pages[at]))
    return old
  const numbers = new Map(pages.map((key, number) => [key, number]))
  const renumbered = old.pages.map((key) => numbers.get(key) ?? -1)
  const kept = new Set(renumbered)
  const weigher = new Weigher()
  for (const [number, page] of weighables.entries())
    if (!kept.has(number)) weigher.add(number, page)
  const added = weigher.postings
  const addedTerms = [...added.keys()].sort()

  const all = new Uint32Array(
    [...added.values()].reduce((sum, list) => sum + list.length, old.all.length)
  )
  const terms: string[] = []
  const starts = [0]
  let length = 0
  // Both lists of terms are in order, and so are the postings of each term.
  for (let left = 0, right = 0; left < old.terms.length || right < addedTerms.length; ) {
    const [known, fresh] = [old.terms[left], addedTerms[right]]
    const term = (
      known === undefined || (fresh !== undefined && fresh < known) ? fresh : known
    ) as string
    const list = (term === fresh && added.get(addedTerms[right++] as string)) || []
    const start = old.starts[left] as number
    const end = term === known ? (old.starts[++left] as number) : start
    let next = 0
    for (let at = start; at < end; at++) {
      const posting = old.all[at] as number
      const page = renumbered[Math.floor(posting / weights)] as number
      if (page < 0) continue
      while (next < list.length && (list[next] as number) < page * weights)
        all[length++] = list[next++] as number
      all[length++] = page * weights + (posting % weights)
    }
    while (next < list.length) all[length++] = list[next++] as number
    if (length === starts.at(-1)) continue
    terms.push(term)
    starts.push(length)
  }
  return {pages, terms, starts: Uint32Array.from(starts), all: all.slice(0, length)}
}
