import type {Point} from '@blocklink/core'
import {type LinkPlace, readVisible, type Shown} from '@blocklink/core/internal'
import type {Token} from './markdown-it-types.js'
import {wikilinkOf} from './wikilink.js'

/** The text of a paragraph, heading or cell, with its position from the block pass. */
export interface Text {
  inline: Token
  /** The content before its markers were removed. */
  content: string
  place: LinkPlace
  /** The depth of the last heading before the text, or 0 if there is none. */
  sectionDepth: number
  /** The line on which the text ends. */
  end: number
  /** For a cell, the cell before it in its row. */
  left: Text | undefined
}

/** Returns the texts of the inline tokens after the block pass. */
export function readTexts(tokens: Token[]): Text[] {
  const texts: Text[] = []
  let open: Token | undefined
  let left: Text | undefined
  let end = 1
  let sectionDepth = 0

  for (const token of tokens) {
    if (token.map) end = token.map[1]
    if (token.type === 'tr_open') left = undefined
    if (token.type === 'inline') {
      const place = placeIn(open)
      const cell = place === 'cell'
      const text = {
        inline: token,
        content: token.content,
        place,
        sectionDepth,
        end,
        left: cell ? left : undefined
      }
      texts.push(text)
      if (cell) left = text
      if (place === 'heading') sectionDepth = Number(open?.tag.slice(1))
    }
    open = token
  }
  return texts
}

function placeIn(open: Token | undefined): LinkPlace {
  if (open?.type === 'paragraph_open') return 'paragraph'
  if (open?.type === 'heading_open') return 'heading'
  return open?.type === 'td_open' || open?.type === 'th_open' ? 'cell' : 'phrase'
}

/** Returns a function that maps an offset in a text's content to a point in the note. */
export function locator(text: Text, lines: readonly string[]): (offset: number) => Point {
  const {content, end} = text
  if (text.place === 'cell') {
    const start = cellStart(text, lines[end - 1] ?? '')
    return (offset) => ({line: end, column: start + escaped(content.slice(0, offset)).length + 1})
  }

  const rows = content.includes('\n') ? content.split('\n') : [content]
  let row = 0
  let rowStart = 0
  let shift: number | undefined
  return (offset) => {
    if (offset < rowStart) [row, rowStart, shift] = [0, 0, undefined]
    while (row < rows.length - 1 && offset > rowStart + (rows[row] as string).length) {
      rowStart += (rows[row++] as string).length + 1
      shift = undefined
    }
    const line = end - (rows.length - 1 - row)
    if (shift === undefined) {
      // The content lacks the line's prefix, and may have spaces in place of a tab.
      const value = rows[row] as string
      const indent = value.length - value.trimStart().length
      const written = lines[line - 1] ?? ''
      shift = written === value ? 0 : Math.max(written.lastIndexOf(value.trim()), 0) - indent
    }
    return {line, column: offset - rowStart + shift + 1}
  }
}

function cellStart(cell: Text, row: string): number {
  const before = []
  for (let {left} = cell; left; left = left.left) before.push(escaped(left.content))
  let from = 0
  for (const value of before.reverse())
    from = Math.max(row.indexOf(value, from), from) + value.length
  return Math.max(row.indexOf(escaped(cell.content), from), 0)
}

/** markdown-it drops the backslash of each `\|` in a cell. */
function escaped(content: string): string {
  return content.replaceAll('|', '\\|')
}

/** Returns the text that a reader sees of some inline tokens. */
export function visibleText(tokens: Token[]): string {
  return readVisible(tokens, shownBy)
}

function shownBy(token: Token): Shown<Token> {
  const {type, content} = token
  const wikilink = wikilinkOf(token)
  if (wikilink) return {reference: wikilink.reference, embed: type === 'block_embed'}
  if (type === 'softbreak' || type === 'hardbreak') return '\n'
  return type === 'html_inline' || type === 'image' ? '' : content
}
