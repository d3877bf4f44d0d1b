// An excerpt is parsed by itself, so markdown-it-footnote numbers its footnotes from one and lists
// them at its end. Here they join those of the page.
import type {StateCore, Token} from '@blocklink/markdown-it-syntax/internal'
import {type Content, contentToken} from './content.js'

/** Cut the list of footnotes from the end of some tokens, and return what was in it. */
export function takeFootnotes(tokens: Token[]): Token[] {
  const start = tokens.findLastIndex(({type}) => type === 'footnote_block_open')
  if (start < 0) return []
  const end = tokens.findLastIndex(({type}) => type === 'footnote_block_close')
  return tokens.splice(start, end - start + 1).slice(1, -1)
}

/** Each footnote's tokens, by its number in its own parse. */
function byId(tokens: Token[]): Map<unknown, Token[]> {
  const notes = new Map<unknown, Token[]>()
  let note: Token[] = []
  for (const token of tokens) {
    if (token.type === 'footnote_open') {
      note = []
      notes.set(token.meta?.id, note)
    }
    note.push(token)
  }
  return notes
}

/** Make one list of the page's footnotes and its embeds', numbered in the order of reading. */
export function mergeFootnotes(state: StateCore): void {
  const numbers = new Map<Token[], number>()
  const queue: Array<{note: Token[]; notes: Map<unknown, Token[]>; from: Content | undefined}> = []

  function visit(tokens: Token[], notes: Map<unknown, Token[]>, from: Content | undefined): void {
    for (const token of tokens) {
      const note = token.type === 'footnote_ref' ? notes.get(token.meta?.id) : undefined
      if (note) {
        if (!numbers.has(note)) numbers.set(note, queue.push({note, notes, from}) - 1)
        token.meta = {...token.meta, id: numbers.get(note)}
      } else if (token.type === 'blocklink_content') {
        const content = token.meta as Content
        visit(content.tokens, byId(content.embed?.footnotes ?? []), content)
      } else if (token.children) {
        visit(token.children, notes, from)
      }
    }
  }

  visit(state.tokens, byId(takeFootnotes(state.tokens)), undefined)
  if (queue.length === 0) return
  state.tokens.push(new state.Token('footnote_block_open', '', 1))
  // Footnotes may call others, which join the queue as it is walked.
  for (const [id, {note, notes, from}] of queue.entries()) {
    visit(note, notes, from)
    for (const token of note) {
      if (/^footnote_(?:open|anchor)$/.test(token.type)) token.meta = {...token.meta, id}
    }
    for (const token of from
      ? [contentToken(state, {tokens: note, env: from.env, inline: false})]
      : note)
      state.tokens.push(token)
  }
  state.tokens.push(new state.Token('footnote_block_close', '', -1))
}
