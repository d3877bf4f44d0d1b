// The index says which pages have a term. The best of those are fetched, and their passages are compared here.

import {distance} from 'fastest-levenshtein'
import {readData} from '../dom.js'
import {bucketOf, type Manifest, mayBeMistyped, type SearchPage, topWeight} from './format.js'
import type {PageResults, Result} from './results.js'
import {resultsOn} from './results.js'
import {findTerms, termsOfQuery} from './terms.js'

/** What one term of a query stands for. */
export interface Match {
  /** The terms of the index, each with how well it matches, up to 1. */
  terms: Map<string, number>
  /** By the number of a page. */
  scores: Map<number, number>
}

type Postings = Record<string, number[]>

const maxTerms = 8
/** The index has no positions, so a phrase is looked for in up to this many of the best pages. */
const maxCandidates = 48

/** Returns the passages that a query finds on its best `count` pages that are not `skipped`, and how many pages it finds. */
export async function find(
  query: string,
  count: number,
  skipped: number[] = []
): Promise<{results: Result[]; pages: number[]; total: number}> {
  const manifest = await readData<Manifest>('search/index.json')
  const matches = await Promise.all(
    termsOfQuery(query, manifest.version)
      .slice(0, maxTerms)
      .map((term) => matchOf(term, manifest))
  )
  const ranked = [...(matches[0]?.scores.keys() ?? [])]
    .filter((page) => matches.every(({scores}) => scores.has(page)))
    .map((page) => ({
      page,
      score: matches.reduce((sum, {scores}) => sum + (scores.get(page) ?? 0), 0)
    }))
    .sort((left, right) => right.score - left.score || left.page - right.page)

  const phrase = findTerms(query, manifest.version).map(({term}) => term)
  async function read({page}: {page: number}): Promise<PageResults & {page: number}> {
    const at = manifest.firstPages.findLastIndex((number) => number <= page)
    const [file, first = 0] = [manifest.pages[at], manifest.firstPages[at]]
    const {pages} = await readData<{pages: SearchPage[]}>(`search/pages-${file}.json`)
    return {
      page,
      ...resultsOn(pages[page - first] as SearchPage, matches, phrase, manifest.version)
    }
  }

  const candidates = ranked.filter(({page}) => !skipped.includes(page))
  const found = await Promise.all(candidates.splice(0, count).map(read))
  const mayHavePhrase = matches.length > 1 && !query.includes('#') && skipped.length === 0
  while (
    mayHavePhrase &&
    candidates.length > 0 &&
    found.length < maxCandidates &&
    !found.some(({hasPhrase}) => hasPhrase)
  )
    found.push(...(await Promise.all(candidates.splice(0, count).map(read))))
  // A page that has the words in one passage comes before one that has them far apart.
  const best = found
    .sort(
      (left, right) =>
        Number(right.hasPhrase) - Number(left.hasPhrase) || right.coverage - left.coverage
    )
    .slice(0, count)
  return {
    results: best.flatMap(({results}) => results),
    pages: best.map(({page}) => page),
    total: ranked.length
  }
}

async function matchOf(wanted: string, manifest: Manifest): Promise<Match> {
  const isBelow = (term: string): boolean => term.startsWith(wanted)
  const first = fileOf(wanted, manifest)
  // A short start may run over many files. The first two have enough to go on with.
  const files = [first, first + 1].filter(
    (file) =>
      file < manifest.terms.length && (file === first || isBelow(manifest.terms[file] ?? ''))
  )
  let found = (await Promise.all(files.map(postingsIn)))
    .flatMap((postings) => Object.entries(postings))
    .filter(([term]) => isBelow(term))
    .map(([term, list]) => ({
      term,
      list,
      fit: term === wanted ? 1 : 0.4 + (0.4 * wanted.length) / term.length
    }))
  if (found.length === 0 && mayBeMistyped(wanted)) {
    const similar = (await similarTo(wanted, manifest)).map(async (term) => {
      const list = (await postingsIn(fileOf(term, manifest)))[term] ?? []
      return {term, list, fit: 0.5}
    })
    found = await Promise.all(similar)
  }

  const scores = new Map<number, number>()
  for (const {list, fit} of found) {
    let page = 0
    for (const entry of list) {
      page += Math.floor(entry / (topWeight + 1))
      scores.set(page, Math.max(scores.get(page) ?? 0, fit * (entry % (topWeight + 1))))
    }
  }
  const rarity = Math.log(1 + manifest.pageCount / scores.size)
  for (const [page, score] of scores) scores.set(page, score * rarity)
  return {terms: new Map(found.map(({term, fit}) => [term, fit])), scores}
}

function fileOf(term: string, {terms}: Manifest): number {
  return Math.max(
    terms.findLastIndex((first) => first <= term),
    0
  )
}

async function postingsIn(file: number): Promise<Postings> {
  return (await readData<{terms: Postings}>(`search/terms-${file}.json`)).terms
}

/** The words that are a slip or two away, and start with the word's first or second letter. */
async function similarTo(wanted: string, manifest: Manifest): Promise<string[]> {
  const buckets = [...new Set([bucketOf(wanted), bucketOf(wanted.slice(1))])].filter((one) =>
    manifest.words.includes(one)
  )
  const files = await Promise.all(
    buckets.map((bucket) => readData<{words: string[]}>(`search/words-${bucket}.json`))
  )
  // Two letters that have changed places are one slip.
  const swaps = new Set(
    Array.from(
      wanted.slice(1),
      (_, at) => wanted.slice(0, at) + wanted[at + 1] + wanted[at] + wanted.slice(at + 2)
    )
  )
  const near = files
    .flatMap(({words}) => words)
    .map((word) => ({word, slips: swaps.has(word) ? 1 : distance(word, wanted)}))
    .filter(({slips}) => slips <= (wanted.length > 7 ? 2 : 1))
  const fewest = Math.min(...near.map(({slips}) => slips))
  return near
    .filter(({slips}) => slips === fewest)
    .slice(0, 4)
    .map(({word}) => word)
}
