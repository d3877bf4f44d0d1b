import {scanWikilink} from '@blocklink/core/internal'
import type {Token} from 'markdown-it'

/** What could take a later bracket for something else: code, an escape, a tag, math, MDX. */
const unsure = /[`\\<${[]/g

/**
 * The tokens of a text's wikilinks, if nothing but plain words stands before each. That spares most
 * texts the inline pass. Their `place` may be wrong, which matters only to an embed.
 */
export function plainWikilinks(content: string): Token[] | undefined {
  if (content.startsWith('import ') || content.startsWith('export ')) return undefined
  const tokens: Token[] = []
  const last = content.lastIndexOf('[')
  for (let from = 0; from <= last; ) {
    unsure.lastIndex = from
    unsure.test(content)
    const start = unsure.lastIndex - 1
    const before = content[start - 1]
    const found = before === '!' || before === '^' ? undefined : scanWikilink(content, start)
    if (!found || content[found.end] === '(' || content[found.end] === '[') return undefined
    const meta = {reference: found.reference, style: undefined, start, end: found.end}
    tokens.push({type: 'block_link', nesting: 0, meta} as unknown as Token)
    from = found.end
  }
  return tokens
}
