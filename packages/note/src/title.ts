import {
  fileNameOf,
  fold,
  headingTitle,
  isVisible,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {conventionsOf, type NoteFile, textOf} from '@blocklink/linker/internal'
import type {Outline} from './outline/outline.js'

/** A line that authors put above a title: a picture, tags, or a field such as `Up: [[Birds]]`. */
const preamble =
  /^(?:!\[[^\n]*\.(?:avif|gif|jpe?g|png|svg|webp)\b[^\n]*[\])]|!\[[^\]]*\]\(http\S*\)|(?:#[^\s#]+,?\s*)+|[*_[(]{0,2}[\p{L} -]{1,24}[*_]{0,2}:.*)$/iu

/** Returns the text of a note's first heading if, by the convention `pageTitle`, a page shows that as its title. */
export function titleHeadingOf(note: NoteFile, {blocks, headings}: Outline): string | undefined {
  const [heading] = headings
  if (heading?.depth !== 1) return undefined
  // The result of one of Dataview's inline queries is not known here. It is nearly always the file's name.
  const name = withoutNoteExtension(fileNameOf(note.path))
  const text = /` ?= ?this\./.test(heading.written ?? '') ? name : headingTitle(heading.text)
  const above = blocks
    .slice(0, blocks.indexOf(heading.block))
    .filter(
      (block) =>
        isVisible(block) && !(block.kind === 'html' && block.open.content.startsWith('<!--'))
    )
  const {pageTitle = 'heading'} = conventionsOf(note.dialect)
  if (pageTitle === 'heading') return above.length === 0 ? text : undefined
  if (heading.block.parent) return undefined

  const given = textOf(note.frontMatter, 'title')
  const title = given ?? name
  if (keyOf(text) === keyOf(title)) return text
  const isSole = !headings.some(({depth, block}, at) => at > 0 && depth === 1 && !block.parent)
  const isLeading = above.every(
    ({kind, open, inline}) =>
      open.type === 'hr' ||
      (kind === 'paragraph' &&
        inline?.content.split('\n').every((line) => preamble.test(line.trim())))
  )
  return pageTitle === 'sole-heading' && given === undefined && isSole && isLeading
    ? text
    : undefined
}

function keyOf(title: string): string {
  return fold(title).replace(/\s+/g, ' ').trim()
}
