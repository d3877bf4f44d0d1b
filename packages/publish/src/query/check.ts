import type {Diagnostic, Options} from '@blocklink/core'
import {Linker} from '@blocklink/linker/internal'
import {inspect, type Note} from '@blocklink/note/internal'
import {checkCanvas, isBase, linksOf, type Store, storeOf} from '@blocklink/vault/internal'
import {checkNote} from '../check-note.js'
import {FilePages} from '../file-pages/index.js'
import {ParsedFacts} from './facts.js'
import {mayContainQuery} from './find.js'
import {Results} from './results.js'

interface State {
  /** A key that changes when any name may resolve differently. */
  names: string
  facts: ParsedFacts
  results: Results
  filePages: FilePages
}

/** An editor checks again after each edit, which must not run every query again. */
const states = new WeakMap<Store, State>()

/** Returns the problems of the queries in some published notes, and of the canvases and bases that those show. Returns undefined if there are none to check. */
export function checkQueries(options: Options, paths: string[]): Diagnostic[] | undefined {
  const linker = new Linker(options)
  const store = storeOf(linker.resolver) as Store
  const notes = paths.filter((path) => {
    const {text} = store.note(path) as Note
    return mayContainQuery(text) || /\.canvas\b/i.test(text)
  })
  if (notes.length === 0) {
    states.delete(store)
    return undefined
  }
  const {results, filePages} = currentState(linker, store, paths)
  const found: Diagnostic[] = []

  // The set grows as canvases and bases are found.
  const pages = new Set(notes)
  for (const path of pages) {
    const note = store.note(path) as Note
    const file = filePages.fileOf(path)
    if (file) {
      // Nothing reports a change to the page of a canvas or a base, so its queries always run again.
      results.invalidate('text', path)
      found.push(
        ...checkCanvas(store, file),
        ...checkNote(note),
        ...inspect(linker, note).diagnostics
      )
    }
    const linked = /\.(?:canvas|base)\b/i.test(note.text) ? linksOf(store, path) : []
    const files = linked.filter(
      ({property, embed, target}) => !property && !(embed && isBase(target))
    )
    const shown = mayContainQuery(note.text) ? (results.refresh(path)?.files ?? []) : []
    for (const one of [...files.map(({target}) => target), ...shown]) {
      const page = one && filePages.pageOf(one)
      if (page) pages.add(page)
    }
  }
  results.keepOnly((path) => pages.has(path) && mayContainQuery((store.note(path) as Note).text))
  return filePages.inFiles([...found, ...results.diagnostics(), ...filePages.problemsOf(pages)])
}

function currentState(linker: Linker, store: Store, paths: string[]): State {
  const names = JSON.stringify([
    paths,
    Array.from(store.paths(), (path) => [path, store.top(path)?.aliases])
  ])
  let state = states.get(store)
  if (state?.names !== names) {
    const {views = {}, obsidian} = store.options.querySettings ?? {}
    const facts = new ParsedFacts(store, paths)
    state = {
      names,
      facts,
      results: new Results(linker, facts, {views, obsidian}),
      filePages: new FilePages(store, views)
    }
    states.set(store, state)
  }
  const {facts, results, filePages} = state
  filePages.forget()
  facts.update((...change) => results.noteChanged(...change))
  results.startUpdate()
  return state
}
