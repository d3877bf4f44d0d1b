import {splice} from '@blocklink/core/internal'
import {cutBlocks, type Excerpt} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Note} from './note.js'
import {inlineRanges} from './ranges/inline.js'

/**
 * Returns a block with the markers below it, as it would be written in another note. It takes along
 * only the definitions that its prose uses, and none that code or math merely seems to.
 */
export function cutBlock(note: Note, block: TokenBlock, last: TokenBlock): Excerpt {
  const outline = note.borrow()
  const {texts, md, env} = outline
  return cutBlocks(note, outline, block === last ? [block] : [block, last], '', (lines) => {
    const [from, to] = [lines[0]?.origin ?? 0, lines.at(-1)?.origin ?? 0]
    const prose = texts
      .filter(({end}) => end >= from && end <= to)
      .map(({content}) => {
        const ranges = inlineRanges(content, md, env).filter(({kind}) =>
          /code|math|html/.test(kind)
        )
        return splice(
          content,
          ranges.map((range) => ({...range, text: ' '}))
        )
      })
    return prose.join('\n\n')
  })
}
