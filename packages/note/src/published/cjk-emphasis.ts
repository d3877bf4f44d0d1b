// CommonMark does not end `**注意：**水` at the second `**`, which stands between punctuation and a letter. That rule
// assumes spaces between words. If the letter is a character reference, every parser sees punctuation there.

import type {Splice} from '@blocklink/core/internal'
import type {Text} from '@blocklink/markdown-it-syntax/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import cjkFriendly from 'markdown-it-cjk-friendly'
import {linkSpans, offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'
import {inlineRanges} from '../ranges/inline.js'
import {rangeAt} from '../ranges/ranges.js'
import type {Step} from './step.js'

const cjk = /[\u1100-\u11FF\u2E80-\uD7AF\uF900-\uFAFF\uFE30-\uFE4F\uFF00-\uFFEF]/
const delimiters = String.raw`(?:(?<!\*)\*+(?!\*)|(?<!~)~~(?!~)|(?<!=)==(?!=))`
/** A run of delimiters between punctuation and a letter, in either order. */
const doubtful = new RegExp(
  String.raw`(?<=[\p{P}\p{S}])${delimiters}(?=(?<after>[\p{L}\p{N}]))|(?<=(?<before>[\p{L}\p{N}]))${delimiters}(?=[\p{P}\p{S}])`,
  'uy'
)

let parser: MarkdownIt | undefined

/** Lets emphasis, `~~` and `==` open and close beside punctuation in Chinese, Japanese and Korean text. */
export const freeCjkEmphasis: Step = {
  applies: (markdown, {cjkEmphasis}) =>
    cjkEmphasis && cjk.test(markdown) && doubtfulRuns(markdown).length > 0,
  run(outline) {
    const splices = outline.texts.flatMap((text) => splicesIn(outline, text))
    if (splices.length === 0) return []
    // A link's label may have emphasis, but its name and its destination must stay as they are.
    const inLink = new Uint8Array(outline.markdown.length)
    for (const {start, end, markdown} of linkSpans(outline))
      inLink.fill(1, markdown?.labelEnd ?? start, end)
    return splices
      .filter(({start}) => !inLink[start])
      .sort((left, right) => left.start - right.start)
  }
}

/** Searches for the delimiters first, since a search that starts with a lookbehind is many times slower. */
function doubtfulRuns(markdown: string): RegExpExecArray[] {
  const matches = []
  for (const {0: signs, index} of markdown.matchAll(/\*+|~~+|==+/g)) {
    const neighbours = markdown.charAt(index - 1) + markdown.charAt(index + signs.length)
    // No CJK character is below U+1100, so CommonMark's own rules apply between such neighbours.
    if (!/[\u1100-\uFFFF]/.test(neighbours)) continue
    doubtful.lastIndex = index
    const match = doubtful.exec(markdown)
    if (match) matches.push(match)
  }
  return matches
}

function splicesIn(outline: Outline, text: Text): Splice[] {
  const {content} = text.inline
  const matches = doubtfulRuns(content)
  if (matches.length === 0) return []
  parser ??= createMarkdownIt().use(cjkFriendly)
  const state = new parser.inline.State(content, parser, {}, [])
  const opaque = inlineRanges(content, outline.md, outline.env)
  const at = offsetsIn(outline, text)
  const splices = new Map<number, Splice>()

  for (const {0: signs, index, groups: {before = '', after = ''} = {}} of matches) {
    const hasPartner = content.indexOf(signs) + signs.length <= content.lastIndexOf(signs)
    const {can_open: canOpen, can_close: canClose} = state.scanDelims(index, true)
    if (!hasPartner || !(before ? canOpen : canClose) || rangeAt(opaque, index)) continue
    const letter = before || after
    const start = at(before ? index - before.length : index + signs.length)
    splices.set(start, {start, end: start + letter.length, text: `&#${letter.codePointAt(0)};`})
  }
  return [...splices.values()]
}
