// When Markdown is embedded in an MDX page, its `{` and `<` must not run as code. Noncharacters hide
// them from the parser. A backslash would be wrong in formulas and URLs, which only the host can find.
// Each noncharacter is set between punctuation, so that emphasis beside it opens and closes as before.

const brace = '‖\uFDD2‖'
const angle = '‖\uFDD3‖'
/** Put before `import` or `export` at the start of a line. */
const keyword = '\uFDD4'

/** Hides every character of some Markdown that MDX would take for the start of code. */
export function mask(text: string): string {
  return text
    .replaceAll('{', brace)
    .replaceAll('<', angle)
    .replace(/^(?=(?:im|ex)port\s)/gm, keyword)
}

/** Undoes `mask` in a string of the parsed tree. */
export function unmask(text: string): string {
  return text.replaceAll(brace, '{').replaceAll(angle, '<').replaceAll(keyword, '')
}
