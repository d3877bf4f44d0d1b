import {
  containersOf,
  elementToHtml,
  headingIds,
  unlistedHeadingElement
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Draft} from '../../markdown/draft.js'
import type {Page} from '../../types.js'

/**
 * Removes the title, which Starlight shows, and ends each other heading with the id that links use. Astro would compute
 * its slug after smart punctuation and math, and without counting the title. Returns the title's ids.
 */
export function writeHeadings(draft: Draft, page: Page): string[] {
  let titleIds: string[] = []
  const {headings} = draft.outline
  const slugs = headingIds(headings, {})
  const customIds = headings.map(({block}) => customIdOf(block))
  const custom = new Set(customIds)
  // An embed above the title may have headings too.
  const same = headings.findIndex(({depth, text}) => depth === 1 && fold(text) === fold(page.title))
  const first = headings[0]?.block
  const titleAt = !page.hasTitleHeading ? -1 : first?.previous && same > 0 ? same : 0

  for (const [index, {block, text, depth}] of headings.entries()) {
    const own = customIds[index]
    let id = own ?? slugs[index] ?? ''
    while (own === undefined && custom.has(id)) id += '-'
    const range = draft.textRange(block)
    const written = draft.readText(block, range)
    const content = own === undefined ? written : written.replace(`<span id="${own}"></span>`, '')
    const pin = `<!--id:${id}-->`

    if (id && containersOf(block).some(({kind}) => kind === 'quote')) {
      // Starlight's table of contents includes every heading element.
      const open = elementToHtml({
        tag: 'span',
        attributes: {id, ...unlistedHeadingElement(depth).attributes},
        text: ''
      })
      draft.rewrite(
        block,
        open.replace('</span>', () => `${content.replaceAll('\n', ' ')}</span>`)
      )
    } else if (index !== titleAt) {
      if (!id || !written) continue
      if (own !== undefined) {
        const span = `<span id="${own}"></span>`
        const start = draft.outline.markdown.lastIndexOf(span, range.end)
        draft.replace({start, end: start + span.length}, '')
      }
      draft.insert(range.end, written.endsWith('\\') ? ` ${pin}` : pin)
    } else if (fold(text) === fold(page.title)) {
      titleIds = [id, ...anchorsIn(content)].filter(Boolean)
      draft.replace(draft.rangeOf(block), '')
    } else {
      // The heading differs from the title, so it is kept.
      draft.rewrite(block, `## ${content.replaceAll('\n', ' ')}${pin}`)
    }
  }
  return titleIds
}

function anchorsIn(markdown: string): string[] {
  return [...markdown.matchAll(/<span id="([^"]+)"><\/span>/g)].map(([, id = '']) => id)
}

/** Returns the id that the author set with `{#id}`. It has already become a span, like a block's id. */
function customIdOf({inline}: TokenBlock): string | undefined {
  return anchorsIn(inline?.content ?? '').find((id) => !id.startsWith('^') && !id.includes('-->'))
}

function fold(text: string): string {
  return text.replace(/\s+/g, ' ').trim().toLowerCase()
}
