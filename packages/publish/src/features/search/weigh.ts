import {eachWord, tagTerm, termOf, topWeight} from '@blocklink/client/internal'
import {copyOf} from '../../copy.js'
import {bytesOf, type Stashed} from '../../site/stash.js'

export const weights: number = topWeight + 1
/** The number of terms on a page of usual length. */
const usualLength = 600

/** The parts of a page from which its terms are taken. */
export interface Weighable {
  /** A key that changes when any other field does. */
  key: string
  title: string
  aliases: string[]
  tags: string[]
  /** The page's text, as JSON. */
  text: Stashed
}

interface Term {
  postings: number[]
  /** How often the term occurs on the page that is being weighed. */
  count: number
}

/**
 * Computes the weight of each term on each page. A term in the text gets up to 5 by BM25, and one in a name or a tag
 * gets more.
 */
export class Weigher {
  /** The postings of each term. */
  readonly postings: Map<string, number[]> = new Map()
  readonly #terms = new Map<string, Term>()
  /** The term for each word as it is written. This is cached, since normalizing a word is slow. */
  readonly #words = new Map<string, Term>()

  /** Pages must be added in the order of their numbers. */
  add(number: number, {title, aliases, tags, text}: Weighable): void {
    const first = number * weights
    const found: Term[] = []
    let length = 0
    eachWord(JSON.parse(bytesOf(text).toString()), (word) => {
      const term = this.#termOf(word)
      if (term.count++ === 0) found.push(term)
      length++
    })
    const damping = 1.2 * (0.25 + (0.75 * length) / usualLength)
    for (const term of found) {
      term.postings.push(first + Math.ceil((5 * term.count) / (term.count + damping)))
      term.count = 0
    }

    const raise = ({postings}: Term, weight: number): void => {
      if ((postings.at(-1) ?? -1) >= first) postings.pop()
      postings.push(first + weight)
    }
    eachWord(aliases.join(' '), (word) => raise(this.#termOf(word), topWeight - 1))
    eachWord(title, (word) => raise(this.#termOf(word), topWeight))
    for (const tag of tags) raise(this.#named(tagTerm(tag)), topWeight)
  }

  #termOf(word: string): Term {
    let term = this.#words.get(word)
    if (!term) {
      const copy = copyOf(word)
      term = this.#named(termOf(copy))
      this.#words.set(copy, term)
    }
    return term
  }

  #named(name: string): Term {
    let term = this.#terms.get(name)
    if (!term) {
      term = {postings: [], count: 0}
      this.#terms.set(name, term)
      this.postings.set(name, term.postings)
    }
    return term
  }
}
