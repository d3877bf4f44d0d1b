import {codes, isIdCode} from '@blocklink/core/internal'
import {
  markdownLineEnding,
  markdownLineEndingOrSpace,
  markdownSpace,
  unicodeWhitespace
} from 'micromark-util-character'
import type {
  Code,
  Construct,
  Effects,
  Event,
  Extension,
  State,
  Token,
  TokenizeContext
} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    blockAnchor: 'blockAnchor'
    blockAnchorMarker: 'blockAnchorMarker'
    blockAnchorId: 'blockAnchorId'
    /** A line below a table that contains only a `blockAnchor`. */
    blockAnchorLine: 'blockAnchorLine'
    /** A line ending or hard break before a `blockAnchor`. */
    blockAnchorBreak: 'blockAnchorBreak'
  }

  interface Token {
    /** True if only white space precedes this `blockAnchor` on its line. */
    _blockAnchorOwnLine?: boolean
  }
}

const anchor: Construct = {name: 'blockAnchor', tokenize: tokenizeAnchor, previous, resolveAll}
const anchorLine: Construct = {name: 'blockAnchorLine', tokenize: tokenizeAnchorLine}
const marker: Construct = {tokenize: tokenizeMarker, partial: true}
const lineEnd: Construct = {tokenize: tokenizeLineEnd, partial: true}

/** Creates an extension for `micromark` that recognises `^id` at the end of a block. */
export function blockAnchor(): Extension {
  return {flow: {[codes.caret]: anchorLine}, text: {[codes.caret]: anchor}}
}

function previous(code: Code): boolean {
  return (
    code === codes.eof ||
    code === codes.rightSquareBracket ||
    unicodeWhitespace(code) ||
    markdownLineEndingOrSpace(code)
  )
}

function tokenizeAnchor(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const before = self.previous
  const index = self.events.length - 1
  return start

  /**
   * ```markdown
   * > | Tea ^id
   *         ^
   * ```
   */
  function start(code: Code): State | undefined {
    return previous(before) ? effects.attempt(marker, after, nok)(code) : nok(code)
  }

  /**
   * After a marker. If it follows a bracket, there must be two.
   *
   * ```markdown
   * > | ![[tea]]^id
   *                ^
   * ```
   */
  function after(code: Code): State | undefined {
    if (before !== codes.rightSquareBracket) return ok(code)
    let text = ''
    let offset = Infinity
    for (let at = index; at >= 0 && text.length < 2; at--) {
      const [kind, token] = self.events[at] as Event
      if (kind === 'enter' || token.end.offset > offset) continue
      text = self.sliceSerialize(token) + text
      offset = token.start.offset
    }
    return text.endsWith(']]') ? ok(code) : nok(code)
  }
}

/** GFM would parse a marker below a table as another row, so this construct consumes the line first. */
function tokenizeAnchorLine(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  return start

  /**
   * ```markdown
   *   | | - |
   * > | ^id
   *     ^
   * ```
   */
  function start(code: Code): State | undefined {
    const above = self.events.findLast(
      ([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix'
    )
    const type: string | undefined = above?.[1].type
    const underTable = type === 'tableHead' || type === 'tableRow' || type === 'blockAnchorLine'
    if (!underTable || self.parser.lazy[self.now().line]) return nok(code)
    effects.enter('blockAnchorLine')
    return effects.attempt(marker, after, nok)(code)
  }

  /**
   * ```markdown
   *   | | - |
   * > | ^id␠
   *        ^
   * ```
   */
  function after(code: Code): State | undefined {
    const token = self.events.at(-1)?.[1] as Token
    token._blockAnchorOwnLine = true
    effects.exit('blockAnchorLine')
    if (!markdownSpace(code)) return ok(code)
    effects.enter('lineSuffix')
    return suffix(code)
  }

  function suffix(code: Code): State | undefined {
    if (markdownSpace(code)) {
      effects.consume(code)
      return suffix
    }
    effects.exit('lineSuffix')
    return ok(code)
  }
}

function tokenizeMarker(effects: Effects, ok: State, nok: State): State {
  return start

  /**
   * ```markdown
   * > | Tea ^id
   *         ^
   * ```
   */
  function start(code: Code): State | undefined {
    effects.enter('blockAnchor')
    effects.enter('blockAnchorMarker')
    effects.consume(code)
    effects.exit('blockAnchorMarker')
    return idStart
  }

  /**
   * ```markdown
   * > | Tea ^id
   *          ^
   * ```
   */
  function idStart(code: Code): State | undefined {
    if (!isIdCode(code)) return nok(code)
    effects.enter('blockAnchorId')
    return id(code)
  }

  /**
   * ```markdown
   * > | Tea ^id
   *           ^
   * ```
   */
  function id(code: Code): State | undefined {
    if (isIdCode(code)) {
      effects.consume(code)
      return id
    }
    effects.exit('blockAnchorId')
    effects.exit('blockAnchor')
    return effects.check(lineEnd, ok, nok)(code)
  }
}

function tokenizeLineEnd(effects: Effects, ok: State, nok: State): State {
  return start

  /**
   * ```markdown
   * > | Tea ^id␠␠
   *            ^
   * ```
   */
  function start(code: Code): State | undefined {
    if (!markdownSpace(code))
      return code === codes.eof || markdownLineEnding(code) ? ok(code) : nok(code)
    effects.enter('whitespace')
    effects.consume(code)
    effects.exit('whitespace')
    return start
  }
}

/**
 * Any line may end in something that looks like a marker, but only markers at the end of the block count.
 * Checking that once, from the end, is cheaper than a lookahead over the remaining lines for each marker.
 */
function resolveAll(events: Event[]): Event[] {
  let index = skipSpace(events, events.length - 1)

  // A marker has six events: an enter and an exit for itself, its caret and its id.
  while (events[index]?.[1].type === 'blockAnchor') {
    const token = events[index]?.[1] as Token
    const start = index - 5
    index = skipSpace(events, start - 1)
    const breaks = events.slice(index + 1, start).filter(([, {type}]) => isBreak(type))
    token._blockAnchorOwnLine = index < 0 || breaks.length > 0
    const escaped = breaks.some(([, {type}]) => type === 'hardBreakEscape')
    for (const [, lineBreak] of breaks) lineBreak.type = 'blockAnchorBreak'
    if (!token._blockAnchorOwnLine || escaped) break
  }

  for (; index >= 0; index--) {
    const [, token] = events[index] as Event
    if (token.type === 'blockAnchor') token.type = 'data'
  }
  // micromark keeps a reference to the list, so it is edited in place.
  let size = 0
  let parent: string | undefined
  for (const event of events) {
    const {type} = event[1]
    const isPart = type === 'blockAnchorMarker' || type === 'blockAnchorId'
    if (!isPart) parent = type
    if (!isPart || parent === 'blockAnchor') events[size++] = event
  }
  events.length = size
  return events
}

function isBreak(type: string): boolean {
  return type === 'lineEnding' || type === 'hardBreakTrailing' || type === 'hardBreakEscape'
}

function skipSpace(events: Event[], from: number): number {
  let index = from
  for (; index >= 0; index--) {
    const {type} = (events[index] as Event)[1]
    if (!isBreak(type) && type !== 'lineSuffix' && type !== 'linePrefix') break
  }
  return index
}
