import {Slot} from '@blocklink/core/internal'
import type {Env, MarkdownIt, Token} from './markdown-it-types.js'
import {quick} from './token.js'

type StateClass = MarkdownIt['block']['State']

/** One subclass serves all parsers, since more than four kinds of state slow markdown-it's rules down for the host too. */
const subclasses = new Slot<StateClass, StateClass>()

/**
 * Returns a subclass of markdown-it's block state that makes the same tokens in half the time. Its
 * constructor also takes a number of empty lines to count before the source.
 */
export function quickBlockState(Stock: StateClass): StateClass {
  const known = subclasses.get(Stock)
  if (known) return known

  class BlockState extends Stock {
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
        // White space after the last line ending does not count as a line.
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

    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const token = new (quick(this.Token))(type, tag, nesting)
      token.block = true
      token.level = this.level + Math.min(nesting, 0)
      this.level += nesting
      this.tokens.push(token)
      return token
    }
  }

  subclasses.set(Stock, BlockState)
  return BlockState
}
