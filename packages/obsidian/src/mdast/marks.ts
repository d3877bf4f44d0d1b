// Sätteri takes no syntax extension, and a second grammar for remark could disagree with the first. So the
// outline finds each construct, and rewrites it to what any parser passes through: code, or text between marks.

/** Noncharacters are set between punctuation, so that emphasis beside them opens and closes as before. */
const mark = (character: string): string => `‖${character}‖`

export const opens: Record<'mark' | 'footnote' | 'tag', string> = {
  mark: mark('\uFDD5'),
  footnote: mark('\uFDD6'),
  tag: mark('\uFDD7')
}
export const close: string = mark('\uFDD8')
export const anyMark: RegExp = /(‖[\uFDD5-\uFDD8]‖)/

/** The first character of a code span that holds a formula. */
export const formulaMarks = {inline: '\uFDD9', display: '\uFDDA'} as const
/** Keeps two constructs apart, and is removed from the tree. */
export const separator = '\uFDDB'
