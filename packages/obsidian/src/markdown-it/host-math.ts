import {formulasOf, type Note} from '@blocklink/note/internal'
import {Rewrite} from '@blocklink/note/internal/published'
import {rewritten} from '../rewritten.js'

/** markdown-it's math plugins read `$$` only on its own line. Returns a note with `$\displaystyle …$` for the others. */
export function withInlineDisplayMath(note: Note): Note {
  const rewrite = new Rewrite(note, note.dialect)
  rewrite.apply({
    applies: (markdown) => markdown.includes('$$'),
    run: (outline) =>
      formulasOf(outline).flatMap(({tex, start, texStart}) => {
        const {offsets, markdown} = outline
        const {line} = offsets.pointOf(start)
        const end = texStart + tex.length + 2
        if (texStart !== start + 2 || markdown.slice(start, end) !== `$$${tex}$$`) return []
        const around =
          markdown.slice(offsets.lineStart(line), start) +
          markdown.slice(end, offsets.lineEnd(line))
        const isAlone = /^[\s>]*(?:\^[\w-]+\s*)?$/.test(around)
        return isAlone ? [] : {start, end, text: `$\\displaystyle ${tex.trim()}$`}
      })
  })
  return rewritten(note, rewrite)
}
