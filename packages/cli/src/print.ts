import {isAbsolute, join, relative, sep} from 'node:path'
import {type Diagnostic, formatDiagnostic} from '@blocklink/core'
import type {Report} from '@blocklink/publish'
import type {Spot} from '@blocklink/vault/edit'
import {configName, type Settings} from '@blocklink/vault/internal'

/** The last path that was shown. A note's problems are printed together, so it is often needed again. */
let latest = {key: '', shown: ''}

/**
 * Returns a note's path in a form that a terminal can open. It is relative to the working folder, if it is inside that.
 */
export function shownPath(root: string, path: string): string {
  const key = `${process.cwd()}\0${root}\0${path}`
  if (latest.key !== key) {
    const file = join(root, path)
    const way = relative(process.cwd(), file)
    latest = {key, shown: way.startsWith(`..${sep}`) || isAbsolute(way) ? file : way || '.'}
  }
  return latest.shown
}

export function diagnosticLine(root: string, diagnostic: Diagnostic): string {
  return formatDiagnostic({...diagnostic, path: shownPath(root, diagnostic.path)})
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** Returns a summary such as `3 problems (2 missing-note, 1 limit)`. */
export function summary(diagnostics: Diagnostic[]): string {
  if (diagnostics.length === 0) return 'no problems'
  const counts = new Map<string, number>()
  for (const {code} of diagnostics) counts.set(code, (counts.get(code) ?? 0) + 1)
  const parts = [...counts]
    .sort(([, left], [, right]) => right - left)
    .map(([code, number]) => `${number} ${code}`)
  return `${count(diagnostics.length, 'problem')} (${parts.join(', ')})`
}

/** The version changes only if a field goes or changes its meaning. */
export function printJson(value: object): void {
  console.log(JSON.stringify({version: 1, ...value}, undefined, 2))
}

/** Prints how many notes get no page and why, if there are any. */
export function printLeftOut({
  private: flagged,
  excluded,
  template,
  drawing
}: Report['leftOut']): void {
  const parts = [
    flagged && count(flagged, 'private note'),
    excluded && `${count(excluded, 'note')} by include, exclude or opt-in`,
    template && count(template, 'template'),
    drawing && count(drawing, 'drawing')
  ].filter(Boolean)
  if (parts.length > 0) console.error(`Left out: ${parts.join(', ')}`)
}

/** Prints the settings files above the notes that keep some private, since the user may not expect them to apply. */
export function printOuterSettings({privacyFiles}: Settings): void {
  const outer = privacyFiles.filter(({path}) => path.startsWith('../'))
  for (const {folder} of outer)
    console.error(`The privacy settings in ${shownPath(folder, configName)} apply too`)
}

/** Formats a position so that a terminal can open it, followed by the text there. */
export function spotLine(root: string, {path, line, column, text}: Spot): string {
  return `${shownPath(root, path)}:${line}:${column} ${text.replace(/\p{Cc}/gu, ' ')}`
}
