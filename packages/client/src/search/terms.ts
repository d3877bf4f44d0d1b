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

export function termOf(word: string): string {
  return normalize(word).slice(0, maxLength)
}

/** Visit each word, or pair of characters, as it is written. A run's last character counts too, so that every one starts a term. */
export function eachWord(text: string, visit: (word: string, start: number) => void): void {
  // Most text is plain, and needs no knowledge of scripts.
  const pattern = /[^\s -~‘’“”–—…]/.test(text) ? run : /[a-z\d]+/gi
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
export function findTerms(text: string): Found[] {
  const found: Found[] = []
  eachWord(text, (word, start) => found.push({term: termOf(word), start, end: start + word.length}))
  return found
}

/** The terms that a page must have. A query's `#tag` is one. */
export function termsOfQuery(query: string): string[] {
  const terms = query.split(/\s+/).flatMap((word) => {
    if (/^#[^#]/.test(word)) return tagTerm(word.slice(1))
    // A run's last character is in its last pair already.
    const found = findTerms(word)
    return found.filter(({end}, index) => end !== found[index - 1]?.end).map(({term}) => term)
  })
  return [...new Set(terms)]
}
