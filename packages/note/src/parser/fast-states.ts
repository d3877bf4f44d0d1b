// States for the parsers that we own. They make the same tokens as markdown-it's own, in half the time.
import {pushLeaf, pushText, quick} from '@blocklink/markdown-it-syntax/internal'
import type {Env, MarkdownIt, StateBlock, StateInline, Token} from 'markdown-it'

type Nesting = Token['nesting']

/** Up to the next character at which one of our inline rules may start. */
const plain = /[^\n!$&*<[\\\]^_`{~]+/y

/**
 * Run the block pass over a note's body, with its lines numbered as in the file. To put empty lines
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

/** All parsers share these classes. With more than four kinds of state, markdown-it's rules slow down for the host too. */
let states: ReturnType<typeof createStates> | undefined

function createStates(stock: MarkdownIt): {
  block: MarkdownIt['block']['State']
  inline: MarkdownIt['inline']['State']
} {
  const {Token: StockToken} = new stock.block.State('', stock, {}, [])
  const QuickToken = quick(StockToken)

  class BlockState extends stock.block.State {
    constructor(src: string, parser: MarkdownIt, env: Env, tokens: Token[], linesAbove = 0) {
      super('', parser, env, tokens)
      this.src = src
      let line = 0
      for (; line < linesAbove; line++) this.#mark(line, 0, 0, 0, 0)
      for (let start = 0; start < src.length; line++) {
        const lineBreak = src.indexOf('\n', start)
        const end = lineBreak < 0 ? src.length : lineBreak
        let index = start
        let column = 0
        for (; src[index] === ' ' || src[index] === '\t'; index++)
          column += src[index] === ' ' ? 1 : 4 - (column % 4)
        // White space after the last line ending is no line.
        if (index === src.length) break
        this.#mark(line, start, end, index - start, column)
        start = end + 1
      }
      this.#mark(line, src.length, src.length, 0, 0)
      this.lineMax = line
    }

    #mark(line: number, start: number, end: number, shift: number, column: number): void {
      this.bMarks[line] = start
      this.eMarks[line] = end
      this.tShift[line] = shift
      this.sCount[line] = column
      this.bsCount[line] = 0
    }

    override push(type: string, tag: string, nesting: Nesting): Token {
      const token = new QuickToken(type, tag, nesting)
      token.block = true
      token.level = this.level + Math.min(nesting, 0)
      this.level += nesting
      this.tokens.push(token)
      return token
    }
  }

  // A function, since a class would have to run markdown-it's constructor, which takes longer than most texts do.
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
      // Tokens that open or close are few, and markdown-it must keep track of their delimiters.
      if (nesting !== 0) return super.push(type, tag, nesting)
      const token = pushLeaf(this, type)
      token.tag = tag
      return token
    }
  }
  InlineState.prototype = InlineMethods.prototype

  return {block: BlockState, inline: InlineState as unknown as typeof InlineMethods}
}

export function useFastStates(md: MarkdownIt): void {
  states ??= createStates(md)
  md.block.State = states.block
  md.inline.State = states.inline
}

/** Take longer runs of text at once. Only for an outline's parser, since it knows which rules that has. */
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
