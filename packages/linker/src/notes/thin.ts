// Most of a note is prose that no link can name. Leaving it out makes the note far cheaper to index.

/** The quote marks, bullets and indentation that start a line. */
const prefix = String.raw`^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t])*`

/** Text that may be a link target, or may open or close a block that hides one, in any host's syntax. */
const significant = new RegExp(
  [
    // A line that starts with punctuation, other than that of emphasis, a link, a code span or a table row.
    String.raw`${prefix}(?:[#$%&/:-=?@\\{}~]|!(?!\[)|[-+](?![ \t]+\S)|([\x60|[*_])\1\1)`,
    // A marker, a footnote, a definition, a tag, or the end of a formula or comment.
    String.raw`\^(?<!#\^)|\]:|<[a-z!?/]|\$\$|%%|-->`
  ].join('|'),
  'gim'
)

/**
 * Returns Markdown with the same link targets, in which all parts without a significant line are left out.
 * A part starts at an unindented line after a blank line, where all blocks but fenced ones end.
 * A marker stays with the part above it, which it may name.
 */
export function thin(markdown: string): string {
  const startsPart = (blank: number): boolean => /[^\s^]/.test(markdown[blank + 2] ?? 'x')
  let result = ''
  significant.lastIndex = 0
  for (let match = significant.exec(markdown); match; match = significant.exec(markdown)) {
    let start = markdown.lastIndexOf('\n\n', Math.max(match.index - 2, 0))
    while (start > 0 && !startsPart(start)) start = markdown.lastIndexOf('\n\n', start - 1)
    let end = markdown.indexOf('\n\n', match.index)
    while (end >= 0 && !startsPart(end)) end = markdown.indexOf('\n\n', end + 1)
    significant.lastIndex = end < 0 ? markdown.length : end + 2
    // A `---` that moves to the very top would be taken for front matter.
    if (!result && start > 0) result = '\n'
    result += markdown.slice(start > 0 ? start + 2 : 0, significant.lastIndex)
  }
  return result
}
