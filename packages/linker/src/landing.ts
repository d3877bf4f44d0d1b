import type {Options} from '@blocklink/core'
import {
  blockHtmlId,
  blockOfFragment,
  type Heading,
  HeadingIndex,
  headingIds
} from '@blocklink/core/internal'

/** The places on one page where a link can land. */
export class Landing {
  /** The ids of its blocks, lower-cased and without the `^`. */
  readonly blocks: ReadonlySet<string>
  readonly #options: Options
  readonly #read: () => readonly Heading[]
  readonly #htmlIds: () => Iterable<string>
  /** The outline's headings, if they are the same ones. They may spell a text in another way. */
  readonly #outlineIndex: HeadingIndex | undefined
  #index: HeadingIndex | undefined
  #headingIds: string[] | undefined
  #knownIds: Set<string> | undefined

  /** Few links need the headings or the ids in HTML, so those are read when one does. */
  constructor(
    options: Options,
    found: {
      blocks: ReadonlySet<string>
      headings(): readonly Heading[]
      htmlIds(): Iterable<string>
      outlineIndex?: HeadingIndex | undefined
    }
  ) {
    this.#options = options
    this.blocks = found.blocks
    this.#read = found.headings
    this.#htmlIds = found.htmlIds
    this.#outlineIndex = found.outlineIndex
  }

  get headings(): readonly Heading[] {
    return this.#headingIndex.headings
  }

  get headingIds(): string[] {
    this.#headingIds ??= headingIds(this.headings, this.#options)
    return this.#headingIds
  }

  get #headingIndex(): HeadingIndex {
    this.#index ??= new HeadingIndex(this.#read())
    return this.#index
  }

  /** The position of the heading that a fragment names. */
  findHeading(fragment: string): number | undefined {
    return this.#outlineIndex?.find(fragment) ?? this.#headingIndex.find(fragment)
  }

  /** The id in HTML that a fragment leads to. */
  idOf(fragment: string): string | undefined {
    const block = blockOfFragment(fragment)
    if (block !== undefined)
      return this.blocks.has(block) ? blockHtmlId(block, this.#options) : undefined

    const position = this.findHeading(fragment)
    if (position !== undefined && !this.headings[position]?.isUnrendered)
      return this.headingIds[position]
    this.#knownIds ??= new Set(this.#htmlIds())
    return this.#knownIds.has(fragment) ? fragment : undefined
  }
}
