import {Outline} from '@blocklink/note/internal'

const prefix = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t]))*/

/** Turns structural tabs into spaces, since a tab's width changes when its line is indented. Tabs in code are kept. */
export function expandTabs(markdown: string, md: Outline['md']): string {
  if (!markdown.includes('\t')) return markdown
  const {blocks, lines} = new Outline(markdown, md)
  const code = new Map<number, string>()
  for (const {open, line} of blocks) {
    if (open.type !== 'fence' && open.type !== 'code_block') continue
    const first = open.type === 'fence' ? line : line - 1
    for (const [index, text] of open.content.split('\n').entries()) code.set(first + index, text)
  }

  const expanded = lines.map((line, index) => {
    // Part of a tab may count as code, which then starts with spaces that the line does not have.
    const kept = code.get(index)?.replace(/^ +/, '') ?? ''
    const head = prefix.exec(line.slice(0, line.length - kept.length))?.[0] ?? ''
    let spaced = ''
    for (const character of head)
      spaced += character === '\t' ? ' '.repeat(4 - (spaced.length % 4)) : character
    return spaced + line.slice(head.length)
  })
  return expanded.join('\n')
}
