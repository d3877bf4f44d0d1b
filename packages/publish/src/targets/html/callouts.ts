import type {StateCore, Token} from 'markdown-it'
import {type OpeningText, openingText} from './opening-text.js'

/** `[!type|metadata]`, and `+` or `-` if it folds. */
const marker = /^\[!([^\]|]+)(?:\|[^\]]*)?\]([+-]?)\s*/

/** Turn each quote that starts with `[!type]` into a callout, with Obsidian's class names. */
export function callouts(state: StateCore): void {
  const replacements = new Map<Token, Token[]>()
  /** For each open quote, its tag if it is a callout. */
  const tags: Array<string | undefined> = []

  for (const [index, token] of state.tokens.entries()) {
    if (token.type === 'blockquote_open') {
      const text = openingText(state.tokens, index)
      const opening = text && openCallout(state, token, text)
      tags.push(opening && token.tag)
      if (!opening) continue
      replacements.set(token, opening)
      if (text.children.length === 0)
        for (const empty of [text.open, text.inline, text.close]) replacements.set(empty, [])
    } else if (token.type === 'blockquote_close') {
      const tag = tags.pop()
      if (!tag) continue
      token.tag = tag
      replacements.set(token, [new state.Token('callout_content_close', 'div', -1), token])
    }
  }
  if (replacements.size === 0) return
  // `flatMap` takes several times as long.
  for (const token of state.tokens.splice(0)) {
    const replacement = replacements.get(token)
    if (replacement) state.tokens.push(...replacement)
    else state.tokens.push(token)
  }
}

/** Take the title out of the text, and give the tokens up to the callout's content. */
function openCallout(state: StateCore, quote: Token, {children}: OpeningText): Token[] | undefined {
  const [first] = children
  const [written, name = '', fold] = marker.exec(first.content) ?? []
  const type = name.trim().toLowerCase()
  if (!written || !type) return undefined

  first.content = first.content.slice(written.length)
  const title = new state.Token('inline', '', 0)
  title.children = children.splice(0, lineLength(children))
  children.shift()
  if (title.children.every((token) => !token.content && /^(?:span)?$/.test(token.tag)))
    first.content = type.replace(/^./u, (letter) => letter.toUpperCase()).replaceAll('-', ' ')

  quote.tag = fold ? 'details' : 'div'
  quote.attrJoin('class', 'callout')
  quote.attrSet('data-callout', type.replace(/\s+/g, '-'))
  if (fold === '+') quote.attrSet('open', '')

  const tag = fold ? 'summary' : 'p'
  const titleOpen = new state.Token('callout_title_open', tag, 1)
  titleOpen.attrSet('class', 'callout-title')
  const contentOpen = new state.Token('callout_content_open', 'div', 1)
  contentOpen.attrSet('class', 'callout-content')
  return [quote, titleOpen, title, new state.Token('callout_title_close', tag, -1), contentOpen]
}

/** How many tokens come before the first line break that is inside no emphasis or link. */
function lineLength(tokens: Token[]): number {
  let depth = 0
  for (const [index, {type, nesting}] of tokens.entries()) {
    depth += nesting
    if (depth === 0 && (type === 'softbreak' || type === 'hardbreak')) return index
  }
  return tokens.length
}
