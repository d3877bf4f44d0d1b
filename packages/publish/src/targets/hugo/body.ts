import {Outline, parserFor} from '@blocklink/note/internal'
import {mayHoldFormulas} from '@blocklink/obsidian/internal'
import {commandOptions} from '@blocklink/vault/internal'
import {Draft} from '../../markdown/draft.js'
import type {Page} from '../../types.js'
import {writeCallouts} from './callouts.js'
import {writeHeadings} from './headings.js'
import {writeMath} from './math.js'
import {writeMdx} from './mdx.js'
import {writeRawHtml} from './raw-html.js'
import {Shortcodes} from './shortcodes.js'

const value = String.raw`(?:"[^"\\]*"|[a-z]\w*|\d+|\[(?:(?:"[^"\\]*"|\d+)(?:, ?)?)*\])`
const attributes = new RegExp(
  String.raw`^\{ *(?:(?:[a-z][\w-]*=${value}|[.#][\w-]+)(?:[ ,]+|(?=\})))*\}\s*$`,
  'i'
)

/** Returns a page's text as Markdown that Hugo renders completely with its default config. */
export function bodyOf(
  page: Page,
  refOf: (path: string) => string,
  {mathJax, callouts}: {mathJax: boolean; callouts: boolean}
): string {
  const shortcodes = new Shortcodes()
  let markdown = page.markdown({destination: ({path}) => shortcodes.url(refOf(path))})
  if (/\.mdx$/i.test(page.path)) markdown = revise(markdown, writeMdx, page.path)
  markdown = revise(markdown, (draft) => {
    writeHeadings(draft, page)
    trimFenceInfo(draft)
  })
  if (callouts) markdown = withCallouts(markdown)
  if (mayHoldFormulas(markdown))
    markdown = revise(markdown, (draft) => writeMath(draft, shortcodes, mathJax))
  markdown = revise(markdown, (draft) => writeRawHtml(draft, shortcodes))
  return shortcodes.write(markdown.replace(/(?<=.)$/, '\n'))
}

function withCallouts(markdown: string): string {
  return markdown.includes('[!')
    ? revise(markdown, (draft) => writeCallouts(draft, withCallouts))
    : markdown
}

function revise(markdown: string, change: (draft: Draft) => void, path = 'page.md'): string {
  const draft = new Draft(new Outline(markdown, parserFor(path, commandOptions.dialect)))
  change(draft)
  return draft.read({start: 0, end: markdown.length})
}

/** Hugo fails on braces after a fence, such as `js {1,3}`, unless they contain its own attributes. */
function trimFenceInfo(draft: Draft): void {
  const {blocks, lines, offsets} = draft.outline
  for (const {open, line} of blocks) {
    const braces = open.type === 'fence' && /\{.*/.exec(lines[line - 1] ?? '')?.[0]
    const end = offsets.lineEnd(line)
    if (braces && !attributes.test(braces)) draft.replace({start: end - braces.length, end}, '')
  }
}
