import {sep} from 'node:path'
import type {Finding} from '@blocklink/vault/edit'
import {diagnosticLine, shownPath} from './print.js'

/** Formats a diagnostic as `build` prints it, followed by its source line and a caret. */
export function asText(root: string, finding: Finding): string {
  const {source, column} = finding
  const start = Math.max(column - 1 - 60, 0)
  const clean = (text: string): string => text.replace(/\p{Cc}/gu, ' ')
  const lead = (start > 0 ? '…' : '') + clean(source.slice(start, column - 1))
  const rest =
    clean(source.slice(column - 1, start + 120)) + (source.length > start + 120 ? '…' : '')
  const line = diagnosticLine(root, finding)
  return source.trim() ? `${line}\n    ${lead}${rest}\n    ${' '.repeat([...lead].length)}^` : line
}

/** Formats a diagnostic as a workflow command, which GitHub Actions shows on the line. */
export function asAnnotation(
  root: string,
  {path, line, column, code, message, suggestion}: Finding
): string {
  const file = shownPath(root, path)
    .replaceAll(sep, '/')
    .replace(/[%\r\n:,]/g, encodeURIComponent)
  const text = (suggestion ? `${message}. ${suggestion}` : message).replace(
    /[%\r\n]/g,
    encodeURIComponent
  )
  return `::error file=${file},line=${line},col=${column},title=${code}::${text}`
}
