import {countWhile, fold} from '@blocklink/core/internal'

/** How many neighbours are compared on each side of a word, in each order. */
const reach = 24

interface Entry {
  key: string
  word: string
}

/**
 * Finds the word that a mistyped one was meant to be. A typo leaves the start or the end whole, so
 * only neighbours in forward and in backward order are compared, and a search is logarithmic.
 */
export class Nearest {
  readonly #orders: Entry[][]

  constructor(words: Iterable<string>) {
    // Of words that differ only in letter case, the same one is found whatever their order.
    const list = [...new Set(words)].sort()
    // One order of a few words has them all within reach.
    this.#orders = (list.length > reach ? [fold, backward] : [fold]).map((keyOf) =>
      list
        .map((word) => ({key: keyOf(word), word}))
        .sort((left, right) => (left.key < right.key ? -1 : left.key > right.key ? 1 : 0))
    )
  }

  find(word: string, accept?: (word: string) => boolean): string | undefined {
    let best: string | undefined
    let limit = Math.max(1, Math.floor(word.length / 3)) + 1

    for (const [order, entries] of this.#orders.entries()) {
      const key = order === 0 ? fold(word) : backward(word)
      const low = countWhile(entries, (other) => other.key < key)
      for (let at = Math.max(low - reach, 0); at < Math.min(low + reach, entries.length); at++) {
        const {key: other, word: candidate} = entries[at] as Entry
        if (Math.abs(other.length - key.length) >= limit) continue
        const steps = distance(key, other, limit)
        if (steps < limit && steps < key.length && accept?.(candidate) !== false) {
          best = candidate
          limit = steps
        }
      }
    }
    return best
  }
}

function backward(word: string): string {
  return [...fold(word)].reverse().join('')
}

/**
 * Returns the Levenshtein distance, or `limit` as soon as that is certain to be reached. A library would put the
 * plugins over their size limit in a browser.
 */
function distance(left: string, right: string, limit: number): number {
  const row: number[] = []
  for (let index = 0; index <= right.length; index++) row.push(index)
  for (let at = 0; at < left.length; at++) {
    // A cell that is `limit` or more from the diagonal cannot be on a shorter path.
    const first = Math.max(at + 1 - limit, 0)
    let diagonal = row[first - 1] ?? limit
    let last = first > 0 ? limit : at
    let least = limit
    for (let index = first; index <= Math.min(at + limit, right.length); index++) {
      const above = row[index] as number
      last = Math.min(last + 1, above + 1, diagonal + (left[at] === right[index - 1] ? 0 : 1))
      least = Math.min(least, last)
      diagonal = above
      row[index] = last
    }
    if (least >= limit) return limit
  }
  return row[right.length] as number
}
