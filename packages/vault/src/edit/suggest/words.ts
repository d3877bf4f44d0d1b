// Splits text in any script into words. `Intl.Segmenter` finds their ends in scripts that have no spaces.
import {fold} from '@blocklink/core/internal'
import type {Store} from '../../store.js'

export interface WordOptions {
  /** Words that are never suggested, besides common English ones. Default: the vault's setting. */
  stopWords?: readonly string[] | undefined
  /** The least length of a suggestion. A Chinese, Japanese or Korean character counts twice. Default: the vault's setting, or 3. */
  minLength?: number | undefined
}

const commonWords = new Set(
  `about after all also and any are because been before being between both but can could did does each for from had has
  have her here him his how into its just like many may more most much must not note notes now off one only other our
  out over own same see she should some such than that the their them then there these they this those through too two
  under untitled use used using very was way were what when where which while who why will with would you your`.split(
    /\s+/
  )
)
const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu
/** The segmenter's time is quadratic in a text's length, so it gets short pieces. */
const piece = /[\s\S]{1,300}(?:[\s。、，]|$)|[\s\S]{1,300}/gu
/** Matches a clitic, which is attached to a word without being part of it: `tea's`, `l'eau`, and Korean particles. */
const clitic =
  /(?<=^\p{L}{1,2}['’])(?=\p{L}{2})|['’]s$|(?<=\p{sc=Hangul})(?:에서|으로|에게|[은는이가을를의에와과도로만])$/u
let segmenter: Intl.Segmenter | undefined

/** Returns a test for whether a word or a name is worth suggesting. */
export function suggestibleTest(store: Store, options: WordOptions): (name: string) => boolean {
  const settings = store.source?.settings().config.suggest
  const stopWords = new Set((options.stopWords ?? settings?.stopWords)?.map(fold))
  const minLength = options.minLength ?? settings?.minLength ?? 3
  return (name) =>
    [...name.replace(wide, '..')].length >= minLength &&
    /\p{L}/u.test(name) &&
    !commonWords.has(fold(name)) &&
    !stopWords.has(fold(name))
}

function* segmentsOf(text: string): Iterable<{segment: string; start: number; isWord: boolean}> {
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'word'})
  for (const {0: part, index: base} of text.matchAll(piece)) {
    for (const {segment, index, isWordLike} of segmenter.segment(part))
      yield {segment, start: base + index, isWord: isWordLike === true}
  }
}

/** Returns the offsets in a text at which a word starts or ends, in order. */
export function wordEdges(text: string): number[] {
  const edges = [...segmentsOf(text)].flatMap(({segment, start}) => {
    // The segmenter counts the underscores of emphasis as part of a word.
    const inner = [/(?<=^_+)[^_]/, clitic, /(?<=[^_])_+$/].map((pattern) => segment.search(pattern))
    return [start, ...inner.filter((at) => at > 0).map((at) => start + at)]
  })
  return [...edges, text.length]
}

/** Returns a text's words, with their letter case folded. */
export function wordsOf(text: string): string[] {
  // Most texts have spaces between their words, and a pattern is a hundred times quicker.
  if (
    !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u.test(
      text
    )
  )
    return fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return [...segmentsOf(text)].flatMap(({segment, isWord}) => (isWord ? fold(segment) : []))
}
