// Keeps the results of queries, and the pages of canvases and bases, in step with the digests.
import {compareText} from '@blocklink/core/internal'
import type {FilePages} from '../file-pages/index.js'
import type {Facts, NoteState} from '../query/facts.js'
import type {Results} from '../query/results.js'
import type {DigestEntry, Digests} from './digests.js'

/** Returns what queries know of the notes. `urls` returns the URLs of the published notes, by path. */
export function digestFacts(digests: Digests, urls: () => Map<string, string>): Facts {
  return {
    size: () => urls().size,
    paths: () => [...urls().keys()],
    has: (path) => urls().has(path),
    tagsOf: (path) => digests.entryOf(path).digest.tags,
    targetsOf: (path) => digests.entryOf(path).digest.links.map(({to}) => to),
    sourcesOf: (path) => digests.linksTo(path).map(({from}) => from),
    mayHaveFields: (path) => digests.entryOf(path).digest.mayHaveFields
  }
}

export function stateOf(entry: DigestEntry | undefined): NoteState | undefined {
  if (!entry) return undefined
  const {head, tags, links, mayHaveFields} = entry.digest
  return {text: entry.hash, head, tags, targets: links.map(({to}) => to), mayHaveFields}
}

/**
 * Runs the queries that are out of date, and digests each canvas and base that a published note leads to, directly
 * or through others. Returns the paths of their pages, in order.
 */
export function updateViews(digests: Digests, results: Results, filePages: FilePages): string[] {
  const pages = new Set<string>()
  const visit = ({path, digest}: DigestEntry): void => {
    for (const page of digest.filePages) pages.add(page)
    const {files = []} = (digest.mayContainQuery && results.refresh(path)) || {}
    for (const page of files.flatMap((file) => filePages.pageOf(file) ?? [])) pages.add(page)
  }
  results.startUpdate()
  for (const entry of digests.withViews) if (!digests.filePages.has(entry)) visit(entry)
  // The set grows as canvases lead to others.
  for (const path of pages) {
    if (!digests.entries.has(path)) digests.renew(new Set([path]))
    visit(digests.entryOf(path))
  }
  for (const {path} of digests.filePages) if (!pages.has(path)) digests.set(path, undefined)
  results.keepOnly((path) => digests.entries.get(path)?.digest.mayContainQuery === true)
  return [...pages].sort(compareText)
}
