import {codes, embedStyleBefore, maxWikilinkSize, parseReference} from '@blocklink/core/internal'
import {markdownLineEnding} from 'micromark-util-character'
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
import {reference} from './reference.js'
import {resource} from './resource.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    blockLink: 'blockLink'
    blockEmbed: 'blockEmbed'
    /** Foam's prefix, such as `content-inline`. */
    blockEmbedStyle: 'blockEmbedStyle'
    /** `[[`, `![[` or `]]`. */
    blockLinkMarker: 'blockLinkMarker'
    /** The text between the brackets. */
    blockLinkValue: 'blockLinkValue'
  }
}

const link: Construct = {name: 'blockLink', tokenize: tokenizeWikilink}
const embed: Construct = {name: 'blockEmbed', tokenize: tokenizeWikilink, resolveAll: resolveStyles}
const twoBrackets = closingRun(2)
const threeBrackets = closingRun(3)

/** Creates an extension for `micromark` that recognises `[[links]]` and `![[embeds]]`. */
export function blockLink(): Extension {
  return {text: {[codes.exclamationMark]: embed, [codes.leftSquareBracket]: link}}
}

function tokenizeWikilink(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  let type: 'blockLink' | 'blockEmbed' = 'blockLink'
  let size = '[[]]'.length
  let inName = true
  let open = 0
  return start

  /**
   * ```markdown
   * > | [[a]] ![[b]]
   *     ^     ^
   * ```
   */
  function start(code: Code): State | undefined {
    if (code === codes.exclamationMark) type = 'blockEmbed'
    effects.enter(type)
    effects.enter('blockLinkMarker')
    effects.consume(code)
    return type === 'blockEmbed' ? firstBracket : secondBracket
  }

  /**
   * ```markdown
   * > | ![[a]]
   *      ^
   * ```
   */
  function firstBracket(code: Code): State | undefined {
    if (code !== codes.leftSquareBracket) return nok(code)
    effects.consume(code)
    return secondBracket
  }

  /**
   * ```markdown
   * > | [[a]]
   *      ^
   * ```
   */
  function secondBracket(code: Code): State | undefined {
    if (code !== codes.leftSquareBracket) return nok(code)
    effects.consume(code)
    effects.exit('blockLinkMarker')
    return valueStart
  }

  /**
   * ```markdown
   * > | [[a]]
   *       ^
   * ```
   */
  function valueStart(code: Code): State | undefined {
    if (code === codes.rightSquareBracket) return nok(code)
    effects.enter('blockLinkValue')
    return value(code)
  }

  /**
   * ```markdown
   * > | [[a#b|c]]
   *       ^^^^^^
   * ```
   */
  function value(code: Code): State | undefined {
    if (code === codes.eof || markdownLineEnding(code) || size > maxWikilinkSize) return nok(code)
    if (code === codes.rightSquareBracket)
      return effects.check(twoBrackets, brackets, bracket)(code)
    if (code === codes.leftSquareBracket) {
      if (self.previous === code) return nok(code)
      open++
    } else if (inName && (code === codes.numberSign || code === codes.verticalBar)) {
      if (open > 0) return nok(code)
      inName = false
    } else if (
      inName &&
      (open > 0 || code !== codes.caret) &&
      startsOtherSyntax(self.previous, code)
    ) {
      return nok(code)
    }
    return take(code)
  }

  /**
   * At `]]`. If a third follows, the first may close a `[` of the label.
   *
   * ```markdown
   * > | [[a|b[0]]]
   *            ^
   * ```
   */
  function brackets(code: Code): State | undefined {
    return open > 0 ? effects.check(threeBrackets, bracket, close)(code) : close(code)
  }

  /**
   * At a `]` that does not end the link.
   *
   * ```markdown
   * > | [[a|b[0] c]]
   *            ^
   * ```
   */
  function bracket(code: Code): State | undefined {
    if (inName && open === 0) return nok(code)
    if (open > 0) open--
    return take(code)
  }

  function take(code: Code): State {
    if (code !== codes.virtualSpace) size++
    effects.consume(code)
    return value
  }

  /**
   * ```markdown
   * > | [[a]]
   *        ^
   * ```
   */
  function close(code: Code): State | undefined {
    if (inName && open > 0) return nok(code)
    if (!parseReference(self.sliceSerialize(effects.exit('blockLinkValue')))) return nok(code)
    effects.enter('blockLinkMarker')
    effects.consume(code)
    return lastBracket
  }

  /**
   * ```markdown
   * > | [[a]]
   *         ^
   * ```
   */
  function lastBracket(code: Code): State | undefined {
    effects.consume(code)
    effects.exit('blockLinkMarker')
    effects.exit(type)
    return after
  }

  /**
   * With a destination or a defined label behind it, this is an ordinary link whose text is in brackets.
   *
   * ```markdown
   * > | [[1]](url)
   *          ^
   * > | [[1]][label]
   *          ^
   * ```
   */
  function after(code: Code): State | undefined {
    if (code === codes.leftParenthesis) return effects.check(resource, nok, ok)(code)
    return code === codes.leftSquareBracket ? effects.check(reference, nok, ok)(code) : ok(code)
  }
}

/** Returns true if two characters are the `[^` of a footnote or the `](` of a link. */
function startsOtherSyntax(previous: Code, code: Code): boolean {
  return previous === codes.leftSquareBracket
    ? code === codes.caret
    : previous === codes.rightSquareBracket && code === codes.leftParenthesis
}

/** A lookahead for `count` closing brackets. */
function closingRun(count: number): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let seen = 0
      return function run(code: Code): State | undefined {
        if (seen++ === count) return ok(code)
        if (code !== codes.rightSquareBracket) return nok(code)
        effects.enter('blockLinkMarker')
        effects.consume(code)
        effects.exit('blockLinkMarker')
        return run
      }
    }
  }
}

/**
 * Moves Foam's prefix from the text before an embed into the embed. A construct that started at the prefix
 * would slow down every word that begins with `c`, `f` or `i`.
 */
function resolveStyles(events: Event[], context: TokenizeContext): Event[] {
  for (let index = 2; index < events.length; index++) {
    const [kind, token] = events[index] as Event
    if (kind !== 'enter' || token.type !== 'blockEmbed') continue
    const [, text] = events[index - 1] as Event
    const size = text.type === 'data' && embedStyleBefore(context.sliceSerialize(text))?.length
    if (!size) continue

    const end = token.start
    const start = {
      ...end,
      column: end.column - size,
      offset: end.offset - size,
      _bufferIndex: end._bufferIndex - size
    }
    const style: Token = {type: 'blockEmbedStyle', start, end}
    token.start = {...start}
    text.end = {...start}
    events.splice(index + 1, 0, ['enter', style, context], ['exit', style, context])
    if (text.start.offset === start.offset) events.splice(index - 2, 2)
  }
  return events
}
