import {Outline, parserFor} from '@blocklink/note/internal'
import {commandOptions} from '@blocklink/vault/internal'
import {Draft} from '../../markdown/draft.js'
import type {Page} from '../../types.js'
import {writeAsides} from './asides.js'
import {writeHeadings} from './headings.js'
import {writeImages} from './images.js'
import {writeMathBlocks} from './math.js'
import {writeTexts} from './texts.js'

/** A page's body, changed where Starlight would show ordinary Markdown wrongly. */
export function starlightMarkdown(
  page: Page,
  mathJax: boolean
): {body: string; titleIds: string[]} {
  let titleIds: string[] = []
  const untitled = edit(outlineOf(page.markdown()), (draft) => {
    titleIds = writeHeadings(draft, page)
  })
  const steps = [writeImages, writeTexts, writeMathBlocks]
  const {markdown} = steps.reduce(
    (outline, step) => edit(outline, (draft) => step(draft, mathJax)),
    untitled
  )
  const body = withAsides(markdown)
  // At the very top, a rule would be read as front matter, and indented code would be trimmed.
  return {body: body.replace(/^\s*\n/, '').replace(/^(?=---|\+\+\+|\s)/, '<!-- -->\n\n'), titleIds}
}

function withAsides(markdown: string): string {
  return markdown.includes('[!')
    ? edit(outlineOf(markdown), (draft) => writeAsides(draft, withAsides)).markdown
    : markdown
}

function outlineOf(markdown: string): Outline {
  return new Outline(markdown, parserFor('page.md', commandOptions.dialect))
}

/** Most steps change nothing on most pages, and then the outline holds. */
function edit(outline: Outline, step: (draft: Draft) => void): Outline {
  const draft = new Draft(outline)
  step(draft)
  const markdown = draft.read({start: 0, end: outline.markdown.length})
  return markdown === outline.markdown ? outline : outlineOf(markdown)
}
