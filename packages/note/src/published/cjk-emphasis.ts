// CommonMark does not end `**注意：**水` at the second `**`, which stands between punctuation and a letter. That rule
// assumes spaces between words. If the letter is a character reference, every parser sees punctuation there.

import type {Splice} from '@blocklink/core/internal'
import {countWhile} from '@blocklink/core/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import cjkFriendly from 'markdown-it-cjk-friendly'
import {plainRuns} from '../prose/plain-runs.js'
import type {Step} from './step.js'

const cjk = /[\u1100-\u11FF\u2E80-\uD7AF\uF900-\uFAFF\uFE30-\uFE4F\uFF00-\uFFEF]/
/** A run of delimiters between punctuation and a letter, in either order. */
const doubtful =
  /(?<=(?![*~=])[\p{P}\p{S}])(?:\*+|~~|==)(?=(?<after>[\p{L}\p{N}]))|(?<=(?<before>[\p{L}\p{N}]))(?:\*+|~~|==)(?![*~=])(?=[\p{P}\p{S}])/gu

let parser: MarkdownIt | undefined

/** Lets emphasis, `~~` and `==` open and close beside punctuation in Chinese, Japanese and Korean text. */
export const freeCjkEmphasis: Step = {
  applies: (markdown, {cjkEmphasis}) =>
    cjkEmphasis && cjk.test(markdown) && markdown.search(doubtful) >= 0,
  run(outline) {
    const {markdown} = outline
    parser ??= createMarkdownIt().use(cjkFriendly)
    const state = new parser.inline.State(markdown, parser, {}, [])
    const runs = plainRuns(outline).sort((left, right) => left.start - right.start)
    const splices = new Map<number, Splice>()

    for (const {0: signs, index, groups: {before = '', after = ''} = {}} of markdown.matchAll(
      doubtful
    )) {
      const [first, last] = [index - before.length, index + signs.length + after.length]
      const run = runs[countWhile(runs, ({start}) => start <= first) - 1]
      if (!run || run.end < last) continue
      const {content} = run.text.inline
      const hasPartner = content.indexOf(signs) + signs.length <= content.lastIndexOf(signs)
      const {can_open: canOpen, can_close: canClose} = state.scanDelims(index, true)
      if (!hasPartner || !(before ? canOpen : canClose)) continue
      const letter = before || after
      const start = before ? first : last - after.length
      splices.set(start, {start, end: start + letter.length, text: `&#${letter.codePointAt(0)};`})
    }
    return [...splices.values()]
  }
}
