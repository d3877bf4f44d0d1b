import {escapeHtml} from '@blocklink/core/internal'
import {conventionsOf} from '@blocklink/linker/internal'
import {Outline, parserFor, tagRanges} from '@blocklink/note/internal'
import {commandOptions} from '@blocklink/vault/internal'
import {isDiagram} from '../../features/diagrams.js'
import {tagUrl} from '../../features/tags.js'
import {Draft} from '../../markdown/draft.js'
import {detailsOf} from '../../site/details.js'
import type {Page, Site} from '../../types.js'
import {writeAsides} from './asides.js'
import {writeHeadings} from './headings.js'
import {writeImages} from './images.js'
import {writeMathBlocks} from './math.js'
import {writeInlineFootnotes, writeTasks} from './obsidian-text.js'
import {writeTexts} from './texts.js'

/** Returns a page's body, rewritten where Starlight would display ordinary Markdown wrongly. */
export function starlightMarkdown(site: Site, page: Page): {body: string; titleIds: string[]} {
  const {mathJax} = conventionsOf(site.pluginOptions.dialect)
  let titleIds: string[] = []
  const untitled = edit(outlineOf(page.markdown()), (draft) => {
    titleIds = writeHeadings(draft, page)
  })
  const steps = [
    writeInlineFootnotes,
    writeTasks,
    (draft: Draft) => writeTags(draft, site),
    writeDiagrams,
    writeImages,
    writeTexts,
    writeMathBlocks
  ]
  const {markdown} = steps.reduce(
    (outline, step) => edit(outline, (draft) => step(draft, mathJax)),
    untitled
  )
  const body = withAsides(markdown, detailsOf(site).calloutTypes)
  // At the very top, a thematic break would be parsed as front matter, and indented code would be trimmed.
  return {body: body.replace(/^\s*\n/, '').replace(/^(?=---|\+\+\+|\s)/, '<!-- -->\n\n'), titleIds}
}

function writeTags(draft: Draft, site: Site): void {
  for (const {name, start, end} of draft.outline.markdown.includes('#')
    ? tagRanges(draft.outline)
    : []) {
    draft.insert(start, `<a class="blocklink-tag" href="${escapeHtml(tagUrl(site, name))}">`)
    draft.insert(end, '</a>')
  }
}

/** Writes diagrams as HTML, since Starlight would split a fence into lines and the client needs the whole source. */
function writeDiagrams(draft: Draft): void {
  for (const block of draft.outline.blocks.filter(({open}) => isDiagram(open))) {
    const source = escapeHtml(block.open.content).replaceAll('\n', '&#10;')
    draft.rewrite(block, `<pre><code class="language-mermaid">${source}</code></pre>`)
  }
}

function withAsides(markdown: string, colored: string[]): string {
  return markdown.includes('[!')
    ? edit(outlineOf(markdown), (draft) =>
        writeAsides(draft, colored, (inner) => withAsides(inner, colored))
      ).markdown
    : markdown
}

function outlineOf(markdown: string): Outline {
  return new Outline(markdown, parserFor('page.md', commandOptions.dialect))
}

/** Runs a step. Most steps change nothing, and the outline is then reused. */
function edit(outline: Outline, step: (draft: Draft) => void): Outline {
  const draft = new Draft(outline)
  step(draft)
  const markdown = draft.read({start: 0, end: outline.markdown.length})
  return markdown === outline.markdown ? outline : outlineOf(markdown)
}
