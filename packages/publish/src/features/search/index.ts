// The index that the client searches. It is split into small files, of which a query loads only a few.

import {bucketOf, indexVersion, type Manifest, mayBeMistyped} from '@blocklink/client/internal'
import {addTo, chain, fileNameOf, withoutNoteExtension} from '@blocklink/core/internal'
import {folderOfIndex, listOf} from '@blocklink/linker/internal'
import {hashOf} from '../../hash.js'
import {detailsOf, type LateFolder, type SiteFile} from '../../site/details.js'
import {bytesOf} from '../../site/stash.js'
import {withFields} from '../../to-json.js'
import type {Page, Site} from '../../types.js'
import type {Part} from '../../write.js'
import {isErrorPage} from '../html.js'
import {postingsOf} from './indexer.js'
import type {Postings} from './postings.js'
import {weights} from './weigh.js'

/** The approximate number of characters in a file. */
const fileSize = 24_000

/** A range of items that are stored in the same file. */
type Cut = [start: number, end: number]

export function searchFiles(site: Site, folder: string): LateFolder {
  const {digests, search} = detailsOf(site)
  const pages = site.pages.filter((page) => !isErrorPage(page))
  const weighables = pages.map(({path, url, title, tags, frontMatter}) => {
    const {hash, digest} = digests.entryOf(path)
    // Links show a note's file name, so readers search for that too.
    const name = folderOfIndex(path) === undefined ? withoutNoteExtension(fileNameOf(path)) : []
    const aliases = listOf(frontMatter, 'alias', 'aliases').concat(name)
    return {key: `${hash} ${path} ${url}`, title, aliases, tags, text: digest.json.passages}
  })
  const files = chain(postingsOf(weighables, search.postings), (postings) => {
    search.postings = postings
    return filesOf(site, folder, pages, postings)
  })
  return {folder, files}
}

function filesOf(site: Site, folder: string, pages: Page[], postings: Postings): SiteFile[] {
  const {digestOf} = detailsOf(site)
  const {terms, starts} = postings
  const countOf = (at: number): number => (starts[at + 1] as number) - (starts[at] as number)
  const termCuts = cutsOf(terms.map((term, at) => term.length + 6 + 3 * countOf(at)))
  const pageCuts = cutsOf(
    pages.map((page) => digestOf(page).json.passages.length + page.url.length + page.title.length)
  )
  const pageFiles = numbersFor(pageCuts.map(([start]) => (pages[start] as Page).url))
  const words = new Map<number, string[]>()
  for (const term of terms.filter(mayBeMistyped)) addTo(words, bucketOf(term), term)

  const manifest: Manifest = {
    version: indexVersion,
    pageCount: pages.length,
    terms: termCuts.map(([start]) => terms[start] as string),
    pages: pageFiles,
    firstPages: pageCuts.map(([start]) => start),
    words: [...words.keys()]
  }
  const pageJson = (page: Page, at: number): Part[] => {
    const {passages, places} = digestOf(page).json
    return [
      at > 0 ? ',' : '',
      ...withFields(
        {url: page.url, title: page.title},
        {text: bytesOf(passages), places: bytesOf(places)}
      )
    ]
  }
  return [
    {path: `${folder}/index.json`, content: JSON.stringify(manifest)},
    ...termCuts.map((cut, index) => ({
      path: `${folder}/terms-${index}.json`,
      ...termsFile(postings, cut)
    })),
    // A file is named after the URL of its first page, so that adding or editing a page renames few other
    // files.
    ...pageCuts.map((cut, index) => ({
      path: `${folder}/pages-${pageFiles[index]}.json`,
      key: () => hashOf(postings.pages.slice(...cut).join()),
      content: () => ['{"version":1,"pages":[', ...pages.slice(...cut).flatMap(pageJson), ']}']
    })),
    ...[...words].map(([bucket, list]) => ({
      path: `${folder}/words-${bucket}.json`,
      key: () => hashOf(list.join(' ')),
      content: () => JSON.stringify({version: 1, words: list})
    }))
  ]
}

function termsFile(
  {terms, starts, all}: Postings,
  [start, end]: Cut
): Pick<SiteFile, 'key' | 'content'> {
  const rangeOf = (from: number, to: number): Uint32Array => all.subarray(starts[from], starts[to])
  const asBytes = ({buffer, byteOffset, byteLength}: Uint32Array): Uint8Array =>
    new Uint8Array(buffer, byteOffset, byteLength)

  function entryOf(term: string, index: number): string {
    const gaps: number[] = []
    let before = 0
    for (const posting of rangeOf(start + index, start + index + 1)) {
      gaps.push(posting - before + (before % weights))
      before = posting
    }
    return `${JSON.stringify(term)}:${JSON.stringify(gaps)}`
  }

  return {
    key() {
      const ends = starts.slice(start, end).map((one) => one - (starts[start] as number))
      return [terms.slice(start, end).join(' '), asBytes(ends), asBytes(rangeOf(start, end))]
        .map(hashOf)
        .join()
    },
    content: () => `{"version":1,"terms":{${terms.slice(start, end).map(entryOf)}}}`
  }
}

/** Returns a short, unique number for each text. Most of the numbers do not depend on the other texts. */
function numbersFor(texts: string[]): number[] {
  const numbers = new Set<number>()
  for (const text of texts) {
    let number = Number.parseInt(hashOf(text).slice(0, 5), 16)
    while (numbers.has(number)) number++
    numbers.add(number)
  }
  return [...numbers]
}

/** Distributes items of the given sizes over files. */
function cutsOf(sizes: number[]): Cut[] {
  const starts: number[] = []
  let filled = Infinity
  for (let index = 0; index < sizes.length; index++) {
    const size = sizes[index] as number
    filled += size
    if (filled <= fileSize) continue
    starts.push(index)
    filled = size
  }
  return starts.map((start, index) => [start, starts[index + 1] ?? sizes.length])
}
