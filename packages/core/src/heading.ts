import {slug} from 'github-slugger'
import type {Options} from './options.js'
import {headingsOfFragment} from './reference.js'

/** A heading as a reader sees it. */
export interface Heading {
  depth: number
  /** Without markup or marker. */
  text: string
  /** The id that the host has given it, where that is known. */
  id?: string | undefined
}

const customId = /\s*\\?\{#([^\s{}]+)[^{}]*\}\s*$/

/** A heading's text without its `{#id}`. */
export function headingTitle(text: string): string {
  return text.replace(customId, '')
}

/** The ids of a page's headings, in order: the second `Y` is `y-1`. */
export function headingIds(headings: readonly Heading[], options: Options): string[] {
  const toSlug = options.slug ?? slug
  const repeats = new Map<string, number>()

  return headings.map(({text, id}) => {
    const given = id ?? (options.dialect?.customHeadingIds ? customId.exec(text)?.[1] : undefined)
    if (given !== undefined) return given
    const base = toSlug(text)
    let result = base
    while (repeats.has(result)) {
      const count = (repeats.get(base) ?? 0) + 1
      repeats.set(base, count)
      result = `${base}-${count}`
    }
    repeats.set(result, 0)
    return result
  })
}

/** The id of a page's `count`th embedded heading. It leaves the page's own slugs free. */
export function embeddedHeadingId(count: number, text: string): string {
  return `embed-${count}--${slug(headingTitle(text))}`
}

/** Finds a note's headings by fragment. */
export class HeadingIndex {
  readonly headings: readonly Heading[]
  /** Positions in `headings`, by exact key and then by loose key. */
  readonly #exact = new Map<string, number[]>()
  #loose: Map<string, number[]> | undefined

  constructor(headings: readonly Heading[]) {
    this.headings = headings
    for (const [index, {text}] of headings.entries()) add(this.#exact, exactKey(text), index)
  }

  /** The position of the heading that `A#B` names. */
  find(fragment: string): number | undefined {
    const path = headingsOfFragment(fragment)
    // A `#` may also be part of one heading, as in `C# basics`.
    return (path.length > 1 ? this.#walk(path, 0) : undefined) ?? this.#matches(fragment)[0]
  }

  /** The position of the first heading after the section that starts at `index`. */
  sectionEnd(index: number): number {
    const depth = this.headings[index]?.depth ?? 0
    let end = index + 1
    while ((this.headings[end]?.depth ?? 0) > depth) end++
    return end
  }

  #walk([part = '', ...rest]: string[], start: number, end = Infinity): number | undefined {
    for (const index of this.#matches(part)) {
      if (index < start || index >= end) continue
      const found = rest.length > 0 ? this.#walk(rest, index + 1, this.sectionEnd(index)) : index
      if (found !== undefined) return found
    }
    return undefined
  }

  #matches(text: string): number[] {
    const exact = this.#exact.get(exactKey(text))
    if (exact) {
      // `C` and `C++` share a slug: prefer the heading that was spelled out.
      const spelled = exact.filter((index) => this.headings[index]?.text === text)
      return spelled.length > 0 ? [...new Set([...spelled, ...exact])] : exact
    }
    if (!this.#loose) {
      this.#loose = new Map()
      const ids = headingIds(this.headings, {dialect: {customHeadingIds: true}})
      for (const [index, id] of ids.entries()) add(this.#loose, `#${id}`, index)
      for (const [index, {text}] of this.headings.entries()) add(this.#loose, looseKey(text), index)
    }
    return this.#loose.get(`#${text}`) ?? this.#loose.get(looseKey(text)) ?? []
  }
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
