import {
  containersOf,
  continuationOf,
  gapAbove,
  readPrefix,
  type Splice,
  skipSpace
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'
import {mayHoldFence} from '../parser/fence-scan.js'
import {isUnclosed} from '../ranges/ranges.js'
import type {Step} from './step.js'

/** The settings of the Admonition plugin, which stand on the first lines of its fence. */
const setting = /^[ \t]*(title|collapse|icon|color):[ \t]*(.*)/i

/** Write each ` ```ad-note ` fence as the callout that it shows. */
export const admonitionsAsCallouts: Step = {
  applies: (markdown, {admonitions}) => admonitions && mayHoldFence(markdown, 'ad-'),
  run: (outline) =>
    outline.blocks.flatMap((block) => {
      const type = block.open.type === 'fence' && /^ *ad-([\w-]+)/.exec(block.open.info)?.[1]
      return type ? asCallout(outline, block, type) : []
    })
}

function asCallout(outline: Outline, block: TokenBlock, type: string): Splice[] {
  const {lines, offsets} = outline
  const containers = containersOf(block.parent)
  const prefix = continuationOf(lines, block)
  const startOf = (line: number): number =>
    offsets.lineStart(line) + readPrefix(lines, line, containers).index
  const isClosed = !isUnclosed(block, outline)
  // Without the indentation that the fence has, and with spaces for a tab that it has split.
  const content = block.open.content.split('\n').slice(0, block.end - block.line - Number(isClosed))
  const settings = new Map<string, {value: string; line: number}>()
  for (const text of content) {
    const [, key, value = ''] = setting.exec(text) ?? []
    if (!key || settings.has(key.toLowerCase())) break
    settings.set(key.toLowerCase(), {value, line: block.line + settings.size + 1})
  }

  const collapse = settings.get('collapse')?.value.trim().toLowerCase()
  const fold =
    collapse === undefined || /^(?:none|false)$/.test(collapse)
      ? ''
      : collapse === 'open'
        ? '+'
        : '-'
  // A quote right above would take the callout in.
  const gap = block.previous?.kind === 'quote' && gapAbove(lines, block) === 0 ? `\n${prefix}` : ''
  const title = settings.get('title')
  const titleEnd = offsets.lineEnd(title?.line ?? block.line)
  const splices: Splice[] = [
    // The title's own text stays, so that a link in it keeps its place in the file.
    {
      start: startOf(block.line),
      end: titleEnd - (title?.value.length ?? 0),
      text: `${gap}> [!${type}]${fold}${title?.value ? ' ' : ''}`
    },
    {start: titleEnd, end: offsets.lineEnd(block.line + settings.size), text: `\n${prefix}>`}
  ]

  for (const [index, text] of content.entries()) {
    if (index < settings.size) continue
    const line = block.line + 1 + index
    const value = text.replace(/^[ \t]*/, '')
    // A tab is narrower behind the `>`, so indentation is spelled out.
    const indent = ' '.repeat(skipSpace(text, {index: 0, column: 0}))
    const end = offsets.lineEnd(line) - value.length
    splices.push({start: offsets.lineStart(line), end, text: `${prefix}>${value && ` ${indent}`}`})
  }
  if (isClosed) {
    // A blank line must end the quote, but a second one would part it from its marker.
    const below = lines[block.end]?.slice(readPrefix(lines, block.end + 1, containers).index)
    const text = below?.trim() ? `\n${prefix.trimEnd()}` : ''
    splices.push({start: offsets.lineEnd(block.end - 1), end: offsets.lineEnd(block.end), text})
  }
  return splices
}
