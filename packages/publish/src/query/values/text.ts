import {fileNameOf, labelOf, withoutNoteExtension} from '@blocklink/core/internal'
import {DateTime, Duration} from 'luxon'
import {checkLength, checkTime} from '../limits.js'
import {durationText} from './dates.js'
import {Fields, Link, Markup, type Piece, type Value} from './types.js'

/** How a language shows its values. */
export interface Style {
  /** The text for null. */
  empty: string
  date(date: DateTime): string
  /** True if each item of a list in a table's cell has its own line. */
  stacksLists: boolean
  /** True if the strings that are written in a query are Markdown. */
  rendersMarkdown: boolean
  /** True if a link inside a longer text is shown as a link. */
  findsLinks: boolean
}

/** Objects can contain themselves, as when a file's backlinks are files. */
const maxDepth = 4

/** Returns the words that stand for a link. */
export function linkLabel({target, name, fragment, label}: Link): string {
  if (label !== undefined || target === undefined) return label ?? name
  return labelOf({name: withoutNoteExtension(fileNameOf(target)), ...(fragment && {fragment})})
}

/** Returns a value as text, in which a link is a wikilink. With `isLabel`, a link is just its words. */
export function toText(value: Value, style: Style, isLabel = false, depth = 0): string {
  checkTime()
  const inner = (one: Value): string => toText(one, style, isLabel, depth + 1)
  if (value === null) return style.empty
  if (value instanceof Markup) return value.text
  if (value instanceof Link) return isLabel ? linkLabel(value) : wikilinkOf(value)
  if (value instanceof DateTime) return style.date(value)
  if (value instanceof Duration) return durationText(value)
  if (typeof value === 'function') return '<function>'
  if (value instanceof Fields && value.path !== undefined) return inner(Link.to(value.path))
  if (!(Array.isArray(value) || value instanceof Fields)) return String(value)
  if (depth >= maxDepth) return '…'
  if (Array.isArray(value)) return joinTexts(value.map(inner), ', ')
  const entries = value.entries().map(([key, one]) => `${key}: ${inner(one)}`)
  return `{ ${joinTexts(entries, ', ')} }`
}

export function joinTexts(texts: string[], separator: string): string {
  checkLength(texts.reduce((sum, {length}) => sum + length + separator.length, 0))
  return texts.join(separator)
}

function wikilinkOf(link: Link): string {
  const {target, name, key, fragment, isEmbed} = link
  // In brackets, a label that hides a name could lead to another note.
  if (target === undefined) return key === name.toLowerCase() ? `[[${name}]]` : name
  return `${isEmbed ? '!' : ''}[[${target}${fragment ? `#${fragment}` : ''}|${linkLabel(link)}]]`
}

/** Joins values as text. The parts that are Markdown stay so. */
export function concatenate(values: Value[], style: Style): Markup | string {
  const pieces = values.flatMap((value): Piece[] =>
    value instanceof Markup ? value.pieces : [{text: toText(value, style), isMarkdown: false}]
  )
  return values.some((value) => value instanceof Markup)
    ? new Markup(pieces)
    : joinTexts(
        pieces.map(({text}) => text),
        ''
      )
}

export function joinValues(values: Value[], separator: Value, style: Style): Markup | string {
  return concatenate(values.flatMap((value) => [separator, value]).slice(1), style)
}

/** Returns a link to a web page or, with `isImage`, a picture from the web. Another scheme makes just the label. */
export function webLink(address: string, label: string, isImage = false): Markup | string {
  const url = /^[a-z][a-z\d+.-]*:/i.test(address) ? address : `https://${address}`
  if (!/^(?:https?|mailto|tel):/i.test(url)) return label
  const parts = [isImage ? '![' : '[', label, '](', url, ')']
  return new Markup(
    parts.map((text, index) => ({text, isMarkdown: index % 2 === 0})),
    true
  )
}
