// Obsidian's syntax that GFM can express.

import {escapeLineStart} from '@blocklink/core/internal'
import {offsetsIn} from '@blocklink/note/internal'
import {parseTask} from '@blocklink/obsidian/internal'
import type {Draft} from '../../markdown/draft.js'

/** Turns each `^[text]` into a reference, with its definition at the end. */
export function writeInlineFootnotes(draft: Draft): void {
  const {outline} = draft
  const definitions: string[] = []
  for (const text of outline.markdown.includes('^[') ? outline.texts : []) {
    const {content} = text.inline
    if (!content.includes('^[')) continue
    const at = offsetsIn(outline, text)
    const state = outline.inlineState(content)
    while (state.pos < content.length) {
      const start = state.pos
      outline.md.inline.skipToken(state)
      if (!content.startsWith('^[', start) || state.pos === start + 1) continue
      const label = `[^blocklink-inline-${definitions.length + 1}]`
      definitions.push(
        `\n\n${label}: ${escapeLineStart(content.slice(start + 2, state.pos - 1).replaceAll('\n', ' '))}`
      )
      draft.replace({start: at(start), end: at(state.pos - 1) + 1}, label)
    }
  }
  if (definitions.length > 0) draft.insert(outline.markdown.length, `${definitions.join('')}\n`)
}

/** Ticks each task whose state GFM does not know, such as `[/]`. */
export function writeTasks(draft: Draft): void {
  const {outline} = draft
  for (const {kind, first} of outline.blocks) {
    const content = (kind === 'item' && first?.kind === 'paragraph' && first.inline?.content) || ''
    const status = parseTask(content, false)?.status
    if (!first || !status || /[ xX]/.test(status)) continue
    const start = draft.textRange(first).start + 1
    draft.replace({start, end: start + status.length}, 'x')
  }
}
