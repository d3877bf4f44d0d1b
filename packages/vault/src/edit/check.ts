import type {Diagnostic} from '@blocklink/core'
import {allDiagnostics, pageOptions, publishedView} from '../audit.js'
import type {Note} from '../note/note.js'
import {inspect} from '../page/inspect.js'
import {Linker} from '../page/linker.js'
import {Routes} from '../routes.js'
import {currentStore, type Vault, vaultOf} from '../vault.js'

/** A diagnostic with the line that it is about. */
export interface Finding extends Diagnostic {
  source: string
}

/** Every diagnostic that publishing the vault would give, in order of path and position. */
export function check(vault: Vault): Finding[] {
  const store = currentStore(vault)
  const view = publishedView(store)
  const routes = new Routes(view)
  const linker = new Linker(pageOptions(vaultOf(view)))
  const pages = [...routes.urls.keys()].map(
    (path) => inspect(linker, view.note(path) as Note).diagnostics
  )

  let current: {path: string; lines: string[]} | undefined
  return allDiagnostics(view, routes, pages).map((diagnostic) => {
    const {path, line} = diagnostic
    if (current?.path !== path) current = {path, lines: store.note(path)?.text.split('\n') ?? []}
    return {...diagnostic, source: current.lines[line - 1] ?? ''}
  })
}
