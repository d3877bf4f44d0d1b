import {offsetsIn} from '@blocklink/note/internal'
import type {Draft} from '../../markdown/draft.js'
import {inlineMathHtml} from './math.js'

/** Matches the start of anything that may need a change, or inside which nothing may change. */
const notable =
  /[\\`<$]|!\[|\]\(|\[[^[\]]+\]|(?<![a-z\d])(?:https?:\/\/|www\.)[^\s<\]]+|:(?=[^\s\p{P}\p{S}]|_)|(?<!=)==(?!=)|(?<!~)~(?!~)/giu

/**
 * Renders `$math$` and `==marks==`. Escapes each `:` that would start a directive, and each `~` that would strike out
 * text.
 */
export function writeTexts(draft: Draft, mathJax: boolean): void {
  const {outline} = draft
  const {md, definitions} = outline

  for (const text of outline.texts) {
    const {content} = text
    if (!/[$:~]|==/.test(content)) continue
    const at = offsetsIn(outline, text)
    const state = outline.inlineState(content)
    const replace = (start: number, end: number, value: string): void =>
      draft.replace({start: at(start), end: at(end)}, value)
    let mark: number | undefined
    // An image's alternative text cannot contain HTML.
    let altEnd = 0
    let bracketEnd = 0

    notable.lastIndex = 0
    for (let match = notable.exec(content); match; match = notable.exec(content)) {
      const {0: found, index} = match
      const after = notable.lastIndex
      if (found === ':' || found === '~') {
        replace(index, index, '\\')
      } else if (found === '![') {
        altEnd = md.helpers.parseLinkLabel(state, index + 1, false)
        notable.lastIndex = index + 1
      } else if (found === '==') {
        if (index < altEnd) continue
        if (mark !== undefined && /\S/.test(content[index - 1] ?? '')) {
          replace(mark, mark + 2, '<mark>')
          replace(index, after, '</mark>')
          mark = undefined
        } else if (/\S/.test(content[after] ?? '')) mark = index
      } else if (found === '](') {
        const url = md.helpers.parseLinkDestination(content, after, content.length)
        if (url.ok) notable.lastIndex = url.pos
      } else if (found[0] === '[') {
        // A label must keep matching its definition.
        const isLabel = definitions.has(md.utils.normalizeReference(found.slice(1, -1)))
        bracketEnd = after
        notable.lastIndex = isLabel ? after - 1 : index + 1
      } else if (found.length === 1) {
        state.pos = index
        md.inline.skipToken(state)
        notable.lastIndex = state.pos
        if (found === '$' && index >= altEnd && state.pos > after)
          replace(index, state.pos, inlineMathHtml(content.slice(index, state.pos), mathJax))
      } else if (index < bracketEnd) {
        // Only outside brackets is a bare URL parsed as a whole, which makes it safe.
        notable.lastIndex = index + 1
      }
    }
  }
}
