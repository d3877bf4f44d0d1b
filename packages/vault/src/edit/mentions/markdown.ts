// Finds the mentions of other files in Markdown. Offsets refer to a note's `markdown`, like those of its
// outline.
import {
  addTo,
  containersOf,
  escapeLineStart,
  escapeText,
  labelOf,
  parseReference,
  queryStart,
  type Range,
  readPrefix,
  type Splice,
  splice,
  splitWikilinks
} from '@blocklink/core/internal'
import {parseLink} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {
  destinationOf,
  type LinkSpan,
  linkSpans,
  type Note,
  Outline,
  urlsInRawHtml
} from '@blocklink/note/internal'
import type {Store} from '../../store.js'
import {rangeIn, readingOf} from '../reading.js'
import type {Mention, Spelling} from './mention.js'

/** With `isPlain`, the text that replaces a removed link is not escaped, as is right for front matter. */
export function mentionsInMarkdown(store: Store, note: Note, isPlain = false): Mention[] {
  const mentions = read(note, note, isPlain)
  const reading = readingOf(store, note)
  if (reading.text !== note.text) {
    // The published note may have more links: in an admonition, or after a stray backtick in a comment.
    const starts = new Set(mentions.map(({range}) => range.start))
    for (const mention of read(note, reading, isPlain))
      if (!starts.has(mention.range.start)) mentions.push(mention)
  }
  return mentions.sort((left, right) => left.range.start - right.range.start)
}

/** Returns the mentions in one version of a note, with their ranges in the note as it is written. */
function read(note: Note, reading: Note, isPlain: boolean): Mention[] {
  const outline = withWholeCells(reading.borrow())
  const {markdown} = note.borrow()
  const source = {from: note.path, markdown}
  const written = (range: Range): Range => rangeIn(note, reading, range)
  const mentions: Array<Mention | undefined> = []
  const uses = new Map<TokenBlock, Use[]>()

  for (const span of linkSpans(outline)) {
    const {request, markdown: link} = span
    if (request.type === 'wikilink') {
      mentions.push(wikilinkMention(source, written(span), isPlain))
    } else if (link) {
      const use = {start: written(span).start, marks: marksOf(span).map(written)}
      if (!link.definition)
        mentions.push(urlMention(source, written(link.destination), request.url, [use]))
      else addTo(uses, link.definition, use)
    }
  }
  for (const definition of outline.blocks.filter(({kind}) => kind === 'hidden')) {
    const destination = destinationOf(outline, definition)
    const whole = written(extentOf(outline, definition))
    const mention = urlMention(
      source,
      written(destination),
      destination.url,
      uses.get(definition) ?? [],
      whole
    )
    const {line} = reading.origin({line: definition.line, column: 1})
    mentions.push(mention && {...mention, definition: line})
  }
  for (const found of urlsInRawHtml(outline))
    mentions.push(urlMention(source, written(found), found.url, []))
  return mentions.filter((mention) => mention !== undefined)
}

/** The text that contains the mentions, and the path of its file. */
interface MentionSource {
  from: string
  markdown: string
}

/** A Markdown link or image: its start, and the ranges of the syntax around its label. */
interface Use {
  start: number
  marks: Range[]
}

function marksOf({start, end, request, markdown}: LinkSpan): Range[] {
  return [
    {start, end: start + (request.embed ? 2 : 1)},
    {start: markdown?.labelEnd ?? end, end}
  ]
}

/** Returns the range of a definition, without the marks of any containers that open on its line. */
function extentOf({offsets, lines}: Outline, {line, end, parent}: TokenBlock): Range {
  if (!parent) return {start: offsets.lineStart(line), end: offsets.lineStart(end + 1)}
  const {index} = readPrefix(lines, line, containersOf(parent))
  return {start: offsets.lineStart(line) + index, end: offsets.lineEnd(end)}
}

/**
 * Returns an outline in which no table cuts a wikilink in two, or drops the cells after it. Each such `|` is
 * replaced with one other character, which preserves all offsets.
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

/** Returns the mention in a wikilink. The given range includes any `!` and prefix. */
export function wikilinkMention(
  {from, markdown}: MentionSource,
  {start, end}: Range,
  isPlain = false
): Mention | undefined {
  const range = {start: markdown.indexOf('[[', start) + 2, end: end - 2}
  const value = markdown.slice(range.start, range.end)
  const reference = parseReference(value)
  if (!reference) return undefined
  const {name, fragment} = reference
  const replacing = (part: string, offset: number, text: string): Splice => {
    const at = range.start + value.indexOf(part, offset)
    return {start: at, end: at + part.length, text}
  }

  return {
    from,
    syntax: 'wikilink',
    name,
    fragment,
    range,
    uses: [start],
    respell: (next) => [
      ...(next.name === name ? [] : [replacing(name, 0, next.name)]),
      ...(next.fragment && next.fragment !== fragment
        ? [replacing(fragment ?? '', value.indexOf('#') + 1, next.fragment)]
        : [])
    ],
    unlink() {
      // The label of an embedded picture may be just its size.
      const isSize =
        markdown[range.start - 3] === '!' && /^\d+(?:x\d+)?$/.test(reference.label ?? '')
      const label = labelOf(isSize ? {name} : reference)
      const text = isPlain
        ? label
        : escapeLineStart(escapeText(label)).replace(/(?<=^|\s)[#^](?=\S)/g, '\\$&')
      return [{start, end, text}]
    }
  }
}

function urlMention(
  {from, markdown}: MentionSource,
  written: Range,
  url: string,
  uses: Use[],
  definition?: Range
): Mention | undefined {
  const point = {line: 1, column: 1, sectionDepth: 0}
  const parsed = parseLink({type: 'markdown', url, embed: false, place: 'phrase', ...point})
  if (!parsed) return undefined
  const {name, fragment} = parsed.reference
  const inBrackets = markdown[written.start] === '<'
  const range = {start: written.start + Number(inBrackets), end: written.end - Number(inBrackets)}
  const text = markdown.slice(range.start, range.end)
  const encode = (part: string): string =>
    part.replace(
      inBrackets ? /[%?<>\\|]|&(?=\w+;)/g : /[ %?()<>\\|"']|&(?=\w+;)/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`
    )

  function respell(next: Spelling): Splice[] {
    const splices: Splice[] = []
    // The `#` of a character reference does not start a fragment.
    const hash = text.search(/(?<!&)#|$/)
    const nameEnd = queryStart(text.slice(0, hash))
    if (next.name !== name) {
      const encoded = encode(next.name).replaceAll('#', '%23')
      splices.push({start: range.start, end: range.start + nameEnd, text: encoded})
    }
    if (next.fragment && next.fragment !== fragment) {
      const encoded = encode(next.fragment).replace(
        '^',
        /%5e/i.test(text.slice(hash)) ? '%5E' : '^'
      )
      splices.push({start: range.start + hash + 1, end: range.end, text: encoded})
    }
    return splices
  }

  const unlink = (): Splice[] =>
    [...uses.flatMap(({marks}) => marks), ...(definition ? [definition] : [])].map((mark) => ({
      ...mark,
      text: ''
    }))
  return {
    from,
    syntax: 'url',
    name,
    fragment,
    range,
    uses: uses.map(({start}) => start),
    respell,
    unlink
  }
}
