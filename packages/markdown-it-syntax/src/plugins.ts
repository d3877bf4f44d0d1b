import type {Options} from '@blocklink/core'
import {
  type Anchor,
  elementToHtml,
  escapeHtml,
  guessElement,
  mayHoldMarker,
  Slot
} from '@blocklink/core/internal'
import {addAnchorLineRule, takeAnchors, withoutParagraphs} from './anchors.js'
import {readBlocks, type TokenBlock} from './blocks.js'
import {setIds} from './ids.js'
import type {MarkdownIt, StateCore, Token} from './markdown-it-types.js'
import {addWikilinkRule, wikilinkOf} from './wikilink.js'

/** A markdown-it plugin that turns `^id` markers into ids on the blocks that they name. */
export function blockAnchor(md: MarkdownIt, options: Pick<Options, 'idPrefix'> = {}): void {
  const found = new Slot<StateCore, Anchor<TokenBlock>[]>()
  addAnchorLineRule(md)
  md.core.ruler.after('block', 'block_anchor', (state) => {
    found.set(state, stripMarkers(state))
  })
  md.core.ruler.after('linkify', 'block_anchor_ids', (state) => {
    setIds(state, found.get(state) ?? [], options)
  })
}

/** Removes the markers after the block pass, before any plugin reads a heading's text. */
export function stripMarkers(state: StateCore): Anchor<TokenBlock>[] {
  if (!mayHoldMarker(state.src)) return []
  const lines = state.src.split('\n')
  const {anchors, emptied} = takeAnchors(
    readBlocks(state.tokens, () => lines),
    lines
  )
  state.tokens = withoutParagraphs(state.tokens, emptied)
  return anchors
}

/**
 * A markdown-it plugin that parses wikilinks into `block_link` and `block_embed` tokens, and
 * renders them as links to their default URLs. It reads no notes.
 */
export function blockLink(md: MarkdownIt, options: Pick<Options, 'base' | 'idPrefix'> = {}): void {
  addWikilinkRule(md)
  md.renderer.rules.block_link = md.renderer.rules.block_embed = (tokens, index) => {
    const token = tokens[index] as Token
    const reference = wikilinkOf(token)?.reference
    if (!reference) return ''
    const element = guessElement(reference, token.type === 'block_embed', options)
    return element.tag === 'a' && inLink(tokens, index)
      ? escapeHtml(element.text ?? '')
      : elementToHtml(element)
  }
}

function inLink(tokens: Token[], index: number): boolean {
  if (tokens[index]?.level === 0) return false
  let at = index
  while (at >= 0 && !tokens[at]?.type.startsWith('link_')) at--
  return tokens[at]?.type === 'link_open'
}
