import {containersOf, countWhile} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {MarkdownIt} from 'markdown-it'
import type {Outline} from '../outline/outline.js'
import {inlineRanges} from './inline.js'
import {rangesOf, rawHtmlOf} from './ranges.js'
import {idsInHtml, readMarkup, readTags, type Tag} from './tags.js'

/** What a browser makes of a note's raw HTML, once that is put together with the rest. */
export interface RawHtml {
  /** Its tags in text and its blocks of HTML, in order. */
  pieces: string[]
  /** The ids that its tags have. */
  ids: Set<string>
  /** Those of `ids` that no HTML which is left open can take in. */
  sureIds: Set<string>
  swallowsAny: boolean
  /** Whether a line is inside a comment, script, template or tag that raw HTML above it has left open. */
  isSwallowed(line: number): boolean
}

const probe = 'blocklink-probe'
/** An element whose content is no HTML or is not shown, unless it starts a code span or surely ends on its line. */
const opensRawText =
  /(?<!`)<(?:template|(script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext|noscript|select)(?![^\n]{0,999}<\/\1>))/i
/** A comment or tag that does not end on its line. */
const endsLater =
  /<(?<=^[ \t>\d.)*+:-]*<|\]: *<)(?:\?|![^-]|\/?[a-z](?!(?:"[^"\n]*"|'[^'\n]*'|[^>"'\n])*>))|<!--(?![^\n]{0,999}-->)/im

/** A quick look at a note. Most give no element an id. */
export function mayHoldHtmlIds(markdown: string): boolean {
  return markdown.includes('<') && /=(?<=\s(?:id|name)\s*=)/i.test(markdown)
}

/** A quick look at a note. In most, no raw HTML can swallow what follows it. */
export function mayLeaveHtmlOpen(markdown: string): boolean {
  return markdown.includes('<') && (opensRawText.test(markdown) || endsLater.test(markdown))
}

/** Whether a heading's Markdown has a tag that starts another heading, or ends what it did not start. */
export function mayEndHeading(source: string, md: MarkdownIt): boolean {
  if (!source.includes('<')) return false
  const pieces = inlineRanges(source, md).filter(({kind}) => kind === 'html')
  const {tags, endTags} = readMarkup(
    pieces.map(({start, end}) => source.slice(start, end)).join('')
  )
  const names = tags.map(({name}) => name)
  return (
    names.some((name) => /^h[1-6]$/.test(name)) || endTags.some(({name}) => !names.includes(name))
  )
}

export function readRawHtml(outline: Outline): RawHtml {
  const {offsets} = outline
  const ranges = rangesOf(outline).html
  const blocks = ranges.map(({start}) => outline.blockAt(offsets.pointOf(start).line))
  const pieces = ranges.map((range) => rawHtmlOf(outline, range))
  const piecesIn = (isShown: (block: TokenBlock) => boolean): string[] =>
    blocks.map((block, index) => (!block || isShown(block) ? (pieces[index] as string) : ''))

  // A host moves or drops a footnote, or shows it in its place if it knows none.
  const [inPlace, moved] = [
    shownOf(pieces),
    shownOf(piecesIn((block) => !containersOf(block).some(({kind}) => kind === 'footnote')))
  ]
  const inBoth = (read: (html: string) => string[]): Set<string> => {
    const found = new Set(read(inPlace))
    return new Set(read(moved).filter((name) => found.has(name)))
  }
  const seen = inBoth(probesIn)
  const ends = ranges.map(({end}) => offsets.pointOf(end).line)

  return {
    pieces,
    ids: new Set(idsInHtml(withProbes(piecesIn((block) => outline.isRendered(block))))),
    sureIds: inBoth(idsInHtml),
    swallowsAny: seen.size < pieces.length || swallowsAny(pieces),
    isSwallowed: swallowedTest(ends, seen)
  }
}

/** Whether some pieces of raw HTML take in an id, or any of the Markdown between them. */
export function swallowsAny(pieces: string[]): boolean {
  const shown = shownOf(pieces)
  return (
    probesIn(shown).length < pieces.length ||
    idsInHtml(shown).length < idsInHtml(withProbes(pieces)).length
  )
}

/** A tag after each piece stands for the Markdown up to the next, and shows whether that is seen. */
function withProbes(pieces: string[]): string {
  return pieces.map((piece, index) => `${piece}\n<${probe}-${index}>`).join('')
}

function probesIn(html: string): string[] {
  return readTags(html).flatMap(({name}) => (name.startsWith(probe) ? name : []))
}

function shownOf(pieces: string[]): string {
  return withoutInertContent(upToOpenQuote(withProbes(pieces)))
}

/** An attribute that runs on into Markdown ends at a quote that the host writes, so the rest is not known. */
function upToOpenQuote(html: string): string {
  const open = readTags(html).find(({attributes}) =>
    attributes.some(({start, end}) => html.slice(start, end).includes(`<${probe}-`))
  )
  return open ? html.slice(0, open.start) : html
}

/** A browser shows no blocks inside these elements. It never gets a `template` that is meant for Vue. */
function withoutInertContent(html: string): string {
  const {tags, endTags} = readMarkup(html)
  const edges = [...tags, ...endTags]
    .filter(({name}) => /^(?:noscript|select|template)$/.test(name))
    .sort((left, right) => left.start - right.start)
  const open: string[] = []
  let kept = ''
  let from = 0
  for (const edge of edges) {
    if (!('attributes' in edge)) {
      if (open.at(-1) !== edge.name) continue
      open.pop()
      from = edge.start
    } else if (open.length > 0 || !isForVue(edge as Tag)) {
      if (open.push(edge.name) === 1) kept += html.slice(from, edge.end)
    }
  }
  return open.length > 0 ? kept : kept + html.slice(from)
}

function isForVue({name, attributes}: Tag): boolean {
  return name === 'template' && attributes.some((attribute) => /^(?:#|v-)/.test(attribute.name))
}

/** A function of its own, so that the result keeps no outline in memory. */
function swallowedTest(ends: number[], seen: Set<string>): RawHtml['isSwallowed'] {
  return (line) => {
    const above = countWhile(ends, (end) => end < line) - 1
    return above >= 0 && !seen.has(`${probe}-${above}`)
  }
}
