import type {EmbedStyle, Reference} from '../contract/types.js'

/** A longer wikilink, brackets included, is text. This keeps scanning linear. */
export const maxWikilinkSize = 1000

/** Read what stands between `[[` and `]]`. Without any part, it is no reference. */
export function parseReference(value: string): Reference | undefined {
  const text = value.includes('\\') ? value.replaceAll('\\|', '|') : value
  const bar = indexOrEnd(text, '|')
  const hash = Math.min(indexOrEnd(text, '#'), bar)
  const name = text.slice(0, hash).trim()
  const fragment = text.slice(hash + 1, bar).trim()
  const label = text.slice(bar + 1).trim()
  if (!name && !fragment && !label) return undefined
  const reference: Reference = {name}
  if (fragment) reference.fragment = fragment
  if (label) reference.label = label
  return reference
}

function indexOrEnd(text: string, character: string): number {
  const index = text.indexOf(character)
  return index < 0 ? text.length : index
}

/** Write a reference as a wikilink that reads back the same. */
export function formatWikilink({name, fragment, label}: Reference, inTable = false): string {
  let value = fragment ? `${name}#${fragment}` : name
  if (label) value += `${value.endsWith('\\') ? ' ' : ''}|${label}`
  if (inTable) value = value.replaceAll('|', '\\|')
  const unbalanced = /[[\]\\]/.test(value.replace(/\[[^[\]]*\]|\\\|/g, ''))
  return `[[${value}${unbalanced ? ' ' : ''}]]`
}

/**
 * Read the wikilink that starts at `start`, if one does.
 *
 * It may hold single brackets, so of `]]]` the first belongs to the content when a `[` is open:
 * `[[note|array[0]]]`. Those in the name must pair up, and make no link or footnote.
 */
export function scanWikilink(
  text: string,
  start: number,
  end: number = text.length
): {reference: Reference; end: number} | undefined {
  if (!text.startsWith('[[', start)) return undefined
  const last = Math.min(end, start + maxWikilinkSize) - 2
  let inName = true
  let open = 0

  for (let index = start + 2; index <= last; index++) {
    const character = text[index]
    if (character === '\n' || character === '\r') break
    if (character === '#' || character === '|') {
      if (inName && open > 0) break
      inName = false
    } else if (character === '[') {
      if (text[index - 1] === '[' || (inName && text[index + 1] === '^')) break
      open++
    } else if (character === ']') {
      if (text[index + 1] === ']' && !(open > 0 && index + 2 < end && text[index + 2] === ']')) {
        if (inName && open > 0) break
        const reference = parseReference(text.slice(start + 2, index))
        return reference && {reference, end: index + 2}
      }
      if (inName && (open === 0 || text[index + 1] === '(')) break
      if (open > 0) open--
    }
  }
  return undefined
}

const stylePrefix = /(?<![\p{L}\p{N}-])(?:(?:full|content)(?:-card|-inline)?|card|inline)$/u

/** The Foam prefix that ends the text before an embed, if it is a word of its own. */
export function embedStyleBefore(text: string): EmbedStyle | undefined {
  return stylePrefix.exec(text.slice(-16))?.[0] as EmbedStyle | undefined
}

/** The lower-cased id that a fragment names, if it names a block. */
export function blockOfFragment(fragment: string): string | undefined {
  const last = fragment.slice(fragment.lastIndexOf('#') + 1).trim()
  return last.startsWith('^') ? last.slice(1).toLowerCase() : undefined
}

/** The headings that a fragment names, outermost first. */
export function headingsOfFragment(fragment: string): string[] {
  return fragment
    .split('#')
    .map((part) => part.trim())
    .filter(Boolean)
}

/** The wikilinks in a table row that a bare `|` cuts in two, each with the text it should have. */
export function splitWikilinks(row: string): Array<{start: number; end: number; fixed: string}> {
  if (!row.includes('[[')) return []
  const found = []
  for (const match of row.matchAll(/\\.|(`+)(?!`)(?:\\\||[^|])*?(?<!`)\1(?!`)|\[(?=\[)/g)) {
    const end = scanWikilink(row, match.index)?.end
    if (end === undefined) continue
    const text = row.slice(match.index, end)
    const fixed = text.replace(/(?<!\\)\|/g, '\\|')
    if (fixed !== text) found.push({start: match.index, end, fixed})
  }
  return found
}
