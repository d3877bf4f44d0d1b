// A vault as it is published, and its diagnostics. `build` and `check` share this code.

import type {Diagnostic, Dialect, Options} from '@blocklink/core'
import {compareText, diagnosticKey, isNotePath} from '@blocklink/core/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import {privacyProblems} from '../privacy/problems.js'
import type {Reason} from '../privacy/rule.js'
import {storeOf} from '../resolver.js'
import {withSettings} from '../settings/settings.js'
import {Store, type StoreHooks} from '../store.js'
import type {Vault} from '../vault.js'
import type {Routes} from './routes.js'

/** The options with which the command reads notes. */
export const commandOptions: StoreHooks & {live: false; dialect: Dialect} = {
  live: false,
  ignoreOutput: true,
  dialect: {customHeadingIds: true, math: true}
}

/** Returns a store with the same notes as they are published. */
export function publishedView(store: Store): Store {
  if (store.view) return store.view
  // The command has already read the settings and applied its flags to them.
  const settings = store.options.templates ? undefined : store.source?.settings()
  const options = settings ? withSettings(store.options, settings) : store.options
  const dialect = {...options.dialect, ...commandOptions.dialect}
  const view = new Store({...options, dialect, prepare: publishedNote}, store)
  for (const path of store.paths()) view.put(path)
  return view
}

/** Returns the plugin options with which the pages of a vault are published. */
export function pageOptions(vault: Vault): Options {
  const {limits: given, dialect} = (storeOf(vault) as Store).options
  const limits = {...given, embedCutoff: given?.embedCutoff ?? 1000}
  return {resolver: vault, limits, dialect, headingIds: true, markdownLinks: 'check'}
}

/** Returns the diagnostics of all pages and of the vault itself, sorted and without duplicates. */
export function allDiagnostics(
  store: Store,
  routes: Routes,
  pages: Iterable<Diagnostic[]>
): Diagnostic[] {
  const lists = [routes.diagnostics, privacyProblems(store), ...pages]

  for (const [path, cause] of store.diskSource?.unreadable ?? []) {
    lists.push([
      {
        path,
        line: 1,
        column: 1,
        code: 'unreadable-file',
        message: `Cannot list the folder "${path}": ${cause}`
      }
    ])
  }
  for (const path of store.paths()) {
    const note = isNotePath(path) && !routes.urls.has(path) ? store.note(path) : undefined
    // A note that is private by accident must be reported.
    if (note?.head.problem?.hides || note?.refusal?.code === 'unreadable-file')
      lists.push(note.diagnostics)
  }
  return inOrder(lists.flat())
}

/** Returns diagnostics without duplicates, sorted by path and position. */
export function inOrder(diagnostics: Iterable<Diagnostic>): Diagnostic[] {
  const found = new Map<string, Diagnostic>()
  for (const diagnostic of diagnostics) found.set(diagnosticKey(diagnostic), diagnostic)
  return [...found.values()].sort(
    (left, right) =>
      compareText(left.path, right.path) || left.line - right.line || left.column - right.column
  )
}

/** Counts the notes that get no page, for each reason. */
export function leftOutOf(store: Store): Record<Reason, number> {
  const counts = {private: 0, excluded: 0, template: 0, drawing: 0}
  for (const path of store.paths()) {
    const reason = isNotePath(path) && store.whyUnpublished(path)
    if (reason) counts[reason]++
  }
  return counts
}
