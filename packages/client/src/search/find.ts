// The index says which pages have a term. The best of those are fetched, and their passages are compared here.
import {distance} from 'fastest-levenshtein'
import {readData} from '../dom.js'
import {bucketOf, type Manifest, mayBeMistyped, type SearchPage, topWeight} from './format.js'
import {type Found, findTerms, termsOfQuery} from './terms.js'

export interface Result {
  /** With the id of its block or heading. */
  url: string
  title: string
  heading: string | undefined
  text: string
  /** The words of `text` that were looked for. */
  marks: Found[]
}

/** What one term of a query stands for. */
interface Match {
  /** The terms of the index, each with how well it matches, up to 1. */
  terms: Map<string, number>
  /** By the number of a page. */
  scores: Map<number, number>
}

type Postings = Record<string, number[]>

const maxTerms = 8
const passagesPerPage = 2

/** The passages that a query finds on its best `count` pages, and how many pages it finds. */
export async function find(
  query: string,
  count: number
): Promise<{results: Result[]; total: number}> {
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

  const found = await Promise.all(
    ranked.slice(0, count).map(async ({page}) => {
      const at = manifest.firstPages.findLastIndex((number) => number <= page)
      const [file, first = 0] = [manifest.pages[at], manifest.firstPages[at]]
      const {pages} = await readData<{pages: SearchPage[]}>(`search/pages-${file}.json`)
      return resultsOn(pages[page - first] as SearchPage, matches, manifest.version)
    })
  )
  // A page that has the words in one passage comes before one that has them far apart.
  found.sort((left, right) => right.coverage - left.coverage)
  return {results: found.flatMap(({results}) => results), total: ranked.length}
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

/** A page's best passages. `coverage` is how many of the query's terms the best of them, or the title, has. */
function resultsOn(
  {url, title, text: all, places}: SearchPage,
  matches: Match[],
  version: number
): {results: Result[]; coverage: number} {
  function compare(text: string): {marks: Found[]; coverage: number; fit: number} {
    const marks = findTerms(text, version).filter(({term}) =>
      matches.some(({terms}) => terms.has(term))
    )
    const fits = matches.map(({terms}) =>
      marks.reduce((best, {term}) => Math.max(best, terms.get(term) ?? 0), 0)
    )
    return {
      marks,
      coverage: fits.filter(Boolean).length,
      fit: fits.reduce((sum, one) => sum + one, 0)
    }
  }
  const inTitle = compare(title).coverage
  const passages = all.split('\n')
  const best = passages
    .map((text, index) => {
      const place = places.findLast(([line]) => line <= index)
      const [, id, heading] = place?.[1] ? place : []
      return {text, id, heading, ...compare(text)}
    })
    .filter(({coverage, text}) => coverage > 0 && text !== title)
    // Of equal ones, a block with an id of its own can be landed on.
    .sort(
      (left, right) =>
        right.fit - left.fit || Number(right.id?.[0] === '^') - Number(left.id?.[0] === '^')
    )
    .filter(
      ({id, coverage}, index, ranked) =>
        index < 50 &&
        coverage === ranked[0]?.coverage &&
        ranked.findIndex((other) => other.id === id) === index
    )
    .slice(0, passagesPerPage)

  const results: Result[] = best.map(({text, id, heading, marks}) => ({
    url: id ? `${url}#${encodeURIComponent(id)}` : url,
    title,
    heading,
    text,
    marks
  }))
  const isNamed = inTitle === matches.length
  if (
    results.length === 0 ||
    (isNamed && !results.some((one) => one.url === url || one.url.includes('#%5E')))
  ) {
    const text = passages.find((words) => words !== title) ?? ''
    results.unshift({url, title, heading: undefined, text, marks: compare(text).marks})
  }
  return {
    results: results.slice(0, passagesPerPage),
    coverage: Math.max(inTitle, best[0]?.coverage ?? 0)
  }
}
