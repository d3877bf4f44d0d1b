import {factoryLabel} from 'micromark-factory-label'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import type {Code, Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'

/** A lookahead for the `[label]` of a reference link whose label is defined. */
export const reference: Construct = {tokenize: tokenizeReference, partial: true}

function tokenizeReference(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  return factoryLabel.call(
    self,
    effects,
    after,
    nok,
    'reference',
    'referenceMarker',
    'referenceString'
  )

  /**
   * ```markdown
   * > | [[1]][label]
   *                 ^
   * ```
   */
  function after(code: Code): State | undefined {
    const label = self.sliceSerialize(self.events.at(-1)?.[1] as Token).slice(1, -1)
    const isDefined = label[0] !== '^' && self.parser.defined.includes(normalizeIdentifier(label))
    return isDefined ? ok(code) : nok(code)
  }
}
