import {escapeLineStart} from '@blocklink/core/internal'
import {type Outline, withoutCode} from '@blocklink/note/internal'
import {outermostCallouts} from '../../markdown/callouts.js'
import type {Draft} from '../../markdown/draft.js'

/** Obsidian's callout types, by the most similar of Starlight's. Any other type is a note. */
const variants = {
  tip: ['tip', 'hint', 'important', 'success', 'check', 'done', 'example'],
  caution: ['warning', 'caution', 'attention', 'question', 'help', 'faq'],
  danger: ['danger', 'error', 'failure', 'fail', 'missing', 'bug']
}

/**
 * Writes the outermost callouts as asides. `colored` types have their own colours. `convert` does the same for their
 * content.
 */
export function writeAsides(
  draft: Draft,
  colored: string[],
  convert: (markdown: string) => string
): void {
  const {outline} = draft
  for (const {block, type, fold, title, body: written} of outermostCallouts(outline)) {
    const body = convert(written)
    if (fold || colored.includes(type)) {
      const own = colored.includes(type) ? ` data-callout="${type}"` : ''
      draft.rewrite(
        block,
        asHtml(
          `class="starlight-aside starlight-aside--${variantOf(type)}"${own}`,
          fold,
          title,
          body
        )
      )
      continue
    }
    // A fence is closed by the first line with as many colons.
    const longest = (body.match(/:{3,}/g) ?? []).reduce(
      (size, run) => Math.max(size, run.length),
      2
    )
    const fence = ':'.repeat(longest + 1)
    const lines = [
      `${fence}${variantOf(type)}[${balanced(labelOf(title), outline)}]`,
      body.trimEnd()
    ]
    // The blank line ends any HTML, list or table that would swallow the fence.
    draft.rewrite(block, `${lines.filter(Boolean).join('\n')}\n\n${fence}`)
  }
}

/**
 * Starlight's asides can neither fold nor have attributes, so this writes HTML with their classes. Markdown is parsed
 * between blank lines.
 */
function asHtml(attributes: string, fold: string | undefined, title: string, body: string): string {
  const [tag, titleTag] = fold ? ['details', 'summary'] : ['div', 'div']
  return [
    `<${tag} ${attributes}${fold === '+' ? ' open' : ''}>\n<${titleTag} class="starlight-aside__title">`,
    escapeLineStart(title),
    `</${titleTag}>\n<div class="starlight-aside__content">`,
    body.trimEnd(),
    `</div>\n</${tag}>`
  ]
    .filter(Boolean)
    .join('\n\n')
}

function variantOf(type: string): string {
  return Object.entries(variants).find(([, types]) => types.includes(type))?.[0] ?? 'note'
}

function labelOf(title: string): string {
  // The label's brackets are counted in code too, where none can be escaped.
  return title.replace(/\\.|(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g, (whole, _, code = '') =>
    /[[\]]/.test(code) ? `<code>${code.trim().replace(/[!-/:-@[-`{-~]/g, '\\$&')}</code>` : whole
  )
}

/** Escapes each bracket that has no partner, since it would end the label or keep it open. */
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
