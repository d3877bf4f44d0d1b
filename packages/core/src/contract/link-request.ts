import type {EmbedStyle, Point, Reference} from './types.js'

/**
 * What directly contains a link: a paragraph, a table cell, inline markup such as emphasis
 * (`phrase`), a heading, or the label of another link.
 */
export type LinkPlace = 'paragraph' | 'cell' | 'phrase' | 'heading' | 'label'

/** A link, image or embed that an engine has found and wants resolved. */
export type LinkRequest = Point & {
  embed: boolean
  place: LinkPlace
  /** The depth of the last heading before the link, or 0 if there is none. */
  sectionDepth: number
} & (
    | {type: 'wikilink'; reference: Reference; style?: EmbedStyle | undefined}
    | {type: 'markdown'; url: string; alt?: string | undefined}
  )

/** Returns the place of the content of a link (`isLink`) or of other inline markup. */
export function placeInside(place: LinkPlace, isLink: boolean): LinkPlace {
  return isLink ? 'label' : place === 'paragraph' || place === 'cell' ? 'phrase' : place
}
