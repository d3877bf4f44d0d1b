import type {MarkdownIt} from '@blocklink/markdown-it-syntax/internal'

/** Takes the place of `quickBlockState` in a browser, where size matters more than the time to index a note. */
export function quickBlockState(Stock: MarkdownIt['block']['State']): MarkdownIt['block']['State'] {
  return Stock
}
