import type {Options} from '@blocklink/core'
import {
  type Anchor,
  blockHtmlId,
  type CarrierFacts,
  carrierElement,
  carrierOf,
  ensure
} from '@blocklink/core/internal'
import type {TokenBlock} from './blocks.js'
import {tagTokens} from './element.js'
import type {StateCore, Token} from './markdown-it-types.js'

/**
 * Put ids on their blocks. This comes after the inline pass, and after `{#id}` attributes.
 * `split` has the tokens that stand for each paragraph that embeds have replaced or cut up.
 */
export function setIds(
  state: StateCore,
  anchors: Anchor<TokenBlock>[],
  options: Pick<Options, 'idPrefix'>,
  split: Map<Token, Token[]> = new Map()
): void {
  // Both lists run outward from their token.
  const before = new Map<Token, Token[]>()
  const after = new Map<Token, Token[]>()
  // An item's spans follow its first block, outside any wrapper of that.
  const spans = new Map<Token, Token[]>()

  for (const {id, block, duplicateOf, rank} of anchors) {
    if (!block || duplicateOf) continue
    const {kind, open, close} = extentOf(block, split)
    const htmlId = blockHtmlId(id, options)
    const carrier = carrierOf({
      kind,
      rank,
      // A custom renderer may well drop attributes.
      taken: open.attrGet('id') !== null || open.type in state.md.renderer.rules,
      tight: open.hidden,
      text: leadingText(block)
    })
    if (carrier === 'self') {
      open.attrSet('id', htmlId)
      continue
    }

    const [start, end] = tagTokens(state, carrierElement(carrier, htmlId))
    if (carrier === 'wrapper') {
      if (kind === 'paragraph') open.hidden = close.hidden = false
      add(before, open, [start])
      add(after, close, [end])
    } else if (carrier === 'before') {
      add(before, open, [end, start])
    } else if (kind === 'item') {
      // A footnote's tokens have been moved to the end of the page, or dropped.
      const first = block.first?.kind === 'footnote' ? undefined : block.first
      add(spans, first ? extentOf(first, split).close : open, [start, end])
    } else if (kind === 'heading') {
      block.inline?.children?.unshift(start, end)
    } else {
      block.inline?.children?.push(start, end)
    }
  }

  if (before.size + spans.size === 0) return
  state.tokens = state.tokens.flatMap((token) => [
    ...(before.get(token)?.reverse() ?? []),
    token,
    ...(after.get(token) ?? []),
    ...(spans.get(token) ?? [])
  ])
}

function extentOf(
  block: TokenBlock,
  split: Map<Token, Token[]>
): {kind: CarrierFacts['kind']; open: Token; close: Token} {
  const tokens = split.get(block.open)
  if (!tokens) return block
  const single = tokens.filter(({nesting}) => nesting > 0).length === 1
  return {kind: single ? 'embed' : 'other', open: tokens[0] as Token, close: tokens.at(-1) as Token}
}

function add(map: Map<Token, Token[]>, key: Token, tokens: Token[]): void {
  ensure(map, key, () => []).push(...tokens)
}

function leadingText({kind, open, inline, first, parent, previous}: TokenBlock): string {
  if (kind === 'html') return open.content
  if (kind === 'quote') return first?.inline?.content ?? ''
  return parent?.kind === 'quote' && !previous ? (inline?.content ?? '') : ''
}
