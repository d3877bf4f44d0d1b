import type {Options} from '@blocklink/core'
import {blockHtmlId, carrierElement, elementToHtml} from '@blocklink/core/internal'
import type {CompileData, HtmlExtension} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface CompileData {
    blockAnchorIds?: Set<string>
  }
}

export type HtmlOptions = Pick<Options, 'idPrefix'>

/**
 * Creates an extension for `micromark` that writes each marker as an empty `<span id>`.
 *
 * micromark has already written a block's opening tag when it reaches the marker. To put the id on the block
 * itself, use `mdast-util-blocklink`.
 */
export function blockAnchorHtml(options: HtmlOptions = {}): HtmlExtension {
  return {
    exit: {
      blockAnchor(token) {
        const marker = this.sliceSerialize(token)
        // GFM sets this for as long as it is inside a table.
        if (this.getData('tableAlign' as keyof CompileData)) {
          this.raw(marker)
          return
        }
        const id = blockHtmlId(marker.slice(1), options)
        const seen = this.getData('blockAnchorIds') ?? new Set()
        if (!seen.has(id)) this.tag(elementToHtml(carrierElement('span', id)))
        this.setData('blockAnchorIds', seen.add(id))
      }
    }
  }
}
