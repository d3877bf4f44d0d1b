// Every place where a note spells another's name, with the ranges of that name and of its fragment.
import {
  parseLocalUrl,
  parseReference,
  type Range,
  type Splice,
  splice,
  splitWikilinks
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {destinationOf, htmlUrlsOf, linkSpans, type Note, Outline} from '@blocklink/note/internal'
import type {Store} from '../store.js'
import {rangeIn, readingOf} from './reading.js'

export interface Mention extends Spelling {
  note: Note
  /** `url`: in a Markdown link, a definition or raw HTML. */
  syntax: 'wikilink' | 'url'
  /** What stands between a wikilink's brackets, or the URL. */
  range: Range
  nameRange: Range
  fragmentRange: Range
  /** Where the links that it serves start. */
  uses: number[]
  /** The line on which it starts, if it is a definition. */
  definition?: number
}

/** Decoded. */
export interface Spelling {
  name: string
  fragment: string | undefined
}

export function mentionsOf(store: Store, note: Note): Mention[] {
  const mentions = read(note, note)
  const reading = readingOf(store, note)
  if (reading.text !== note.text) {
    // Publishing finds more links: in an admonition, or after a stray backtick in a comment.
    const starts = new Set(mentions.map(({range}) => range.start))
    for (const mention of read(note, reading))
      if (!starts.has(mention.range.start)) mentions.push(mention)
  }
  return mentions.sort((left, right) => left.range.start - right.range.start)
}

/** The mentions that a reading of the note has. */
function read(note: Note, reading: Note): Mention[] {
  const outline = withWholeCells(reading.borrow())
  const written = (range: Range): Range => rangeIn(note, reading, range)
  const mentions: Array<Mention | undefined> = []
  const uses = new Map<TokenBlock, number[]>()

  for (const span of linkSpans(outline)) {
    const {question, markdown: link} = span
    const {start, end} = written(span)
    if (question.type === 'wikilink') {
      mentions.push(wikilink(note, start, end))
    } else if (link?.definition) {
      if (!uses.get(link.definition)?.push(start)) uses.set(link.definition, [start])
    } else if (link) {
      mentions.push(url(note, written(link.destination), question.url, [start]))
    }
  }
  for (const definition of outline.blocks.filter(({kind}) => kind === 'hidden')) {
    const destination = destinationOf(outline, definition)
    const mention = url(note, written(destination), destination.url, uses.get(definition) ?? [])
    const {line} = reading.origin({line: definition.line, column: 1})
    mentions.push(mention && {...mention, definition: line})
  }
  for (const found of htmlUrlsOf(outline, true))
    mentions.push(url(note, written(found), found.url, []))
  return mentions.filter((mention) => mention !== undefined)
}

/**
 * A wikilink that a table has cut in two is still meant as one, and so are the cells that this
 * pushes off the row's end. With its `|` blanked, they are read as meant and every offset stays.
 */
function withWholeCells(outline: Outline): Outline {
  const {markdown, md} = outline
  const splices = (markdown.includes('[[') ? outline.rows : []).flatMap((line) => {
    const at = outline.offsets.lineStart(line)
    return splitWikilinks(outline.lines[line - 1] ?? '').map(({start, end}) => ({
      start: at + start,
      end: at + end,
      text: markdown.slice(at + start, at + end).replaceAll('|', '_')
    }))
  })
  return splices.length > 0 ? new Outline(splice(markdown, splices), md) : outline
}

function wikilink(note: Note, start: number, end: number): Mention | undefined {
  const {markdown} = note.borrow()
  const range = {start: markdown.indexOf('[[', start) + 2, end: end - 2}
  const value = markdown.slice(range.start, range.end)
  const reference = parseReference(value)
  if (!reference) return undefined
  const {name, fragment = ''} = reference
  const nameStart = range.start + value.indexOf(name)
  const fragmentStart = range.start + value.indexOf(fragment, value.indexOf('#') + 1)
  return {
    note,
    syntax: 'wikilink',
    name,
    fragment: reference.fragment,
    range,
    nameRange: {start: nameStart, end: nameStart + name.length},
    fragmentRange: {start: fragmentStart, end: fragmentStart + fragment.length},
    uses: [start]
  }
}

function url(note: Note, written: Range, value: string, uses: number[]): Mention | undefined {
  const parts = parseLocalUrl(value)
  if (!parts) return undefined
  const {markdown} = note.borrow()
  const margin = Number(markdown[written.start] === '<')
  const range = {start: written.start + margin, end: written.end - margin}
  const text = markdown.slice(range.start, range.end)
  return {
    note,
    syntax: 'url',
    name: parts.name,
    fragment: parts.fragment,
    range,
    nameRange: {start: range.start, end: range.start + text.search(/\?|(?<!&)#|$/)},
    fragmentRange: {start: range.start + text.search(/(?<!&)#|$/) + 1, end: range.end},
    uses
  }
}

/** The splices that give a mention another spelling. */
export function respell(mention: Mention, {name, fragment}: Spelling): Splice[] {
  const inBrackets = mention.note.outline.markdown[mention.range.start - 1] === '<'
  const encode = (text: string): string =>
    mention.syntax === 'wikilink'
      ? text
      : text.replace(
          inBrackets ? /[%?<>\\|]|&(?=\w+;)/g : /[ %?()<>\\|"']|&(?=\w+;)/g,
          (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`
        )

  const splices: Splice[] = []
  if (name !== mention.name)
    splices.push({...mention.nameRange, text: encode(name).replaceAll('#', '%23')})
  if (fragment && fragment !== mention.fragment) {
    const isEncoded = /%5e/i.test(
      mention.note.outline.markdown.slice(mention.fragmentRange.start, mention.fragmentRange.end)
    )
    splices.push({
      ...mention.fragmentRange,
      text: isEncoded ? encode(fragment).replace('^', '%5E') : encode(fragment)
    })
  }
  return splices
}
