import type {Diagnostic} from '@blocklink/core'
import type {Report} from '@blocklink/publish'
import {groupedLines} from './grouped.js'
import {count, diagnosticLine, printLeftOut, summary} from './print.js'

/** Prints a build's summary, below those of its diagnostics that are `shown`. With `all`, a terminal gets each in full. */
export function printReport(
  root: string,
  {pages, attachments, leftOut, diagnostics}: Omit<Report, 'changed' | 'failed'>,
  {all = false, shown = diagnostics}: {all?: boolean | undefined; shown?: Diagnostic[]}
): void {
  const format = (diagnostic: Diagnostic): string => diagnosticLine(root, diagnostic)
  const lines = process.stderr.isTTY && !all ? groupedLines(root, shown, format) : shown.map(format)
  if (lines.length > 0) console.error(lines.join('\n'))
  console.error(
    `${count(pages, 'page')}, ${count(attachments, 'attachment')}, ${summary(diagnostics)}`
  )
  printLeftOut(leftOut)
}
