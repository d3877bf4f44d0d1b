import type {EmbedStyle, Reference} from '@blocklink/core'
import {
  embedStyleBefore,
  labelOf,
  Slot,
  scanLabel,
  scanResource,
  scanWikilink
} from '@blocklink/core/internal'
import type {MarkdownIt, StateInline, Token} from './markdown-it-types.js'
import {pushLeaf} from './token.js'

/** The `meta` of a `block_link` or `block_embed` token. */
export type WikilinkMeta = {
  reference: Reference
  style: EmbedStyle | undefined
  /** Where it starts and ends in its inline token's content. */
  start: number
  end: number
}

/** Where each ordinary link and image starts in its inline token's content. */
export const linkStarts: Slot<Token, number> = new Slot()

/** For each inline parse: the index that a link's token would get, and its offset. */
const attempts = new Slot<StateInline, Map<number, number>>()

/** Add the inline rule for wikilinks, and note the offsets of ordinary links. */
export function addWikilinkRule(md: MarkdownIt): void {
  md.inline.ruler.before('link', 'block_link', wikilink)
  md.inline.ruler2.before('balance_pairs', 'block_link_offsets', afterLinks)
}

function wikilink(state: StateInline, silent: boolean): boolean {
  const {src, pos, posMax} = state
  const embed = src.charCodeAt(pos) === 33 // `!`
  const bracket = embed ? pos + 1 : pos
  if (src.charCodeAt(bracket) !== 91) return false // `[`

  const found = scanWikilink(src, bracket, posMax)
  if (!found || scanResource(src, found.end, posMax) || hasReference(state, found.end)) {
    if (!silent) {
      const offsets = attempts.get(state) ?? new Map<number, number>()
      attempts.set(state, offsets.set(state.tokens.length + (state.pending ? 1 : 0), pos))
    }
    return false
  }

  if (silent && !embed) {
    // The search for a label's end gives up at a token that starts with `[`, taking it for a
    // nested link. So lead it over the brackets one by one, and over what is between in one step.
    state.cache[pos + 1] = pos + 2
    state.cache[pos + 2] = found.end - 2
    state.pos++
    return true
  }

  if (!silent) {
    const style = embed ? embedStyleBefore(state.pending) : undefined
    if (style) state.pending = state.pending.slice(0, -style.length)
    const start = pos - (style?.length ?? 0)
    const token = pushLeaf(state, embed ? 'block_embed' : 'block_link')
    token.content = src.slice(start, found.end)
    token.meta = {reference: found.reference, style, start, end: found.end} satisfies WikilinkMeta
  }
  state.pos = found.end
  return true
}

function hasReference({src, posMax, md, env}: StateInline, start: number): boolean {
  const label = scanLabel(src, start, posMax)
  return (
    label !== undefined && Object.hasOwn(env.references ?? {}, md.utils.normalizeReference(label))
  )
}

function afterLinks(state: StateInline): boolean {
  const offsets = attempts.get(state)
  if (!offsets) return false
  for (const [index, offset] of offsets) {
    const token = state.tokens[index]
    if (token?.type === 'link_open' || token?.type === 'image') linkStarts.set(token, offset)
    if (token?.type === 'image') flattenAlt(token)
  }
  return false
}

/** An image's description is plain text, and markdown-it would drop a wikilink from it. */
function flattenAlt(image: Token): void {
  for (const token of image.children ?? []) {
    const wikilink = wikilinkOf(token)
    if (wikilink) Object.assign(token, {type: 'text', content: labelOf(wikilink.reference)})
  }
}

/** The reference of a wikilink token; nothing for other tokens. */
export function wikilinkOf({type, meta}: Token): WikilinkMeta | undefined {
  return type === 'block_link' || type === 'block_embed' ? (meta as WikilinkMeta) : undefined
}
