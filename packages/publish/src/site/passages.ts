import {splice} from '@blocklink/core/internal'
import type {Prose} from '@blocklink/note/internal'
import {type Outline, squeeze} from '@blocklink/note/internal'
import type {Property} from '../features/properties.js'
import {withoutFieldSyntax} from '../query/dataview/field-syntax.js'
import {withoutInlineQueries} from '../query/find.js'

/** A block's words, as search shows them. */
export interface SearchPassage {
  line: number
  /** `prose` is a paragraph that could describe its note. */
  kind: 'prose' | 'heading' | 'code' | 'other'
  words: string
}

/** The fences that a page shows as something other than code. */
const rendered = /^(?:mermaid|math|foam-query|dataview(?:js)?|base)\b/i
/** Longer code blocks are most likely data, so only their start is searched. */
const maxCode = 20_000

/** Returns a note's paragraphs, headings, cells and code blocks, in order. */
export function passagesOf(outline: Outline, prose: Prose[]): SearchPassage[] {
  const texts = prose.map(({text, value, unshown}): SearchPassage => {
    const isProse =
      text.place === 'paragraph' && !/^(?:!\[|#\S|\[!|[([]?[^\n:]{1,30}::)/.test(text.content)
    const words = withoutFieldSyntax(withoutInlineQueries(squeeze(splice(value, unshown)))).replace(
      /==(?=\S)(.{1,500}?)==/g,
      '$1'
    )
    return {
      line: text.end,
      kind: text.place === 'heading' ? 'heading' : isProse ? 'prose' : 'other',
      words
    }
  })
  const code = outline.blocks
    .filter(
      ({kind, open}) =>
        kind === 'code' &&
        /^(?:fence|code_block)$/.test(open.type) &&
        !rendered.test(open.info.trim())
    )
    .map(
      ({line, open}): SearchPassage => ({
        line,
        kind: 'code',
        words: squeeze(open.content.slice(0, maxCode))
      })
    )
  const all =
    code.length > 0 ? [...texts, ...code].sort((left, right) => left.line - right.line) : texts
  return all.filter(({words}) => words && words !== '…')
}

/** Returns the values that a page shows from its front matter. */
export function propertyPassages(properties: Property[]): SearchPassage[] {
  return properties.map(({values}) => ({
    line: 1,
    kind: 'other',
    words: squeeze(values.map(({text}) => text).join(', '))
  }))
}
