// An excerpt is parsed by itself, so markdown-it-footnote numbers its footnotes from one and lists
// them at its end. This file merges them with those of the page.
import {numberFootnotes} from '@blocklink/core/internal'
import type {Env, StateCore, Token} from '@blocklink/markdown-it-syntax/internal'
import {type Content, contentToken, type Parsed} from './content.js'

/** A footnote's tokens, with the number that it has in its own parse. */
export interface Footnote extends Parsed {
  id: unknown
}

/** Removes the list of footnotes from the end of some tokens, and returns its entries. */
export function takeFootnotes({tokens, env}: Parsed): Footnote[] {
  const start = tokens.findLastIndex(({type}) => type === 'footnote_block_open')
  if (start < 0) return []
  const end = tokens.findLastIndex(({type}) => type === 'footnote_block_close')
  const footnotes: Footnote[] = []
  for (const token of tokens.splice(start, end - start + 1).slice(1, -1)) {
    if (token.type === 'footnote_open') footnotes.push({id: token.meta?.id, tokens: [], env})
    footnotes.at(-1)?.tokens.push(token)
  }
  return footnotes
}

/** Makes one list of the page's footnotes and those of its embeds, numbered in the order of reading. */
export function mergeFootnotes(state: StateCore, embedded: Footnote[]): void {
  if (embedded.length === 0) return
  const byParse = new Map<Env, Map<unknown, Footnote>>()
  for (const footnote of [...takeFootnotes(state), ...embedded])
    byParse.set(footnote.env, (byParse.get(footnote.env) ?? new Map()).set(footnote.id, footnote))

  const references = new Map<Token, Footnote>()
  function referencesIn({tokens, env}: Parsed): Footnote[] {
    return tokens.flatMap((token) => {
      if (token.type === 'blocklink_content') return referencesIn(token.meta as Content)
      const footnote = token.type === 'footnote_ref' && byParse.get(env)?.get(token.meta?.id)
      if (footnote) references.set(token, footnote)
      return footnote || referencesIn({tokens: token.children ?? [], env})
    })
  }
  const numbers = numberFootnotes<Footnote>((footnote) => referencesIn(footnote ?? state))
  if (numbers.size === 0) return

  for (const [token, footnote] of references)
    token.meta = {...token.meta, id: numbers.get(footnote)}
  state.tokens.push(new state.Token('footnote_block_open', '', 1))
  for (const [footnote, id] of numbers) {
    for (const token of footnote.tokens)
      if (/^footnote_(?:open|anchor)$/.test(token.type)) token.meta = {...token.meta, id}
    const tokens = footnote.env === state.env ? footnote.tokens : [contentToken(state, footnote)]
    for (const token of tokens) state.tokens.push(token)
  }
  state.tokens.push(new state.Token('footnote_block_close', '', -1))
}
