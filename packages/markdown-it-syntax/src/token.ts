import {Slot} from '@blocklink/core/internal'
import type {StateCore, StateInline, Token} from './markdown-it-types.js'

type TokenClass = StateCore['Token']

const quickClasses = new Slot<TokenClass, TokenClass>()

/**
 * A constructor for the same tokens. markdown-it 15 is compiled so that its own takes as long as
 * parsing a token's text does.
 */
export function quick(Class: TokenClass): TokenClass {
  const known = quickClasses.get(Class)
  if (known) return known

  function QuickToken(this: Token, type: string, tag: string, nesting: Token['nesting']): void {
    this.map = null
    this.level = 0
    this.children = null
    this.content = ''
    this.markup = ''
    this.info = ''
    this.block = false
    this.hidden = false
    this.type = type
    this.tag = tag
    this.attrs = null
    this.nesting = nesting
    this.meta = null
  }
  QuickToken.prototype = Class.prototype
  quickClasses.set(Class, QuickToken as unknown as TokenClass)
  return quick(Class)
}

/** As `state.push` does for an inline token that neither opens nor closes. */
export function pushLeaf(state: StateInline, type: string): Token {
  if (state.pending) pushText(state)
  const token = new (quick(state.Token))(type, '', 0)
  token.level = state.pendingLevel = state.level
  state.tokens.push(token)
  state.tokens_meta.push(undefined)
  return token
}

/** As `state.pushPending` does. */
export function pushText(state: StateInline): Token {
  const token = new (quick(state.Token))('text', '', 0)
  token.content = state.pending
  token.level = state.pendingLevel
  state.pending = ''
  state.tokens.push(token)
  return token
}
