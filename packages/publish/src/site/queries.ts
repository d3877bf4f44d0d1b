// Keeps the results of queries, and the pages of canvases and bases, in step with the digests.
import {compareText} from '@blocklink/core/internal'
import type {FilePages} from '../file-pages/index.js'
import type {Facts} from '../query/catalog.js'
import type {Results} from '../query/results.js'
import type {Digests, Entry} from './digests.js'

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

/** Marks the results that have read a part of a note in which two of its entries differ. */
export function invalidateReaders(
  results: Results,
  path: string,
  old: Entry | undefined,
  entry: Entry | undefined
): void {
  const [before, after] = [old?.digest, entry?.digest]
  if (old?.hash !== entry?.hash) {
    results.invalidate('text', path)
    if (before?.mayHaveFields !== after?.mayHaveFields) results.invalidate('fields', path)
  }
  if (before?.head !== after?.head) results.invalidate('head', path)
  if (before?.tags.join('\n') !== after?.tags.join('\n')) results.invalidate('tags', path)

  const [from = [], to = []] = [before, after].map((digest) => digest?.links.map((link) => link.to))
  if (from.join('\n') === to.join('\n')) return
  results.invalidate('outlinks', path)
  const gains = new Map<string, number>()
  for (const target of from) gains.set(target, (gains.get(target) ?? 0) - 1)
  for (const target of to) gains.set(target, (gains.get(target) ?? 0) + 1)
  for (const [target, gain] of gains) if (gain !== 0) results.invalidate('inlinks', target)
}

/**
 * Runs the queries that are out of date, and digests each canvas and base that a published note leads to, directly
 * or through others. Returns the paths of their pages, in order.
 */
export function updateViews(digests: Digests, results: Results, filePages: FilePages): string[] {
  const pages = new Set<string>()
  const visit = ({path, digest}: Entry): void => {
    for (const page of digest.filePages) pages.add(page)
    const {files = []} = (digest.mayHoldQuery && results.refresh(path)) || {}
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
  results.keepOnly((path) => digests.entries.get(path)?.digest.mayHoldQuery === true)
  return [...pages].sort(compareText)
}
