import {blockHtmlId} from '../blocks/html-id.js'
import type {Options} from '../contract/options.js'
import {type Heading, headingIds} from '../headings/heading.js'
import {HeadingIndex} from '../headings/heading-index.js'
import {blockOfFragment} from '../syntax/reference.js'
import type {NoteIndex} from './note-index.js'

/** A value, or a function that is called when the value is first needed. */
type Lazy<T> = T | (() => T)

/** The blocks, headings and HTML ids that links into one note can name. Far smaller than the note's index. */
export class LinkTargets {
  /** All block ids in the note's order, lower-cased and without the `^`. */
  readonly ids: ReadonlySet<string>
  /** The block ids that are on the note's page, which those in unreferenced footnotes are not. */
  readonly renderedIds: ReadonlySet<string>
  #headings: Lazy<readonly Heading[]>
  #htmlIds: Lazy<readonly string[]> | Set<string>
  #headingIndex: HeadingIndex | undefined
  #headingIds: {options: Options; list: string[]; set?: Set<string>} | undefined

  constructor(
    renderedIds: ReadonlySet<string>,
    headings: Lazy<readonly Heading[]>,
    htmlIds: Lazy<readonly string[]>,
    ids: ReadonlySet<string> = renderedIds
  ) {
    this.ids = ids
    this.renderedIds = renderedIds
    this.#headings = headings
    this.#htmlIds = htmlIds
  }

  /** Copies the targets out of an index, so that the index can be freed. */
  static of(index: NoteIndex): LinkTargets {
    const ids = new Set<string>()
    const rendered = new Set<string>()
    for (const {id, block, duplicateOf} of index.anchors) {
      if (!block || duplicateOf) continue
      ids.add(id)
      if (index.isRendered(block)) rendered.add(id)
    }
    const headings = index.headings.map(({depth, text, id, written, hasFootnote, isUnrendered}) => {
      return {depth, text, id, written, hasFootnote, isUnrendered}
    })
    return new LinkTargets(
      rendered,
      headings,
      index.htmlIds,
      ids.size > rendered.size ? ids : rendered
    )
  }

  get headings(): readonly Heading[] {
    if (typeof this.#headings === 'function') this.#headings = this.#headings()
    return this.#headings
  }

  get headingIndex(): HeadingIndex {
    this.#headingIndex ??= new HeadingIndex(this.headings)
    return this.#headingIndex
  }

  /** The ids that the author has set in raw HTML. */
  get htmlIds(): ReadonlySet<string> {
    const ids = this.#htmlIds
    this.#htmlIds = ids instanceof Set ? ids : new Set(typeof ids === 'function' ? ids() : ids)
    return this.#htmlIds
  }

  /** Returns the HTML id of each heading. */
  headingIds(options: Options): string[] {
    if (this.#headingIds?.options !== options)
      this.#headingIds = {options, list: headingIds(this.headings, options)}
    return this.#headingIds.list
  }

  /** Returns true if a heading or raw HTML has exactly this id. */
  hasId(id: string, options: Options): boolean {
    const list = this.headingIds(options)
    const cached = this.#headingIds as {set?: Set<string>}
    cached.set ??= new Set(list)
    return cached.set.has(id) || this.htmlIds.has(id)
  }

  /**
   * Returns the HTML id that a fragment names, if the page has it. With `bySource`, the fragment may
   * also spell a heading's Markdown instead of its text.
   */
  idOf(fragment: string, options: Options, bySource = true): string | undefined {
    const block = blockOfFragment(fragment)
    if (block !== undefined)
      return this.renderedIds.has(block) ? blockHtmlId(block, options) : undefined
    const position = this.headingIndex.find(fragment, bySource)
    if (position !== undefined && !this.headings[position]?.isUnrendered)
      return this.headingIds(options)[position]
    return this.htmlIds.has(fragment) ? fragment : undefined
  }
}
