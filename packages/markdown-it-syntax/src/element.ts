import type {Element} from '@blocklink/core/internal'
import type {StateCore, Token} from './markdown-it-types.js'
import {quick} from './token.js'

/** The opening and closing token of an element. */
export function tagTokens(state: StateCore, {tag, attributes, data}: Element): [Token, Token] {
  // A real link token, so that the host's handling of links applies.
  const isLink = tag === 'a'
  const open = new (quick(state.Token))(isLink ? 'link_open' : 'blocklink_open', tag, 1)
  const close = new (quick(state.Token))(isLink ? 'link_close' : 'blocklink_close', tag, -1)
  open.attrs = Object.entries(attributes)
  if (data) open.meta = {blocklink: data}
  open.block = close.block = tag === 'div'
  return [open, close]
}

/** Text that linkify, smart punctuation and attribute plugins leave alone. */
export function textToken(state: StateCore, value: string): Token {
  const token = new (quick(state.Token))('text_special', '', 0)
  token.content = token.markup = value
  return token
}

/** All tokens of an inline element. */
export function elementTokens(state: StateCore, element: Element): Token[] {
  if (element.tag === 'img') {
    const image = new (quick(state.Token))('image', 'img', 0)
    const alt = new (quick(state.Token))('text', '', 0)
    image.content = alt.content = element.attributes.alt ?? ''
    image.attrs = Object.entries(element.attributes)
    image.children = [alt]
    if (element.data) image.meta = {blocklink: element.data}
    return [image]
  }
  const [open, close] = tagTokens(state, element)
  return element.text ? [open, textToken(state, element.text), close] : [open, close]
}
