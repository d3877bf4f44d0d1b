import {containersOf, continuationOf, readPrefix, type Splice} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {mayHoldFence} from '../parser/fence-scan.js'
import type {Report, Step} from './step.js'

/** Put a placeholder in the place of each Foam query. */
export const replaceQueries: Step = {
  applies: (markdown) => mayHoldFence(markdown, 'foam-query'),
  run
}

function run({blocks, lines, offsets}: Outline, report: Report): Splice[] {
  const queries = blocks.filter(
    ({open}) => open.type === 'fence' && /^\s*foam-query(?:-js)?(?:\s|$)/.test(open.info)
  )
  return queries.map((block) => {
    const start =
      offsets.lineStart(block.line) +
      readPrefix(lines, block.line, containersOf(block.parent)).index
    report(start, {
      code: 'unsupported-query',
      message: 'A Foam query is not run, so a placeholder stands for it'
    })
    // Without a blank line, text right below would continue the quote.
    const gap = lines[block.end]?.trim() ? `\n${continuationOf(lines, block).trimEnd()}` : ''
    return {
      start,
      end: offsets.lineEnd(block.end),
      text: `> *A Foam query stands here. Its results are not published.*${gap}`
    }
  })
}
