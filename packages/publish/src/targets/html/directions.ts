import {ensure} from '@blocklink/core/internal'
import type {Token} from '@blocklink/markdown-it-syntax/internal'
import {withContentOpen} from 'markdown-it-blocklink/internal'

const rtlLetter = /[\u0590-\u08FF\uFB1D-\uFDCF\uFE70-\uFEFC]/

/** Gives each block the direction of its first text, where that differs from its parent's. Code does not count. */
export function setDirections(parsed: Token[], pageDirection: string): void {
  const tokens = withContentOpen(parsed)
  if (pageDirection === 'ltr' && !tokens.some(({content}) => rtlLetter.test(content))) return
  const directions = new Map<Token, string>()
  const open: Token[] = []
  for (const token of tokens) {
    if (token.nesting > 0) open.push(token)
    else if (token.nesting < 0) open.pop()
    // A callout's title has no content, and may be the English name of its type.
    const texts = token.content
      ? withContentOpen(token.children ?? []).filter(({type}) => type === 'text')
      : []
    const words =
      texts
        .map(({content}) => content)
        .join(' ')
        .match(/[\p{L}\p{M}]+/gu) ?? []
    const rtlWords = words.filter((word) => rtlLetter.test(word))
    // A Hebrew or Arabic sentence often starts with a Latin name.
    const direction = rtlWords[0] === words[0] || rtlWords.length * 2 > words.length ? 'rtl' : 'ltr'
    for (const block of words.length > 0 ? open : []) ensure(directions, block, () => direction)
  }

  const inherited = [pageDirection]
  for (const token of tokens) {
    if (token.nesting < 0) inherited.pop()
    if (token.nesting <= 0) continue
    const parent = inherited.at(-1) ?? pageDirection
    // All rows of a table must have their columns in the same order.
    const own = (!/^t(?:head|body|r)$/.test(token.tag) && directions.get(token)) || parent
    if (own !== parent) token.attrSet('dir', own)
    inherited.push(own)
  }
}
