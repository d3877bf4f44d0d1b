// Ranks tags for a note by the notes that are most like it, and by the words of the tags themselves.
import {compareText, ensure, fileNameOf, fold, folderOf} from '@blocklink/core/internal'
import {isTag, type Note, plainRuns, readProse} from '@blocklink/note/internal'
import {wordsOf} from './words.js'

/** A tag, with a score between 0 and 1. */
export interface RankedTag {
  tag: string
  score: number
}

/** A note's tags, and how often each word occurs in the rest of it. */
export interface WordBag {
  path: string
  tags: string[]
  counts: Map<string, number>
}

/** The number of most similar notes that vote. */
const voters = 10
/** The weight of a vote for no tag, so that barely similar notes give low scores. */
const doubt = 0.01
/** A tag with a lower score is no better than a guess. */
const minScore = 0.05
/** The share of a score that depends on whether the note contains the tag's words. */
const namedShare = 0.3
/** A word in a title or a folder's name counts as this many words of the text. */
const titleWeight = 3

export function bagOf(note: Note): WordBag {
  const outline = note.borrow()
  const {path, title} = note
  const counts = new Map<string, number>()
  const add = (text: string, weight: number): void => {
    for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + weight)
  }
  add(
    plainRuns(outline)
      .map(({start, end}) => outline.markdown.slice(start, end))
      .join('\n'),
    1
  )
  for (const link of outline.links)
    if (link.type === 'wikilink' && !link.embed) add(fileNameOf(link.reference.name), 1)
  add(`${title}\n${folderOf(path)}`, titleWeight)
  return {path, tags: readProse(note).tags, counts}
}

/** The words of a vault's notes, each weighted by how few notes have it. */
export class TagRanker {
  readonly #bags: WordBag[]
  readonly #spread = new Map<string, number>()
  readonly #vectors = new Map<WordBag, Map<string, number>>()

  constructor(bags: WordBag[]) {
    this.#bags = bags
    for (const {counts} of bags)
      for (const word of counts.keys()) this.#spread.set(word, (this.#spread.get(word) ?? 0) + 1)
  }

  /** Returns the other notes' tags that suit a note, with the best first. The note's own tags are ignored. */
  known(bag: WordBag): RankedTag[] {
    const others = this.#bags.filter((other) => other !== bag && other.tags.length > 0)
    const nearest = others
      .map((other) => ({tags: other.tags, weight: this.#likeness(bag, other) ** 2}))
      .sort((left, right) => right.weight - left.weight)
      .slice(0, voters)
    const total = nearest.reduce((sum, {weight}) => sum + weight, doubt)

    const scores = new Map<string, RankedTag>()
    for (const tag of others.flatMap(({tags}) => tags)) {
      if (!scores.has(fold(tag)))
        scores.set(fold(tag), {tag, score: namedShare * this.#namedness(bag, tag)})
    }
    for (const {tags, weight} of nearest) {
      for (const key of new Set(tags.map(fold)))
        (scores.get(key) as RankedTag).score += ((1 - namedShare) * weight) / total
    }
    return ranked([...scores.values()].filter(({score}) => score >= minScore))
  }

  /** Returns the words that distinguish a note and that occur in it more than once. */
  fresh(bag: WordBag): RankedTag[] {
    const words = [...this.#vectorOf(bag)].filter(
      ([word]) => (bag.counts.get(word) ?? 0) > 1 && isTag(word)
    )
    return ranked(words.map(([tag, score]) => ({tag, score})))
  }

  /** Returns how well a note's words match the last part of a tag, from 0 to 1. */
  #namedness({counts}: WordBag, tag: string): number {
    const words = wordsOf(fileNameOf(tag).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))
    const least = Math.min(
      ...words.map((word) => (counts.get(word) ?? 0) + (counts.get(`${word}s`) ?? 0))
    )
    return words.length > 0 ? least / (least + 1) : 0
  }

  #likeness(left: WordBag, right: WordBag): number {
    const theirs = this.#vectorOf(right)
    let sum = 0
    for (const [word, weight] of this.#vectorOf(left)) sum += weight * (theirs.get(word) ?? 0)
    return sum
  }

  /** Returns a note's TF-IDF vector, normalized to a length of 1. */
  #vectorOf(bag: WordBag): Map<string, number> {
    return ensure(this.#vectors, bag, () => {
      const weights = [...bag.counts].map(([word, count]): [string, number] => [
        word,
        (1 + Math.log(count)) * Math.log((this.#bags.length + 1) / (this.#spread.get(word) ?? 1))
      ])
      const length = Math.sqrt(weights.reduce((sum, [, weight]) => sum + weight ** 2, 0)) || 1
      return new Map(weights.map(([word, weight]) => [word, weight / length]))
    })
  }
}

function ranked(tags: RankedTag[]): RankedTag[] {
  return tags
    .filter(({score}) => score > 0)
    .sort((left, right) => right.score - left.score || compareText(left.tag, right.tag))
}
