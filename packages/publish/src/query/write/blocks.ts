// Writes lists, tables and cards as Markdown, so that every target shows them.
import {joinTexts} from '../values/text.js'

/** An item of a list. Its text is inline Markdown. */
export interface Item {
  text: string
  children?: Item[] | undefined
}

export const noResults = '*No results*'

/** `marker` is a bullet, or `1.` for numbers. */
export function listMarkdown(items: Item[], marker: string): string {
  const linesOf = (list: Item[], bullet: string): string[] =>
    list.flatMap(({text, children = []}, index) => {
      const own = bullet === '1.' ? `${index + 1}. ` : `${bullet} `
      const nested = linesOf(children, '-').map((line) => ' '.repeat(own.length) + line)
      return [own + (text || '&nbsp;'), ...nested]
    })
  return joinTexts(linesOf(items, marker), '\n') || noResults
}

/** The head and the cells are inline Markdown. */
export function tableMarkdown(head: string[], rows: string[][]): string {
  if (rows.length === 0) return noResults
  const lines = [head, head.map(() => '---'), ...rows].map(
    (cells) => `| ${joinTexts(cells, ' | ')} |`
  )
  return joinTexts(lines, '\n')
}

/** Puts blocks of Markdown into an element. `open` is its opening tag. */
export function wrapped(open: string, ...blocks: string[]): string {
  return joinTexts([open, ...blocks, `</${/\w+/.exec(open)?.[0]}>`], '\n\n')
}
