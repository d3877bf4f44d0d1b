import type {SearchPage} from './format.js'
import type {Found} from './terms.js'
import {findTerms} from './terms.js'

export interface Result {
  /** With the id of its block or heading. */
  url: string
  title: string
  heading: string | undefined
  text: string
  /** The words of `text` that were looked for. */
  marks: Found[]
  /** True if `url` names this very passage, or the page as a whole. */
  isExact: boolean
}

export interface PageResults {
  results: Result[]
  /** How many of the query's terms the best passage, or the title, has. */
  coverage: number
  /** True if one of those has all of the query's words in a row. */
  hasPhrase: boolean
}

const passagesPerPage = 2

/** Returns a page's best passages. `wanted` has the terms of the index that stand for each term of the query. */
export function resultsOn(
  {url, title, text: all, places}: SearchPage,
  wanted: Array<{terms: Map<string, number>}>,
  phrase: string[],
  version: number
): PageResults {
  function compare(text: string): {
    marks: Found[]
    coverage: number
    fit: number
    hasPhrase: boolean
  } {
    const words = findTerms(text, version)
    const marks = words.filter(({term}) => wanted.some(({terms}) => terms.has(term)))
    const fits = wanted.map(({terms}) =>
      marks.reduce((best, {term}) => Math.max(best, terms.get(term) ?? 0), 0)
    )
    // The last word may be unfinished.
    const start = words.find((_, at) =>
      phrase.every((term, index) =>
        index === phrase.length - 1
          ? words[at + index]?.term.startsWith(term)
          : words[at + index]?.term === term
      )
    )
    const hasPhrase = phrase.length > 1 && start !== undefined
    return {
      // A long passage is shown from its first mark.
      marks: hasPhrase ? marks.filter((mark) => mark.start >= start.start) : marks,
      coverage: fits.filter(Boolean).length,
      fit: fits.reduce((sum, one) => sum + one, Number(hasPhrase)),
      hasPhrase
    }
  }

  const inTitle = compare(title)
  const passages = all.split('\n')
  const best = passages
    .map((text, line) => ({text, line, ...compare(text)}))
    .filter(({coverage, text}) => coverage > 0 && text !== title)
    .map((passage) => {
      const at = places.findLastIndex(([first]) => first <= passage.line)
      const [first, id = '', heading] = places[at] ?? []
      const isAlone = (places[at + 1]?.[0] ?? passages.length) === passage.line + 1
      const isExact = first === passage.line && (id[0] === '^' ? isAlone : passage.text === heading)
      return {...passage, id, heading: id ? heading : undefined, isExact}
    })
    .sort(
      (left, right) =>
        right.fit - left.fit || Number(right.id[0] === '^') - Number(left.id[0] === '^')
    )
    .filter(
      ({id, coverage}, index, ranked) =>
        index < 50 &&
        coverage === ranked[0]?.coverage &&
        ranked.findIndex((other) => other.id === id) === index
    )
    .slice(0, passagesPerPage)

  const results: Result[] = best.map(({text, id, heading, marks, isExact}) => ({
    url: id ? `${url}#${encodeURIComponent(id)}` : url,
    title,
    heading,
    text,
    marks,
    isExact
  }))
  const isNamed = inTitle.coverage === wanted.length
  if (
    results.length === 0 ||
    (isNamed && !results.some((one) => one.url === url || one.url.includes('#%5E')))
  ) {
    const text = passages.find((words) => words !== title) ?? ''
    const {marks} = compare(text)
    // A result that marks no words stands for the whole page.
    results.unshift({url, title, heading: undefined, text, marks, isExact: marks.length === 0})
    if (results[1]?.text === text) results.splice(1, 1)
  }
  return {
    results: results.slice(0, passagesPerPage),
    coverage: Math.max(inTitle.coverage, best[0]?.coverage ?? 0),
    hasPhrase: inTitle.hasPhrase || best[0]?.hasPhrase === true
  }
}
