import {containersOf, countWhile} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'
import {rangesOf, rawHtmlOf} from './ranges.js'
import {idsInHtml, readTags} from './tags.js'

/** What a browser makes of a note's raw HTML, once that is put together with the rest. */
export interface RawHtml {
  /** The ids that its tags have. */
  ids: Set<string>
  /** Those of `ids` that no HTML which is left open can take in. */
  sureIds: Set<string>
  swallowsAny: boolean
  /** Whether a line is inside a comment, script or tag that raw HTML above it has left open. */
  isSwallowed(line: number): boolean
}

const probe = 'blocklink-probe'
/** An element whose content is no HTML, unless it ends on its line or starts a code span. */
const opensRawText =
  /(?<!`)<(script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext)(?![^\n]{0,999}<\/\1>)/i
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

export function readRawHtml(outline: Outline): RawHtml {
  const {offsets} = outline
  const ranges = rangesOf(outline).html
  const blocks = ranges.map(({start}) => outline.blockAt(offsets.pointOf(start).line))
  /** A tag after each piece stands for the Markdown up to the next, and shows whether that is seen. */
  const htmlOf = (isShown: (block: TokenBlock) => boolean): string =>
    ranges
      .map((range, index) => {
        const block = blocks[index]
        return `${!block || isShown(block) ? rawHtmlOf(outline, range) : ''}\n<${probe}-${index}>`
      })
      .join('')
  // A host moves or drops a footnote, or shows it in its place if it knows none.
  const inPlace = upToOpenQuote(htmlOf(() => true))
  const moved = upToOpenQuote(
    htmlOf((block) => !containersOf(block).some(({kind}) => kind === 'footnote'))
  )
  const inBoth = (read: (html: string) => string[]): Set<string> => {
    const found = new Set(read(inPlace))
    return new Set(read(moved).filter((name) => found.has(name)))
  }
  const seen = inBoth((html) => readTags(html).map(({name}) => name))
  const ends = ranges.map(({end}) => offsets.pointOf(end).line)

  return {
    ids: new Set(idsInHtml(htmlOf((block) => outline.isRendered(block)))),
    sureIds: inBoth(idsInHtml),
    swallowsAny: ranges.some((_, index) => !seen.has(`${probe}-${index}`)),
    isSwallowed: swallowedTest(ends, seen)
  }
}

/** An attribute that runs on into Markdown ends at a quote that the host writes, so the rest is not known. */
function upToOpenQuote(html: string): string {
  const open = readTags(html).find(({attributes}) =>
    attributes.some(({start, end}) => html.slice(start, end).includes(`<${probe}-`))
  )
  return open ? html.slice(0, open.start) : html
}

/** A function of its own, so that the result keeps no outline in memory. */
function swallowedTest(ends: number[], seen: Set<string>): RawHtml['isSwallowed'] {
  return (line) => {
    const above = countWhile(ends, (end) => end < line) - 1
    return above >= 0 && !seen.has(`${probe}-${above}`)
  }
}
