import {containersOf, countWhile} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'
import {rangesOf, rawHtmlOf} from './ranges.js'
import {idsInHtml, readTags} from './tags.js'

/** What a browser makes of a note's raw HTML, once that is put together with the rest. */
export interface RawHtml {
  /** The ids that its tags have. */
  ids: Set<string>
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
  const tagsIn = (html: string): string[] => readTags(html).map(({name}) => name)
  // A host moves or drops a footnote, or shows it in its place if it knows none.
  const inPlace = new Set(tagsIn(htmlOf(() => true)))
  const moved = htmlOf((block) => !containersOf(block).some(({kind}) => kind === 'footnote'))
  const seen = new Set(tagsIn(moved).filter((name) => inPlace.has(name)))
  const ends = ranges.map(({end}) => offsets.pointOf(end).line)

  return {
    ids: new Set(idsInHtml(htmlOf((block) => outline.isRendered(block)))),
    swallowsAny: ranges.some((_, index) => !seen.has(`${probe}-${index}`)),
    isSwallowed: swallowedTest(ends, seen)
  }
}

/** A function of its own, so that the result keeps no outline in memory. */
function swallowedTest(ends: number[], seen: Set<string>): RawHtml['isSwallowed'] {
  return (line) => {
    const above = countWhile(ends, (end) => end < line) - 1
    return above >= 0 && !seen.has(`${probe}-${above}`)
  }
}
