/** Accents, the vowel points of Hebrew, Arabic and Syriac, Arabic's stretching stroke, variation selectors and signs inside words. */
const optionalMarks =
  /[\u0300-\u036F]|[\u0591-\u05C7]|[\u064B-\u065F]|\u0640|\u0670|[\u06D6-\u06ED]|[\u0730-\u074A]|[\uFE00-\uFE0F]|\u200C|\u05F4/g

/** The letters that Unicode does not decompose, and those that Arabic and Persian keyboards type differently. */
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  ς: 'σ',
  '\u064A': '\u06CC',
  '\u0649': '\u06CC',
  '\u0643': '\u06A9',
  '\u0629': '\u0647',
  '\u06D5': '\u0647',
  '\u0671': '\u0627'
}

/** Returns a word in one letter case and width, and without accents, by the rules of a version of the index. */
export function normalize(word: string, version: number): string {
  if (!/[^ -~]/.test(word)) return word.toLowerCase()
  const decomposed = word.normalize('NFKD')
  if (version === 1)
    return decomposed
      .replace(/[\u0300-\u036F]/g, '')
      .normalize()
      .toLowerCase()
  return decomposed
    .toLowerCase()
    .replace(optionalMarks, '')
    .replace(/[\u0660-\u0669\u06F0-\u06F9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[^ -~]/g, (letter) => plainLetters[letter] ?? letter)
    .normalize()
}
