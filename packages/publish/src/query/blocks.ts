import type {Diagnostic, Point} from '@blocklink/core'
import {countWhile} from '@blocklink/core/internal'
import {isFenceOf, mayHoldFence, type Note, queryPlaceholder} from '@blocklink/note/internal'
import {Draft} from '../markdown/draft.js'
import type {Catalog} from './catalog.js'
import {literal, resultsMarkdown} from './markdown.js'
import {Mistake} from './mistake.js'
import {parseQuery, readYaml} from './parse.js'
import {runQuery} from './run.js'

/**
 * The note with each `foam-query` block replaced by its results; nothing if it has none. A mistake is
 * among its diagnostics, and any point in it leads back to the query at or above it.
 */
export function withResults(note: Note, catalog: Catalog, showsCauses: boolean): Note | undefined {
  if (!mayHoldFence(note.text, 'foam-query')) return undefined
  const outline = note.borrow()
  const blocks = outline.blocks.filter(({open}) => isFenceOf(open, 'foam-query'))
  if (blocks.length === 0) return undefined

  const {path} = note
  const draft = new Draft(outline)
  const diagnostics: Diagnostic[] = []
  const starts: Array<{line: number; origin: Point}> = []
  let bullet = ''
  for (const block of blocks) {
    const {start} = draft.rangeOf(block)
    const origin = note.origin(outline.offsets.pointOf(start))
    starts.push({line: draft.read({start: 0, end: start}).split('\n').length, origin})
    const taken = [bullet, block.previous?.open.markup, block.next?.open.markup]
    bullet = ['-', '*', '+'].find((one) => !taken.includes(one)) ?? bullet
    let markdown = queryPlaceholder
    try {
      const query = parseQuery(readYaml(block.open.content))
      const paths = runQuery(query, catalog, path)
      markdown = resultsMarkdown(query, paths, {catalog, current: path, bullet})
    } catch (error) {
      if (!(error instanceof Mistake)) throw error
      const {message, suggestion} = error
      if (showsCauses) markdown += ` ${literal([message, suggestion].filter(Boolean).join('. '))}`
      diagnostics.push({
        path,
        ...origin,
        code: 'bad-query',
        message: `The query is not run. ${message}`,
        ...(suggestion && {suggestion})
      })
    }
    // A marker right under a list would name its last item.
    const {next} = block
    const needsGap = next && !next.next && outline.emptied.has(next) && next.line === block.end + 1
    draft.rewrite(block, needsGap ? `${markdown}\n` : markdown)
  }

  const markdown = draft.read({start: 0, end: outline.markdown.length})
  const origin = (point: Point): Point =>
    starts[countWhile(starts, ({line}) => line <= point.line) - 1]?.origin ?? note.origin(point)
  const text = note.text.slice(0, note.head.offset) + markdown.slice(note.head.lines)
  return note.revised(text, note.dialect, {written: note.text, diagnostics, origin})
}
