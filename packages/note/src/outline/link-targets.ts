import {type Heading, HeadingIndex} from '@blocklink/core/internal'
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
  #headingIndex: HeadingIndex | undefined

  constructor(outline: Outline) {
    this.headings = outline.headings.map(({depth, text, block}) => ({
      depth,
      text,
      source: block.inline?.content ?? ''
    }))
    this.ids = new Set(outline.named.keys())
  }

  get headingIndex(): HeadingIndex {
    this.#headingIndex ??= new HeadingIndex(this.headings)
    return this.#headingIndex
  }
}
