import type {Diagnostic, Options} from '@blocklink/core'
import {Linker} from '@blocklink/linker/internal'
import {inspect, type Note} from '@blocklink/note/internal'
import {checkCanvas, linksOf, type Store, storeOf} from '@blocklink/vault/internal'
import {checkNote} from '../check-note.js'
import {FilePages} from '../file-pages/index.js'
import {parsedFacts} from './catalog.js'
import {mayHoldQuery} from './find.js'
import {Results} from './results.js'

/** Returns the problems of the queries in some published notes, and of the canvases and bases that those show. */
export function checkQueries(options: Options, paths: string[]): Diagnostic[] {
  const linker = new Linker(options)
  const store = storeOf(linker.resolver) as Store
  const {views = {}, obsidian} = store.options.querySettings ?? {}
  const filePages = new FilePages(store, views)
  const results = new Results(linker, parsedFacts(store, paths), {views, obsidian})
  const found: Diagnostic[] = []

  // The set grows as canvases and bases are found.
  const pages = new Set(paths)
  for (const path of pages) {
    const note = store.note(path) as Note
    const file = filePages.fileOf(path)
    if (file)
      found.push(
        ...checkCanvas(store, file),
        ...checkNote(note),
        ...inspect(linker, note).diagnostics
      )
    const linked = /\.(?:canvas|base)\b/i.test(note.text) ? linksOf(store, path) : []
    const files = linked.filter(
      ({property, embed, target = ''}) => !property && !(embed && /\.base$/i.test(target))
    )
    const shown = mayHoldQuery(note.text) ? (results.refresh(path)?.files ?? []) : []
    for (const one of [...files.map(({target}) => target), ...shown]) {
      const page = one && filePages.pageOf(one)
      if (page) pages.add(page)
    }
  }
  return filePages.inFiles([...found, ...results.diagnostics(), ...filePages.problemsOf(pages)])
}
