import {slug} from 'github-slugger'
import {type Heading, headingIds, headingTitle} from './heading.js'
import {headingsOfFragment} from './reference.js'

/** Finds a note's headings by fragment. */
export class HeadingIndex {
  readonly headings: readonly Heading[]
  /** Positions in `headings`, by text, by exact key and by loose key. */
  readonly #spelled = new Map<string, number[]>()
  readonly #exact = new Map<string, number[]>()
  #loose: Map<string, number[]> | undefined
  #ends: number[] | undefined
  readonly #found = new Map<string, number | undefined>()

  constructor(headings: readonly Heading[]) {
    this.headings = headings
    for (const [index, {text}] of headings.entries()) {
      add(this.#spelled, text, index)
      add(this.#exact, exactKey(text), index)
    }
  }

  /** The position of the heading that `A#B` names. */
  find(fragment: string): number | undefined {
    if (!this.#found.has(fragment)) {
      const path = headingsOfFragment(fragment)
      // A `#` may also be part of one heading, as in `C# basics`.
      this.#found.set(
        fragment,
        (path.length > 1 ? this.#search(path) : undefined) ?? this.#search([fragment])
      )
    }
    return this.#found.get(fragment)
  }

  #search(path: string[]): number | undefined {
    // `C` and `C++` share a slug: prefer the headings that were spelled out.
    return (
      this.#walk(path.map((part) => this.#spelled.get(part) ?? this.#matches(part))) ??
      this.#walk(path.map((part) => this.#matches(part)))
    )
  }

  /** The first position in the last list that lies under one from each list before. */
  #walk([list = [], ...rest]: number[][], start = 0, end = Infinity): number | undefined {
    for (let at = firstFrom(list, start); (list[at] ?? end) < end; at++) {
      const index = list[at] as number
      if (rest.length === 0) return index
      this.#ends ??= sectionEnds(this.headings)
      const found = this.#walk(rest, index + 1, this.#ends[index])
      if (found !== undefined) return found
    }
    return undefined
  }

  #matches(text: string): number[] {
    const exact = this.#exact.get(exactKey(text))
    if (exact) return exact
    if (!this.#loose) {
      this.#loose = new Map()
      const ids = headingIds(this.headings, {dialect: {customHeadingIds: true}})
      for (const [index, id] of ids.entries()) add(this.#loose, `#${id}`, index)
      for (const [index, {text}] of this.headings.entries()) add(this.#loose, looseKey(text), index)
    }
    return this.#loose.get(`#${text}`) ?? this.#loose.get(looseKey(text)) ?? []
  }
}

/** For each heading, the position of the first one after its section. */
function sectionEnds(headings: readonly Heading[]): number[] {
  const ends = headings.map((_, index) => index + 1)
  for (let index = headings.length - 1; index >= 0; index--) {
    const {depth} = headings[index] as Heading
    let end = index + 1
    while ((headings[end]?.depth ?? 0) > depth) end = ends[end] as number
    ends[index] = end
  }
  return ends
}

/** Where in a sorted list the values from `start` on begin. */
function firstFrom(sorted: number[], start: number): number {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as number) < start) low = middle + 1
    else high = middle
  }
  return low
}

function exactKey(text: string): string {
  const title = headingTitle(text).normalize('NFC').trim()
  return slug(title) || title
}

/** Obsidian writes a space for each of `# | ^ : \`, and hosts differ in what they make a hyphen. */
function looseKey(text: string): string {
  return exactKey(text).replace(/[-_]/g, '') || text
}

function add(map: Map<string, number[]>, key: string, index: number): void {
  const list = map.get(key)
  if (list) list.push(index)
  else map.set(key, [index])
}
