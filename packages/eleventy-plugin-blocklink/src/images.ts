import type {MarkdownIt} from '@blocklink/markdown-it-syntax/internal'
import {setRule} from './rules.js'
import type {EleventySite} from './site.js'

/** The image transform looks in the input folder, and would break a passthrough image from elsewhere. */
export function spareOuterImages(md: MarkdownIt, site: EleventySite): void {
  setRule(md, 'blocklink_outer_images', ({tokens}) => {
    if (site.outerUrls.size === 0 || !site.api.transformsImages) return
    for (const token of tokens.flatMap(({children}) => children ?? [])) {
      if (token.type === 'image' && site.outerUrls.has(String(token.attrGet('src'))))
        token.attrSet('eleventy:ignore', '')
    }
  })
}
