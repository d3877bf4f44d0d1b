import type {Token} from '@blocklink/markdown-it-syntax/internal'

/** The paragraph that opens a quote or an item. */
export interface OpeningText {
  open: Token
  /** Its inline tokens, the first of which is text. */
  children: [Token, ...Token[]]
  inline: Token
  close: Token
}

/** Returns the text that opens the container at `index`, inside the wrappers that carry its ids. */
export function openingText(tokens: Token[], index: number): OpeningText | undefined {
  let at = index + 1
  while (tokens[at]?.attrGet('class') === 'blocklink-block') at++
  const [open, inline, close] = tokens.slice(at, at + 3)
  if (open?.type !== 'paragraph_open' || inline?.children?.[0]?.type !== 'text' || !close)
    return undefined
  return {open, inline, close, children: inline.children as OpeningText['children']}
}
