import type {Diagnostic} from '@blocklink/core'
import {conventionsOf} from '@blocklink/linker/internal'
import {formulasOf, mayHoldFence, type Note} from '@blocklink/note/internal'
import {renderTex} from './render.js'

/** Returns false if a text cannot contain a formula, which is much faster than parsing it. */
export function mayHoldFormulas(markdown: string): boolean {
  return markdown.includes('$') || mayHoldFence(markdown, 'math')
}

/** Returns a `bad-math` diagnostic for each formula of a published note that cannot be rendered. */
export function checkFormulas(note: Note): Diagnostic[] {
  if (!mayHoldFormulas(note.text)) return []
  const outline = note.borrow()
  const {mathJax} = conventionsOf(note.dialect)
  return formulasOf(outline).flatMap(({tex, isDisplay, start}) => {
    const rendered = renderTex(tex, isDisplay, mathJax)
    if ('mathml' in rendered) return []
    return {
      path: note.path,
      ...note.origin(outline.offsets.pointOf(start)),
      code: 'bad-math',
      message: `This formula cannot be read, and shows as its source: ${rendered.error}`
    }
  })
}
