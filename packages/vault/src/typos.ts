import {fold} from '@blocklink/core/internal'

/**
 * Returns true if a name is likely a typo for another. Most missing names are notes that are yet to be written, and
 * many of those resemble one that exists: `Lecture 12`, `Vitamin D`, `Bijection`.
 */
export function isLikelyTypo(name: string, other: string): boolean {
  const [left = [], right = []] = [name, other].map(
    (text) =>
      fold(text)
        .normalize('NFD')
        .replace(/[\u0300-\u036F]/g, '')
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  )
  if (left.join('') === right.join('')) return left.length > 0 && !/\d/.test(name)
  const differing = left.flatMap((word, at) =>
    word === right[at] ? [] : [[word, right[at] ?? '']]
  )
  const [[one = '', two = ''] = []] = differing
  return left.length === right.length && differing.length === 1 && isSlip(one, two)
}

function isSlip(word: string, other: string): boolean {
  // A number, a Roman numeral or a character that is a whole word distinguishes two names on purpose.
  if (/[\d\u2E80-\uD7FF]|^[ivx]+$/.test(word + other) || word[0] !== other[0]) return false
  const [short, long] = word.length <= other.length ? [word, other] : [other, word]
  let at = 0
  while (at < short.length && short[at] === long[at]) at++
  if (long.length === short.length + 1)
    return (
      short.length >= 3 &&
      short.slice(at) === long.slice(at + 1) &&
      (short.length > 3 || /s$|(.)\1/.test(long))
    )
  const isSwap = long === `${short.slice(0, at)}${short[at + 1]}${short[at]}${short.slice(at + 2)}`
  const isVowel = /^[aeiou]{2}$/.test(`${short[at]}${long[at]}`)
  const isEnding = short.length === 5 && at === 4
  return (
    isSwap ||
    ((isVowel || isEnding || short.length >= 6) && short.slice(at + 1) === long.slice(at + 1))
  )
}
