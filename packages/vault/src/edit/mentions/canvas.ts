// Finds the mentions in a canvas. A canvas is JSON, and each card either names a file by its path or contains Markdown.
import type {Splice} from '@blocklink/core/internal'
import {escapeQuoted, type Quoted} from '@blocklink/note/internal'
import type {Mention} from './mention.js'

/** The strings of one card, by their keys. */
export type Card = Partial<Record<string, Quoted>>

/** Returns the cards of a canvas, or none if it is not valid JSON. */
export function cardsOf(json: string): Card[] {
  try {
    JSON.parse(json)
  } catch {
    return []
  }
  const cards: Card[] = []
  /** For each open object or array, the last key that was read in it. */
  const keys: string[] = []
  // `JSON.parse` reports no positions. In valid JSON, this pattern finds each string and bracket.
  for (const {0: token, 1: string, 2: colon, index} of json.matchAll(
    /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{}]/g
  )) {
    if (token === '{' || token === '[') keys.push('')
    else if (!string) keys.pop()
    else if (colon) keys[keys.length - 1] = JSON.parse(string)
    if (keys.length !== 3 || keys[0] !== 'nodes') continue
    if (token === '{') cards.push({})
    const card = cards.at(-1)
    if (card && string && !colon)
      card[keys[2] as string] = {
        value: JSON.parse(string),
        quote: '"',
        start: index + 1,
        end: index + string.length - 1
      }
  }
  return cards
}

/**
 * Returns the mention of the file that a card shows, or that is a group's background. `prefix` is the path from
 * Obsidian's root to the vault's.
 */
export function fileMention(from: string, card: Card, prefix: string): Mention | undefined {
  const {subpath} = card
  const file = card.file ?? card.background
  if (!file?.value.startsWith(prefix)) return undefined
  const replacing = (string: Quoted | undefined, value: string): Splice[] =>
    !string || string.value === value
      ? []
      : [{start: string.start, end: string.end, text: escapeQuoted(value, '"')}]
  return {
    from,
    syntax: 'path',
    name: file.value.slice(prefix.length),
    fragment: subpath?.value.slice(1) || undefined,
    range: {start: file.start, end: file.end},
    uses: [file.start],
    respell: ({name, fragment}) => [
      ...replacing(file, prefix + name),
      ...(fragment ? replacing(subpath, `#${fragment}`) : [])
    ],
    unlink: () => []
  }
}
