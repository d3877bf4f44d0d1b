import type {Options} from '@blocklink/core'
import {
  blockHtmlId,
  blockOfFragment,
  type Heading,
  type HeadingIndex,
  headingIds
} from '@blocklink/core/internal'
import {
  conventionsOf,
  idsInHtml,
  type LinkTargets,
  type SourceHeading
} from '@blocklink/note/internal'

/** What a parser finds on a page. Few links need the headings or the ids in HTML, so those are read when one does. */
export interface Places {
  /** The ids of its blocks, lower-cased and without the `^`. */
  blocks: ReadonlySet<string>
  headings(): HeadingIndex
  /** Its pieces of raw HTML, if the parser is a host's. */
  html?: (() => string[]) | undefined
  /** The ids in its HTML, beside those in `html`. */
  htmlIds?: (() => Iterable<string>) | undefined
  /** What the outline finds on the page. It may spell a heading in another way. */
  outline(): LinkTargets
}

/** Why a link may not land, and what to do about it. */
export interface Doubt {
  cause: string
  suggestion: string
}

/** The places on one page where a link can land. */
export class Landing {
  readonly #options: Options
  readonly #places: Places
  #index: HeadingIndex | undefined
  #headingIds: string[] | undefined
  #headingIdSet: Set<string> | undefined
  #knownIds: Set<string> | undefined

  constructor(options: Options, places: Places) {
    this.#options = options
    this.#places = places
  }

  get blocks(): ReadonlySet<string> {
    return this.#places.blocks
  }

  get headings(): readonly Heading[] {
    return this.#headingIndex.headings
  }

  get headingIds(): string[] {
    this.#headingIds ??= headingIds(this.headings, this.#options)
    return this.#headingIds
  }

  /** The page's pieces of raw HTML, if a host has read it. */
  get html(): string[] | undefined {
    return this.#places.html?.()
  }

  get #headingIndex(): HeadingIndex {
    this.#index ??= this.#places.headings()
    return this.#index
  }

  /** The position of the heading that a fragment names. */
  findHeading(fragment: string): number | undefined {
    const position = this.#headingIndex.find(fragment, false)
    if (position !== undefined) return position
    const {headings, headingIndex} = this.#places.outline()
    const at = headingIndex.find(fragment, conventionsOf(this.#options.dialect).headingSources)
    if (at === undefined || headings === this.headings) return at
    // A host may move a footnote to the end of the page, with its headings.
    const twin = twinOf(headings, at, this.headings)
    if (twin !== undefined) return twin
    if (haveSameLevels(headings, this.headings)) return at
    // A host may drop the footnotes that nothing calls, with their headings.
    const rendered = headings.filter(({isUnrendered}) => !isUnrendered)
    const place = rendered.indexOf(headings[at] as SourceHeading)
    return place >= 0 && haveSameLevels(rendered, this.headings) ? place : undefined
  }

  /** The id in HTML that a fragment leads to. In a URL, an id that it spells out comes first. */
  idOf(fragment: string, isUrl = false): string | undefined {
    const block = blockOfFragment(fragment)
    if (block !== undefined)
      return this.blocks.has(block) ? blockHtmlId(block, this.#options) : undefined
    if (isUrl && (this.#hasHeadingId(fragment) || this.#hasHtmlId(fragment))) return fragment

    const position = this.findHeading(fragment)
    if (position !== undefined && !this.headings[position]?.isUnrendered)
      return this.headingIds[position]
    return this.#hasHtmlId(fragment) ? fragment : undefined
  }

  #hasHeadingId(id: string): boolean {
    this.#headingIdSet ??= new Set(this.headingIds)
    return this.#headingIdSet.has(id)
  }

  #hasHtmlId(id: string): boolean {
    this.#knownIds ??= new Set([
      ...(this.#places.htmlIds?.() ?? []),
      ...idsInHtml(this.html?.join('') ?? '')
    ])
    return this.#knownIds.has(id)
  }
}

export function haveSameLevels(left: readonly Heading[], right: readonly Heading[]): boolean {
  if (left === right) return true
  return left.length === right.length && left.every(({depth}, at) => depth === right[at]?.depth)
}

/** Where `from[at]` is in `to`. Nothing, unless both lists have equally many headings with its text and depth. */
export function twinOf(
  from: readonly Heading[],
  at: number,
  to: readonly Heading[]
): number | undefined {
  const {text, depth} = from[at] as Heading
  const hasAll = from.length === to.length
  const [ours = [], theirs = []] = [from, to].map((headings) =>
    headings.flatMap((other, index) =>
      other.text === text && other.depth === depth && (hasAll || !other.isUnrendered) ? index : []
    )
  )
  return ours.length === theirs.length ? theirs[ours.indexOf(at)] : undefined
}
