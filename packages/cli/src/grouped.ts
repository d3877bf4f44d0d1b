// Diagnostics for a terminal. Most are links to unwritten notes, which would bury the few that damage a page.

import type {Diagnostic} from '@blocklink/core'
import {addTo, fold, isAttachmentName} from '@blocklink/core/internal'
import {count, shownPath} from './print.js'

/** The codes that lose text, publish what they should not, or break a page. */
const serious = new Set([
  'bad-front-matter',
  'unreadable-file',
  'unclosed-comment',
  'stray-comment-mark',
  'comment-in-code',
  'unmatched-exclude',
  'nothing-opted-in',
  'misnamed-settings',
  'bad-encoding',
  'limit',
  'duplicate-url',
  'unescaped-pipe',
  'bad-embed',
  'bad-math',
  'bad-query',
  'unsupported-query',
  'missing-export'
])
/** How many problems of each code are shown, and how many names of each kind. */
const [maxPerCode, maxNames] = [10, 10]

/** Returns the lines for some diagnostics, the serious ones first. `format` writes one of them in full. */
export function groupedLines<T extends Diagnostic>(
  root: string,
  diagnostics: T[],
  format: (diagnostic: T) => string
): string[] {
  const byCode = new Map<string, T[]>()
  const [files, notes] = [new Map<string, T[]>(), new Map<string, T[]>()]
  for (const diagnostic of diagnostics) {
    const name =
      diagnostic.code === 'missing-note' ? /"(.*)"/s.exec(diagnostic.message)?.[1] : undefined
    if (name === undefined) addTo(byCode, diagnostic.code, diagnostic)
    else addTo(isAttachmentName(name) ? files : notes, fold(name), diagnostic)
  }
  const codeLines = (isSerious: boolean): string[] =>
    [...byCode]
      .filter(([code]) => serious.has(code) === isSerious)
      .flatMap(([code, list]) => [
        ...list.slice(0, maxPerCode).map(format),
        ...moreLine(list.length - maxPerCode, ` ${code}`)
      ])

  const lines = [
    ...codeLines(true),
    ...nameLines(root, files, 'missing attachment'),
    ...codeLines(false),
    ...nameLines(root, notes, 'unwritten note')
  ]
  const isShortened =
    files.size + notes.size > 0 || [...byCode.values()].some(({length}) => length > maxPerCode)
  if (isShortened)
    lines.push(
      'To see each problem, pass --all. To hide a code, list it under "ignore" in blocklink.config.json'
    )
  return lines
}

function nameLines(root: string, groups: Map<string, Diagnostic[]>, noun: string): string[] {
  if (groups.size === 0) return []
  // A likely typo is worth more than a name that is often linked.
  const lists = [...groups.values()].sort(
    (left, right) =>
      Number(!left[0]?.suggestion) - Number(!right[0]?.suggestion) || right.length - left.length
  )
  const lines = lists.slice(0, maxNames).map((list) => {
    const {path, line, column, message, suggestion} = list[0] as Diagnostic
    const more = list.length > 1 ? ` and ${list.length - 1} more` : ''
    return `  ${/".*"/s.exec(message)} in ${shownPath(root, path)}:${line}:${column}${more}${suggestion ? `. ${suggestion}` : ''}`
  })
  return [
    `${count(groups.size, noun)} (missing-note):`,
    ...lines,
    ...moreLine(groups.size - maxNames, '')
  ]
}

function moreLine(number: number, what: string): string[] {
  return number > 0 ? [`  … and ${number} more${what}`] : []
}
