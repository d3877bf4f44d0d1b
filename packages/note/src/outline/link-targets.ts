import {containersOf, type Heading, HeadingIndex} from '@blocklink/core/internal'
import type {Outline} from './outline.js'

export interface SourceHeading extends Heading {
  /** Its Markdown. */
  source: string
}

/** The headings and block ids of a note. They are kept when its far larger outline is not. */
export class LinkTargets {
  readonly headings: SourceHeading[]
  /** In the order of the note. */
  readonly ids: Set<string>
  /** Those of `ids` that are on the note's page. */
  readonly renderedIds: Set<string>
  /** The definition of one footnote stands in that of another. */
  readonly nestsFootnotes: boolean
  #headingIndex: HeadingIndex | undefined

  constructor(outline: Outline) {
    this.headings = outline.headings.map(({depth, text, written, isUnrendered, block}) => ({
      depth,
      text,
      written,
      isUnrendered,
      source: block.inline?.content ?? ''
    }))
    this.ids = new Set(outline.named.keys())
    let rendered = this.ids
    outline.named.forEach((block, id) => {
      if (outline.isRendered(block)) return
      if (rendered === this.ids) rendered = new Set(this.ids)
      rendered.delete(id)
    })
    this.renderedIds = rendered
    this.nestsFootnotes = outline.blocks.some(
      ({kind, parent}) =>
        kind === 'footnote' && containersOf(parent).some((outer) => outer.kind === 'footnote')
    )
  }

  get headingIndex(): HeadingIndex {
    this.#headingIndex ??= new HeadingIndex(this.headings)
    return this.#headingIndex
  }
}
