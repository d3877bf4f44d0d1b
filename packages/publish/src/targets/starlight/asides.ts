import {containersOf, readPrefix, skipSpace} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {isUnclosed, type Outline, withoutCode} from '@blocklink/note/internal'
import type {Draft} from '../../markdown/draft.js'

const opening = /^\s*\[!([^\]|\s]+)(?:\|[^\]]*)?\][+-]?(.*)/

/** Obsidian's types by the nearest of Starlight's. Any other is a note. */
const variants = {
  tip: ['tip', 'hint', 'important', 'success', 'check', 'done', 'example'],
  caution: ['warning', 'caution', 'attention', 'question', 'help', 'faq'],
  danger: ['danger', 'error', 'failure', 'fail', 'missing', 'bug']
}

/** Write the outermost callouts as asides. `convert` does the same for what they hold. */
export function writeAsides(draft: Draft, convert: (markdown: string) => string): void {
  const {outline} = draft
  let done = 0
  for (const block of outline.blocks) {
    if (block.kind !== 'quote' || block.line <= done) continue
    const [, type, title = ''] = opening.exec(block.first?.inline?.content ?? '') ?? []
    if (!type || !block.first) continue
    done = block.end

    const inside = linesOf(outline, block, block.first.line + 1)
    let last = block.first
    while (last.next) last = last.next
    // The quote's end closed this code; the aside's would not.
    if (last.open.type === 'fence' && isUnclosed(last, outline)) inside.push(last.open.markup)
    const body = convert(inside.join('\n'))
    // A fence closes at the first line of as many colons.
    const longest = (body.match(/:{3,}/g) ?? []).reduce(
      (size, run) => Math.max(size, run.length),
      2
    )
    const fence = ':'.repeat(longest + 1)
    const lines = [
      `${fence}${variantOf(type)}[${balanced(labelOf(type, title.trim()), outline)}]`,
      body.trimEnd()
    ]
    // The blank line ends any HTML, list or table that would take the fence in.
    draft.rewrite(block, `${lines.filter(Boolean).join('\n')}\n\n${fence}`)
  }
}

function variantOf(type: string): string {
  const name = type.toLowerCase()
  return Object.entries(variants).find(([, types]) => types.includes(name))?.[0] ?? 'note'
}

/** With no title, a callout shows its type. */
function labelOf(type: string, title: string): string {
  const name = type.replace(
    /^(.)(.*)/u,
    (_, first, rest) => first.toUpperCase() + rest.toLowerCase()
  )
  const isBare = !title.replace(/<span id="[^"]*"><\/span>/g, '')
  // The label's brackets are counted in code too, where none can be escaped.
  return (isBare ? name + title : title)
    .replace(/\\.|(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g, (whole, _, code = '') =>
      /[[\]]/.test(code) ? `<code>${code.trim().replace(/[!-/:-@[-`{-~]/g, '\\$&')}</code>` : whole
    )
    .replace(/(?<!\\)\\$/, '')
}

/** Escape each bracket that has no partner, since it would end the label or keep it open. */
function balanced(label: string, outline: Outline): string {
  const open: number[] = []
  const stray: number[] = []
  for (const {0: bracket, index} of withoutCode(label, outline).matchAll(/[[\]]/g)) {
    if (bracket === '[') open.push(index)
    else if (open.pop() === undefined) stray.push(index)
  }
  const lone = new Set([...open, ...stray])
  return label.replace(/[[\]]/g, (bracket, index) => (lone.has(index) ? `\\${bracket}` : bracket))
}

/** A quote's lines from `first` on, without their prefixes. */
function linesOf(outline: Outline, quote: TokenBlock, first: number): string[] {
  const {lines} = outline
  const containers = containersOf(quote)
  return lines.slice(first - 1, quote.end).map((line, offset) => {
    const cursor = readPrefix(lines, first + offset, containers)
    const block = outline.blockAt(first + offset)
    const isCode = block?.open.type === 'fence' && block.parent === quote
    // Outside code, a tab's width depends on the column at which it stood.
    const indent = isCode ? 0 : skipSpace(line, cursor)
    return ' '.repeat(indent) + line.slice(cursor.index)
  })
}
