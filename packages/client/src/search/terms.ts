// The terms of a text, for the index and for a query alike. Chinese, Japanese, Korean and Thai are
// taken a pair of characters at a time, which needs no dictionary and no knowledge of a page's language.

import {indexVersion} from './format.js'
import {normalize} from './normalize.js'

/** A term, and where it stands in its text. */
export interface Found {
  term: string
  start: number
  end: number
}

const unspaced = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`
const letter = String.raw`[\p{L}\p{M}\p{N}]`
const wordOf = (part: string): string =>
  `((?:(?=[${unspaced}])${letter})+)|(?:(?![${unspaced}])${part})+`
/** From version 2 on, the non-joiner of Persian and the mark of a Hebrew abbreviation are inside a word. */
const joined = String.raw`(?:${letter}|(?<=\p{L})[\u200C\u05F4](?=\p{L}))`
/** From version 2 on, `C++` and `F#` are words. */
const signs = String.raw`(?:(?<=[a-zA-Z])(?:\+\+|#)(?![\w+#^]))?`
const patterns = [
  {any: new RegExp(wordOf(letter), 'gu'), plain: /[a-z\d]+/gi},
  {any: new RegExp(wordOf(joined) + signs, 'gu'), plain: new RegExp(`[a-z\\d]+${signs}`, 'gi')}
] as const
/** A longer run of letters is a hash or the like. */
const maxLength = 40

export function tagTerm(tag: string, version: number = indexVersion): string {
  return `#${normalize(tag, version)}`
}

export function termOf(word: string, version: number = indexVersion): string {
  return normalize(word, version).slice(0, maxLength)
}

/** Visit each word, or pair of characters, as it is written. A run's last character counts too, so that every one starts a term. */
export function eachWord(
  text: string,
  visit: (word: string, start: number) => void,
  version: number = indexVersion
): void {
  const {any, plain} = patterns[version === 1 ? 0 : 1]
  // Most text is plain, and needs no knowledge of scripts.
  const pattern = /[^\s -~‘’“”–—…]/.test(text) ? any : plain
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const {0: word, 1: isUnspaced} = match
    const characters = isUnspaced ? (word.match(/.[\u3099\u309A\uFF9E\uFF9F]?/gu) ?? []) : [word]
    let start = match.index
    for (let index = 0; index < characters.length; index++) {
      const character = characters[index] as string
      visit(character + (characters[index + 1] ?? ''), start)
      start += character.length
    }
  }
}

/** Each term of a text with its place. */
export function findTerms(text: string, version: number): Found[] {
  const found: Found[] = []
  eachWord(
    text,
    (word, start) => found.push({term: termOf(word, version), start, end: start + word.length}),
    version
  )
  return found
}

/** The terms that a page must have. A query's `#tag` is one. */
export function termsOfQuery(query: string, version: number): string[] {
  const terms = query.split(/\s+/).flatMap((word) => {
    if (/^#[^#]/.test(word)) return tagTerm(word.slice(1), version)
    // A run's last character is in its last pair already.
    const found = findTerms(word, version)
    return found.filter(({end}, index) => end !== found[index - 1]?.end).map(({term}) => term)
  })
  return [...new Set(terms)]
}
