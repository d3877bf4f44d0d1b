// Writing Markdown.

/** Text as inline Markdown that shows just that text. */
export function escapeText(text: string): string {
  // An underscore inside a word is no emphasis, and a lone ampersand no reference.
  return text.replace(
    /[\\`*[\]<~|${}]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|(?<=\S):(?=[a-z])/gi,
    '\\$&'
  )
}

/** Keep a line of a paragraph from starting a block. */
export function escapeLineStart(line: string): string {
  return line
    .replace(
      /^(?:>|(?:#{1,6}|[-+*])(?:\s|$)|`{3,}[^`]*$|~{3}|[-=*_|:][-=*_|: \t]*$|\[[^\]]+\]:)/,
      '\\$&'
    )
    .replace(/^(\d{1,9})(?=[.)](?:\s|$))/, '$1\\')
}

/** A URL as it can stand in `(…)`. */
export function escapeUrl(url: string): string {
  return url.replace(/[\s()<>|\\]|&(?=#?\w+;)/g, (character) =>
    /[()]/.test(character)
      ? `%${character.charCodeAt(0).toString(16)}`
      : encodeURIComponent(character)
  )
}

/** A title as it follows a URL. */
export function formatTitle(title: string | undefined): string {
  return title ? ` "${title.replace(/["\\&|]/g, '\\$&').replaceAll('\n', ' ')}"` : ''
}
