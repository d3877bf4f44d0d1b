import type {StateCore, Token} from '@blocklink/markdown-it-syntax/internal'
import {tagTokens} from '@blocklink/markdown-it-syntax/internal'
import {calloutAttributes, headingAttributes, parseCallout} from '@blocklink/note/internal'
import {type OpeningText, openingText} from './opening-text.js'

/** Turns each quote that starts with `[!type]` into a callout, with Obsidian's class names. */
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

/** Moves the title out of the text. Returns the tokens up to the start of the callout's content. */
function openCallout(state: StateCore, quote: Token, {children}: OpeningText): Token[] | undefined {
  const [first] = children
  const marker = parseCallout(first.content)
  if (!marker) return undefined
  const {fold} = marker

  first.content = first.content.slice(marker.end)
  const title = new state.Token('inline', '', 0)
  title.children = children.splice(0, lineLength(children))
  children.shift()
  if (title.children.every((token) => !token.content && /^(?:span)?$/.test(token.tag)))
    first.content = marker.defaultTitle
  if (marker.depth > 0) {
    const [open, close] = tagTokens(state, {tag: 'span', attributes: headingAttributes(marker)})
    title.children = [open, ...title.children, close]
  }

  quote.tag = fold ? 'details' : 'div'
  for (const [name, value] of Object.entries(calloutAttributes(marker))) quote.attrJoin(name, value)

  const tag = fold ? 'summary' : 'p'
  const titleOpen = new state.Token('callout_title_open', tag, 1)
  titleOpen.attrSet('class', 'callout-title')
  const contentOpen = new state.Token('callout_content_open', 'div', 1)
  contentOpen.attrSet('class', 'callout-content')
  // The line break after a block keeps the title's last word apart from the text in a search index.
  const titleClose = Object.assign(new state.Token('callout_title_close', tag, -1), {block: true})
  return [quote, titleOpen, title, titleClose, contentOpen]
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
