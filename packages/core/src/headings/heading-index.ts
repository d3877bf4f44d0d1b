import {slug} from '#slug'
import {fold} from '../links/path.js'
import {addTo} from '../maps.js'
import {headingsOfFragment} from '../syntax/reference.js'
import {countWhile} from '../text/offsets.js'
import {type Heading, headingIds, headingTitle} from './heading.js'

/** Finds a note's headings by fragment. */
export class HeadingIndex {
  readonly headings: readonly Heading[]
  /** These map a heading's text, exact key, loose key and Markdown to its positions in `headings`. */
  #spelled: Map<string, number[]> | undefined
  #exact: Map<string, number[]> | undefined
  #loose: Map<string, number[]> | undefined
  #written: Map<string, number[]> | undefined
  #exactKeys: string[] | undefined
  #ends: number[] | undefined
  #found: Map<string, number | undefined> | undefined

  constructor(headings: readonly Heading[]) {
    this.headings = headings
  }

  /** Returns the position of the heading that a fragment names by its text or, with `bySource`, by its Markdown. */
  find(fragment: string, bySource = true): number | undefined {
    return this.#findText(fragment) ?? (bySource ? this.#findSource(fragment) : undefined)
  }

  #findSource(fragment: string): number | undefined {
    this.#written ??= this.#indexBy(({text, written = text}) => sourceKey(written))
    const matches = (part: string): number[] => {
      const found = sourceKey(part) ? this.#written?.get(sourceKey(part)) : undefined
      return found ?? this.#matches(part)
    }
    const path = headingsOfFragment(fragment)
    return (path.length > 1 ? this.#walk(path.map(matches)) : undefined) ?? matches(fragment)[0]
  }

  #findText(fragment: string): number | undefined {
    // Most links spell out a heading exactly, and a short list needs no index.
    const isSimple = this.headings.length <= 64 && !fragment.includes('#')
    const spelled = isSimple ? this.headings.findIndex(({text}) => text === fragment) : -1
    if (spelled >= 0) return spelled

    this.#found ??= new Map()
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
    this.#spelled ??= this.#indexBy(({text}) => text)
    // `C` and `C++` have the same slug, so headings with the exact text are tried first.
    return (
      this.#walk(path.map((part) => this.#spelled?.get(part) ?? this.#matches(part))) ??
      this.#walk(path.map((part) => this.#matches(part)))
    )
  }

  /** Returns the first position in the last list that is nested under a position from each earlier list. */
  #walk([list = [], ...rest]: number[][], start = 0, end = Infinity): number | undefined {
    for (let at = countWhile(list, (index) => index < start); (list[at] ?? end) < end; at++) {
      const index = list[at] as number
      if (rest.length === 0) return index
      this.#ends ??= sectionEnds(this.headings)
      const found = this.#walk(rest, index + 1, this.#ends[index])
      if (found !== undefined) return found
    }
    return undefined
  }

  #indexBy(keyOf: (heading: Heading, position: number) => string): Map<string, number[]> {
    const index = new Map<string, number[]>()
    this.headings.forEach((heading, position) => {
      addTo(index, keyOf(heading, position), position)
    })
    return index
  }

  #matches(text: string): number[] {
    this.#exactKeys ??= this.headings.map((heading) => exactKey(heading.text))
    const keys = this.#exactKeys
    this.#exact ??= this.#indexBy((_, at) => keys[at] as string)
    const key = exactKey(text)
    const exact = this.#exact.get(key)
    if (exact) return exact
    if (!this.#loose) {
      this.#loose = this.#indexBy((heading, at) => looseKey(keys[at] as string, heading.text))
      // A link may spell the id that the host gives a heading, or the one that GitHub would.
      const spellings = this.headings.some(({id}) => id !== undefined)
        ? [this.headings, this.headings.map((one) => ({...one, id: undefined}))]
        : [this.headings]
      for (const headings of spellings) {
        const ids = headingIds(headings, {dialect: {customHeadingIds: true}})
        for (const [index, id] of ids.entries())
          if (!this.#loose.has(`#${id}`)) this.#loose.set(`#${id}`, [index])
      }
    }
    return this.#loose.get(`#${text}`) ?? this.#loose.get(looseKey(key, text)) ?? []
  }
}

/** Returns, for each heading, the position of the first heading after its section. */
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

function exactKey(text: string): string {
  const title = headingTitle(text).normalize('NFC').trim()
  return slug(title) || title
}

/** Obsidian writes a space for each of `# | ^ : \`, and hosts differ in which characters become hyphens. */
function looseKey(exact: string, text: string): string {
  return exact.replace(/[-_]/g, '') || text
}

/** Obsidian compares a link with a heading's Markdown, and treats all punctuation as spaces. */
function sourceKey(text: string): string {
  return fold(text)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()
}
