// The index that the client searches. It is cut into small files, of which a query needs few.
import {
  bucketOf,
  type Manifest,
  mayBeMistyped,
  type SearchPage,
  tagTerm,
  termsOf,
  topWeight
} from '@blocklink/client/internal'
import {listOf} from '@blocklink/note/internal'
import {detailsOf} from '../details.js'
import {wordsOf} from '../digest.js'
import type {OutputFile, Page, Site} from '../types.js'
import {isErrorPage} from './html.js'

/** About how many characters a file holds. */
const fileSize = 24_000
/** The number of terms on a page of usual length. */
const usualLength = 600

/** A term's pages so far: the number of the last, and an entry for each. */
type Postings = Map<string, {last: number; entries: number[]}>

export function searchFiles(site: Site, folder: string): OutputFile[] {
  const {digestOf} = detailsOf(site)
  const pages = site.pages.filter((page) => !isErrorPage(page))
  const postings: Postings = new Map()
  const sizes = pages.map((page, number) => {
    const {text} = wordsOf(digestOf(page))
    for (const [term, weight] of weightsOf(page, text)) {
      const list = postings.get(term)
      const entry = (number - (list?.last ?? 0)) * (topWeight + 1) + weight
      // A part of a page's text would keep the whole of it in memory.
      if (!list) postings.set(Buffer.from(term).toString(), {last: number, entries: [entry]})
      else list.entries.push(entry)
      if (list) list.last = number
    }
    return text.length + page.url.length + page.title.length
  })

  const file = (name: string, data: () => object): OutputFile => ({
    path: `${folder}/${name}.json`,
    content: () => JSON.stringify({version: 1, ...data()})
  })
  const terms = [...postings.keys()].sort()
  const entriesOf = (term: string): number[] => postings.get(term)?.entries ?? []
  const termCuts = cutsOf(terms.map((term) => term.length + 6 + 3 * entriesOf(term).length))
  const pageCuts = cutsOf(sizes)
  const words = new Map<number, string[]>()
  for (const term of terms.filter(mayBeMistyped))
    if (!words.get(bucketOf(term))?.push(term)) words.set(bucketOf(term), [term])

  const manifest: Manifest = {
    version: 1,
    pageCount: pages.length,
    terms: termCuts.map((cut) => terms[cut] as string),
    pages: pageCuts,
    words: [...words.keys()]
  }
  return [
    file('index', () => manifest),
    ...termCuts.map((cut, index) =>
      file(`terms-${index}`, () => ({
        terms: Object.fromEntries(
          terms.slice(cut, termCuts[index + 1]).map((term) => [term, entriesOf(term)])
        )
      }))
    ),
    ...pageCuts.map((cut, index) =>
      file(`pages-${index}`, () => ({
        pages: pages.slice(cut, pageCuts[index + 1]).map((page) => searchPageOf(site, page))
      }))
    ),
    ...[...words].map(([bucket, list]) => file(`words-${bucket}`, () => ({words: list})))
  ]
}

/** How much each term says of a page: by BM25 up to 5, and most if it is in a name or a tag. */
function weightsOf({title, tags, frontMatter}: Page, text: string): Map<string, number> {
  const terms = termsOf(text)
  const weights = new Map<string, number>()
  for (const term of terms) weights.set(term, (weights.get(term) ?? 0) + 1)
  const damping = 1.2 * (0.25 + (0.75 * terms.length) / usualLength)
  for (const [term, count] of weights) weights.set(term, Math.ceil((5 * count) / (count + damping)))
  for (const term of termsOf(listOf(frontMatter, 'alias', 'aliases').join(' ')))
    weights.set(term, topWeight - 1)
  for (const term of [...termsOf(title), ...tags.map(tagTerm)]) weights.set(term, topWeight)
  return weights
}

/** The positions at which a new file starts, for items of these sizes. */
function cutsOf(sizes: number[]): number[] {
  let filled = Infinity
  return sizes.flatMap((size, index) => {
    const isFirst = filled + size > fileSize
    filled = isFirst ? size : filled + size
    return isFirst ? index : []
  })
}

function searchPageOf(site: Site, page: Page): SearchPage {
  const {text, places} = wordsOf(detailsOf(site).digestOf(page))
  let next = 0
  const passages = (text ? text.split('\n') : []).map(
    (line, index): SearchPage['passages'][number] => {
      if (places[next]?.[0] === index) next++
      const [, id, heading] = places[next - 1] ?? []
      return id ? [line, id, heading] : [line]
    }
  )
  return {url: page.url, title: page.title, passages}
}
