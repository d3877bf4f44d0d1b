/** Where each of Unicode's mathematical alphabets has its `A`, its `0` and its capital alpha. */
const starts: Record<string, [latin: number, digits?: number | undefined, greek?: number]> = {
  bold: [0x1d400, 0x1d7ce, 0x1d6a8],
  italic: [0x1d434, undefined, 0x1d6e2],
  'bold-italic': [0x1d468, 0x1d7ce, 0x1d71c],
  script: [0x1d49c],
  'bold-script': [0x1d4d0],
  fraktur: [0x1d504],
  'double-struck': [0x1d538, 0x1d7d8],
  'bold-fraktur': [0x1d56c],
  'sans-serif': [0x1d5a0, 0x1d7e2],
  'bold-sans-serif': [0x1d5d4, 0x1d7ec, 0x1d756],
  'sans-serif-italic': [0x1d608],
  monospace: [0x1d670, 0x1d7f6]
}

/** The letters that Unicode had before those alphabets, and left out of them. */
const older: Record<string, string> = {
  italic: 'ℎ',
  script: 'ℬℰℱℋℐℒℳℛℯℊℴ',
  fraktur: 'ℭℌℑℜℨ',
  'double-struck': 'ℂℍℕℙℚℝℤ'
}

/** Text in the alphabet that a `mathvariant` names. */
export function inAlphabet(text: string, variant: string): string {
  const [latin, digits, greek] = starts[variant] ?? []
  if (latin === undefined) return text
  return text.replace(/[A-Za-z\dΑ-Ωα-ω]/g, (letter) => {
    const code = letter.charCodeAt(0)
    const [start, offset] =
      code < 65
        ? [digits, code - 48]
        : code < 128
          ? [latin, code < 97 ? code - 65 : code - 97 + 26]
          : [greek, code < 0x3b1 ? code - 0x391 : code - 0x3b1 + 26]
    const old = [...(older[variant] ?? '')].find((one) => one.normalize('NFKC') === letter)
    return old ?? (start === undefined ? letter : String.fromCodePoint(start + offset))
  })
}
