// Faster parser states for the outline. They produce the same tokens as markdown-it's own, in half the time.
import {pushLeaf, pushText, quickBlockState} from '@blocklink/markdown-it-syntax/internal'
import type {Env, MarkdownIt, StateBlock, StateInline, Token} from 'markdown-it'

type Nesting = Token['nesting']

/** Matches text up to the next character at which one of the outline's inline rules may start. */
const plain = /[^\n!$&*<=[\\\]^_`{~]+/y

/**
 * Runs the block pass over a note's body, with its lines numbered as in the file. To put empty lines
 * before the body would copy it, and each name or heading that is kept would hold on to the copy.
 */
export function parseBlocks(
  md: MarkdownIt,
  body: string,
  linesAbove: number,
  env: Env,
  tokens: Token[]
): void {
  const state = Reflect.construct(md.block.State, [body, md, env, tokens, linesAbove]) as StateBlock
  md.block.tokenize(state, 0, state.lineMax)
}

/** All parsers share this class, since more than four kinds of state slow markdown-it's rules down for the host too. */
let inlineState: MarkdownIt['inline']['State'] | undefined

function createInlineState(stock: MarkdownIt): MarkdownIt['inline']['State'] {
  const {Token: StockToken} = new stock.block.State('', stock, {}, [])

  // This is a function because a class would have to run markdown-it's constructor, which is slower than most
  // parses.
  function InlineState(
    this: StateInline,
    src: string,
    md: MarkdownIt,
    env: Env,
    tokens: Token[]
  ): void {
    this.pos = 0
    this.level = 0
    this.pending = ''
    this.pendingLevel = 0
    this.cache = {}
    this.backticks = {}
    this.backticksScanned = false
    this.skipHtmlSpecial = false
    this.linkLevel = 0
    this.delimiters = []
    this._prev_delimiters = []
    this.Token = StockToken
    this.src = src
    this.env = env
    this.md = md
    this.tokens = tokens
    this.tokens_meta = Array(tokens.length)
    this.posMax = src.length
  }

  class InlineMethods extends stock.inline.State {
    override pushPending(): Token {
      return pushText(this)
    }

    override push(type: string, tag: string, nesting: Nesting): Token {
      // Opening and closing tokens are rare, and markdown-it must track their delimiters.
      if (nesting !== 0) return super.push(type, tag, nesting)
      const token = pushLeaf(this, type)
      token.tag = tag
      return token
    }
  }
  InlineState.prototype = InlineMethods.prototype

  return InlineState as unknown as typeof InlineMethods
}

export function useFastStates(md: MarkdownIt): void {
  inlineState ??= createInlineState(md)
  md.inline.State = inlineState
  md.block.State = quickBlockState(md.block.State)
}

/** Makes the inline pass take longer runs of text at once. It is valid only with the rules of an outline's parser. */
export function useFastText(md: MarkdownIt): void {
  md.inline.ruler.at('text', (state: StateInline, silent: boolean) => {
    plain.lastIndex = state.pos
    if (!plain.test(state.src)) return false
    const end = Math.min(plain.lastIndex, state.posMax)
    if (!silent) state.pending += state.src.slice(state.pos, end)
    state.pos = end
    return true
  })
}
