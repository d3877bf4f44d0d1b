// Most front matter is keys with words or lists of words. A YAML parser takes as long for that as
// the outline does for the whole note, so it is asked only about anything else.

const entry = /([A-Za-z][\w-]*):(?: +([^\n]*?))? *\n((?: *- [^\n]*\n)*)/y
/** A character that YAML takes as it is. */
const printable = String.raw`[ -~\u00A1-\u2027\u202A-\uD7FF]`
/** It starts with a letter, so it is no number, and holds nothing that YAML gives a meaning. */
const words = new RegExp(String.raw`^(?=\p{L})(?:(?![:#[\]{}])${printable})+(?<! )$`, 'u')
const quoted = new RegExp(String.raw`^(["'])(?:(?!\1|\\)${printable})*\1$`)
const reserved = /^(?:true|false|null)$/i

/** What a YAML parser would give for such front matter, and nothing for any other. */
export function readPlainYaml(source: string): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = {}
  entry.lastIndex = 0
  while (entry.lastIndex < source.length) {
    const [, key, inline, items] = entry.exec(source) ?? []
    if (key === undefined || reserved.test(key) || key in data) return undefined
    const value = items
      ? inline
        ? undefined
        : blockList(items)
      : inline
        ? inlineValue(inline)
        : null
    if (value === undefined) return undefined
    data[key] = value
  }
  return data
}

function inlineValue(text: string): unknown {
  return text[0] === '[' && text.endsWith(']')
    ? listOf(text.slice(1, -1).split(/, ?/))
    : scalar(text)
}

function blockList(lines: string): unknown[] | undefined {
  const bullet = lines.slice(0, lines.indexOf('-') + 2)
  return listOf(lines.slice(bullet.length, -1).split(`\n${bullet}`))
}

function listOf(texts: string[]): unknown[] | undefined {
  const values = texts.map(scalar)
  return values.includes(undefined) ? undefined : values
}

function scalar(text: string): string | boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true'
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text
  if (quoted.test(text)) return text.slice(1, -1)
  return words.test(text) && !reserved.test(text) ? text : undefined
}
