import {type LinkRequest, Offsets} from '@blocklink/core/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Note} from '../note.js'
import {linkSpans} from '../outline/link-spans.js'
import {Outline} from '../outline/outline.js'
import {parserFor} from '../parser/parser.js'
import {type Scalar, scalarsOf} from './scalars.js'

/** A link in front matter. It is never an embed, even with a `!`. */
export type PropertyLink = LinkRequest & {
  /** The link's key. Nested keys are joined with dots. */
  property: string
  scalar: Scalar
}

/** Returns the values of a note's front matter, at any depth, that consist of one wikilink or Markdown link. */
export function propertyLinks(note: Note): PropertyLink[] {
  const written = note.text.slice(0, note.head.offset)
  if (!written.includes('[[') && !written.includes('](')) return []
  const offsets = new Offsets(written)

  return scalarsOf(note).flatMap((scalar) => {
    const value = scalar.value.trim()
    if (!/^!?\[.*[\])]$/.test(value)) return []
    const [span] = linkSpans(new Outline(value, parserFor('')))
    if (span?.start !== 0 || span.end !== value.length) return []
    const start = scalar.start + written.slice(scalar.start).search(/\S/)
    const property = scalar.keys.filter((key) => typeof key === 'string').join('.')
    return {...span.request, ...offsets.pointOf(start), embed: false, property, scalar}
  })
}

/** Returns the context to show for a link in front matter, such as `up: Tea`. */
export function propertySentence(link: PropertyLink): string {
  return `${link.property}: ${propertyLabel(link)}`
}

/** Returns the visible text of a link in front matter. */
export function propertyLabel({scalar}: PropertyLink): string {
  const outline = new Outline('', parserFor(''))
  return visibleText(outline.parseInline(scalar.value.trim().replace(/^!/, '')))
}
