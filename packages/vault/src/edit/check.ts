import type {Diagnostic} from '@blocklink/core'
import {Offsets, SetMap} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import {
  contentsOfNote,
  excerptOf,
  inspect,
  inspectProperties,
  type Note
} from '@blocklink/note/internal'
import {isCanvas} from '../file-kinds.js'
import {checkCanvas} from '../published/canvas.js'
import {Routes} from '../published/routes.js'
import {allDiagnostics, pageOptions, publishedView} from '../published/view.js'
import type {Store} from '../store.js'
import {currentStore, type Vault, vaultOf} from '../vault.js'

/** A diagnostic with the text of its line. */
export interface Finding extends Diagnostic {
  source: string
}

/** Returns every diagnostic that publishing the vault would report, sorted by path and position. */
export function check(vault: Vault): Finding[] {
  const store = currentStore(vault)
  const view = publishedView(store)
  const routes = new Routes(view)
  const linker = new Linker(pageOptions(vaultOf(view)))
  const notes = [...routes.urls.keys()].map((path) => view.note(path) as Note)
  const pages = readAhead(view, notes)
  for (const note of notes) {
    const {links, diagnostics} = inspect(linker, note)
    pages.push(diagnostics, inspectProperties(linker, note).diagnostics)
    for (const {target} of links)
      if (target && isCanvas(target)) pages.push(checkCanvas(view, target))
  }

  pages.push(store.options.checkQueries?.(linker.options, [...routes.urls.keys()]) ?? [])

  let current: {path: string; offsets: Offsets} | undefined
  return allDiagnostics(view, routes, pages).map((diagnostic) => {
    const {path, line} = diagnostic
    const text = store.textOf(path)?.text ?? ''
    if (current?.path !== path) current = {path, offsets: new Offsets(text)}
    const {offsets} = current
    return {...diagnostic, source: text.slice(offsets.lineStart(line), offsets.lineEnd(line))}
  })
}

/**
 * Caches all that is needed from each note while it is parsed, so that few notes are parsed twice. Returns the
 * problems that each note has by itself.
 */
function readAhead(store: Store, notes: Note[]): Diagnostic[][] {
  const embedded = new SetMap<string>()
  for (const {path, text} of notes) {
    // This pattern only guesses at the embeds. A wrong guess costs nothing but time.
    for (const [, name = '', fragment = ''] of text.matchAll(/!\[\[([^[\]#|\n]+)#([^[\]|\n]+)/g)) {
      embedded.toggle(store.find(name, path)?.path ?? '', fragment, true)
    }
  }
  return notes.map((note) => {
    contentsOfNote(note)
    for (const fragment of embedded.get(note.path)) excerptOf(note, fragment, true)
    return store.options.checkNote?.(note) ?? []
  })
}
