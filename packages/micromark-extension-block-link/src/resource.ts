import {codes, maxUrlNesting} from '@blocklink/core/internal'
import {factoryDestination} from 'micromark-factory-destination'
import {factoryTitle} from 'micromark-factory-title'
import {factoryWhitespace} from 'micromark-factory-whitespace'
import {markdownLineEndingOrSpace} from 'micromark-util-character'
import type {Code, Construct, Effects, State} from 'micromark-util-types'

/** A lookahead for the `(url "title")` of an ordinary link, which micromark does not export. */
export const resource: Construct = {tokenize: tokenizeResource, partial: true}

function tokenizeResource(effects: Effects, ok: State, nok: State): State {
  return start

  /**
   * ```markdown
   * > | [[1]](url "title")
   *          ^
   * ```
   */
  function start(code: Code): State | undefined {
    effects.enter('resourceMarker')
    effects.consume(code)
    effects.exit('resourceMarker')
    return factoryWhitespace(effects, destination)
  }

  /**
   * ```markdown
   * > | [[1]](url "title")
   *           ^
   * ```
   */
  function destination(code: Code): State | undefined {
    if (code === codes.rightParenthesis) return ok(code)
    return factoryDestination(
      effects,
      afterDestination,
      nok,
      'resourceDestination',
      'resourceDestinationLiteral',
      'resourceDestinationLiteralMarker',
      'resourceDestinationRaw',
      'resourceDestinationString',
      maxUrlNesting
    )(code)
  }

  /**
   * ```markdown
   * > | [[1]](url "title")
   *              ^
   * ```
   */
  function afterDestination(code: Code): State | undefined {
    return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, title)(code) : end(code)
  }

  /**
   * ```markdown
   * > | [[1]](url "title")
   *               ^
   * ```
   */
  function title(code: Code): State | undefined {
    const opens =
      code === codes.quotationMark || code === codes.apostrophe || code === codes.leftParenthesis
    if (!opens) return end(code)
    const after = factoryWhitespace(effects, end)
    return factoryTitle(
      effects,
      after,
      nok,
      'resourceTitle',
      'resourceTitleMarker',
      'resourceTitleString'
    )(code)
  }

  /**
   * ```markdown
   * > | [[1]](url "title")
   *                      ^
   * ```
   */
  function end(code: Code): State | undefined {
    return code === codes.rightParenthesis ? ok(code) : nok(code)
  }
}
