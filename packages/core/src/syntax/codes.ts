/** The character codes that the micromark extensions use. `micromark-util-symbol` would add all others to a bundle. */
export const codes = {
  eof: null,
  virtualSpace: -1,
  exclamationMark: 33,
  quotationMark: 34,
  numberSign: 35,
  apostrophe: 39,
  leftParenthesis: 40,
  rightParenthesis: 41,
  leftSquareBracket: 91,
  rightSquareBracket: 93,
  caret: 94,
  verticalBar: 124
} as const
