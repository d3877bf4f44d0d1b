import {Mistake} from '../mistake.js'

const gap = /(?:\s|\/\/.*)*/y
const identifier =
  /[\p{L}\p{Extended_Pictographic}](?:[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_-]|\u200D)*/uy

/** Reads the tokens of a Dataview query. Each method first skips white space and comments. */
export class Scanner {
  readonly source: string
  /** The end of the last token that was read. */
  position = 0

  constructor(source: string) {
    this.source = source
  }

  /** The start of the next token. */
  get next(): number {
    gap.lastIndex = this.position
    gap.test(this.source)
    return gap.lastIndex
  }

  get isAtEnd(): boolean {
    return this.next === this.source.length
  }

  /** Matches a sticky pattern at the next token, without reading it. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.next
    return pattern.exec(this.source) ?? undefined
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern)
    if (match) this.position = match.index + match[0].length
    return match
  }

  /** Reads a sign if it comes next. */
  sign(text: string): boolean {
    const {next} = this
    const isThere = this.source.startsWith(text, next)
    if (isThere) this.position = next + text.length
    return isThere
  }

  expect(text: string): void {
    if (!this.sign(text)) throw this.expected(`"${text}"`)
  }

  /** Reads one of some keywords in any letter case, and returns it in lower case. */
  keyword(...words: string[]): string | undefined {
    const word = this.peek(identifier)?.[0].toLowerCase()
    return word && words.includes(word) && this.take(identifier) ? word : undefined
  }

  identifier(): string | undefined {
    return this.take(identifier)?.[0]
  }

  /** A backslash escapes only a quote or a backslash, so that `"\w"` is a pattern. */
  string(): string | undefined {
    return this.take(/"((?:[^"\\]|\\.)*)"/sy)?.[1]?.replace(/\\(["\\])/g, '$1')
  }

  /** Reads items with commas between them, up to a closing sign. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = []
    while (!this.sign(close)) {
      if (items.length > 0 && !this.sign(',')) throw this.expected(`"," or "${close}"`)
      items.push(item())
    }
    return items
  }

  expected(what: string): Mistake {
    const found = this.peek(/\S{1,20}/y)?.[0]
    const mistake = new Mistake(
      `Expected ${what}, but ${found ? `found "${found}"` : 'the query ends'}`
    )
    return mistake.at(found ? this.next : this.position)
  }
}
