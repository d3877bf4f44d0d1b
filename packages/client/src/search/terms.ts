// The terms of a text, for the index and for a query alike. Chinese, Japanese, Korean and Thai are
// taken a pair of characters at a time, which needs no dictionary and no knowledge of a page's language.

/** A term, and where it stands in its text. */
export interface Found {
  term: string
  start: number
  end: number
}

const unspaced = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`
const letter = String.raw`[\p{L}\p{M}\p{N}]`
const run = new RegExp(`((?:(?=[${unspaced}])${letter})+)|(?:(?![${unspaced}])${letter})+`, 'gu')
/** A longer run of letters is a hash or the like. */
const maxLength = 40

/** In one letter case and width, and without accents. */
function normalize(word: string): string {
  return word
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC')
    .toLowerCase()
}

export function tagTerm(tag: string): string {
  return `#${normalize(tag)}`
}

/** Each term of a text with its place. The last character of a run is a term too, so that every one starts a term. */
export function* findTerms(text: string): Iterable<Found> {
  for (const {0: word, 1: isUnspaced, index: start} of text.matchAll(run)) {
    if (!isUnspaced) {
      yield {term: normalize(word).slice(0, maxLength), start, end: start + word.length}
      continue
    }
    const characters = word.match(/.[\u3099\u309A\uFF9E\uFF9F]?/gu) ?? []
    let at = start
    for (const [index, character] of characters.entries()) {
      const pair = character + (characters[index + 1] ?? '')
      yield {term: normalize(pair), start: at, end: at + pair.length}
      at += character.length
    }
  }
}

export function termsOf(text: string): string[] {
  // Most text is plain, and needs none of the above.
  if (!/[^\s -~‘’“”–—…]/.test(text))
    return text.toLowerCase().match(/(?<![a-z\d])[a-z\d]{1,40}/g) ?? []
  return Array.from(findTerms(text), ({term}) => term)
}

/** The terms that a page must have. A query's `#tag` is one. */
export function termsOfQuery(query: string): string[] {
  const terms = query.split(/\s+/).flatMap((word) => {
    if (/^#[^#]/.test(word)) return tagTerm(word.slice(1))
    // A run's last character is in its last pair already.
    const found = [...findTerms(word)]
    return found.filter(({end}, index) => end !== found[index - 1]?.end).map(({term}) => term)
  })
  return [...new Set(terms)]
}
