import type {Options} from '@blocklink/core'
import {elementToHtml, guessElement, parseReference} from '@blocklink/core/internal'
import type {CompileContext, HtmlExtension, Token} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface CompileData {
    blockLinkValue?: string
    /** How many ordinary links and images are open. */
    blockLinkLabelDepth?: number
  }
}

export type HtmlOptions = Pick<Options, 'base' | 'idPrefix'>

/**
 * Creates an extension for `micromark` that writes wikilinks as links to their default URLs.
 *
 * It reads no notes, so it embeds media, but turns an embed of a note into a link.
 */
export function blockLinkHtml(options: HtmlOptions = {}): HtmlExtension {
  return {
    // Handlers replace each other, and this is the one token of a label that has none.
    enter: {
      labelMarker(token) {
        const step = this.sliceSerialize(token) === '[' ? 1 : -1
        this.setData('blockLinkLabelDepth', (this.getData('blockLinkLabelDepth') ?? 0) + step)
      }
    },
    exit: {
      blockLinkValue(token) {
        this.setData('blockLinkValue', this.sliceSerialize(token))
      },
      blockLink: write,
      blockEmbed: write
    }
  }

  function write(this: CompileContext, token: Token): undefined {
    const reference = parseReference(this.getData('blockLinkValue') ?? '')
    if (!reference) return
    const element = guessElement(reference, token.type === 'blockEmbed', options)
    if (element.tag === 'a' && this.getData('blockLinkLabelDepth')) {
      this.raw(this.encode(element.text ?? ''))
    } else {
      this.tag(elementToHtml(element))
    }
  }
}
