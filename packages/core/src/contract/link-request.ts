import type {EmbedStyle, Point, Reference} from './types.js'

/** Where a link stands: right in a paragraph or cell, in emphasis, a heading, or a link's label. */
export type LinkPlace = 'paragraph' | 'cell' | 'phrase' | 'heading' | 'label'

/** A link, image or embed that an engine found. */
export type LinkRequest = Point & {
  embed: boolean
  place: LinkPlace
  /** The depth of the last heading before it, or 0. */
  sectionDepth: number
} & (
    | {type: 'wikilink'; reference: Reference; style?: EmbedStyle | undefined}
    | {type: 'markdown'; url: string; alt?: string | undefined}
  )

/** The place of what stands inside a link's label, or inside other inline markup. */
export function placeInside(place: LinkPlace, isLink: boolean): LinkPlace {
  return isLink ? 'label' : place === 'paragraph' || place === 'cell' ? 'phrase' : place
}
