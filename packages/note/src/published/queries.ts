import {containersOf, continuationOf, readPrefix, type Splice} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {isFenceOf, mayHoldFence} from '../parser/fence-scan.js'
import type {Report, Step} from './step.js'

/** What stands for a Foam query that is not run. */
export const queryPlaceholder = '> *A Foam query stands here. Its results are not published.*'

/** Put a placeholder in the place of each query that is JavaScript. */
export const replaceScriptQueries: Step = {
  applies: (markdown) => mayHoldFence(markdown, 'foam-query-js'),
  run
}

function run({blocks, lines, offsets}: Outline, report: Report): Splice[] {
  const queries = blocks.filter(({open}) => isFenceOf(open, 'foam-query-js'))
  return queries.map((block) => {
    const start =
      offsets.lineStart(block.line) +
      readPrefix(lines, block.line, containersOf(block.parent)).index
    report(start, {
      code: 'unsupported-query',
      message: 'A query in JavaScript is never run, so a placeholder stands for it',
      suggestion: 'Write it as a `foam-query` block'
    })
    // Without a blank line, text right below would continue the quote.
    const gap = lines[block.end]?.trim() ? `\n${continuationOf(lines, block).trimEnd()}` : ''
    return {start, end: offsets.lineEnd(block.end), text: queryPlaceholder + gap}
  })
}
