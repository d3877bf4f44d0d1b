// Every place where a note spells another's name, with the ranges of that name and of its fragment.
import {parseLocalUrl, parseReference, splitWikilinks} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {htmlUrlsOf} from '../note/html-urls.js'
import type {Note} from '../note/note.js'
import type {Range, Splice} from '../note/offsets.js'
import {destinationOf, linkSpans} from '../note/spans.js'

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

export function mentionsOf(note: Note): Mention[] {
  const outline = note.borrow()
  const {markdown, offsets} = outline
  const mentions: Array<Mention | undefined> = []
  const uses = new Map<TokenBlock, number[]>()

  for (const {start, end, question, markdown: link} of linkSpans(outline)) {
    if (question.type === 'wikilink') {
      mentions.push(wikilink(note, start, end))
    } else if (link?.definition) {
      if (!uses.get(link.definition)?.push(start)) uses.set(link.definition, [start])
    } else if (link) {
      mentions.push(url(note, link.destination, question.url, [start]))
    }
  }
  for (const definition of outline.blocks.filter(({kind}) => kind === 'hidden')) {
    const destination = destinationOf(outline, definition)
    const mention = url(note, destination, destination.url, uses.get(definition) ?? [])
    mentions.push(mention && {...mention, definition: definition.line})
  }
  // A wikilink that a table has cut in two is still meant as one.
  for (const line of markdown.includes('[[') ? outline.rows : []) {
    const at = offsets.lineStart(line)
    for (const {start, end} of splitWikilinks(outline.lines[line - 1] ?? ''))
      mentions.push(wikilink(note, at + start, at + end))
  }
  for (const found of htmlUrlsOf(outline)) mentions.push(url(note, found, found.url, []))
  return mentions
    .filter((mention) => mention !== undefined)
    .sort((left, right) => left.range.start - right.range.start)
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
