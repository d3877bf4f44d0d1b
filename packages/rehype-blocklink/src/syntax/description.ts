import {isEscaped, labelOf, scanWikilink} from '@blocklink/core/internal'
import type {Element} from 'hast'
import type {Source} from './source.js'

/** In the description of a Markdown image, a wikilink is its label. */
export function flattenDescription(image: Element, source: Source): void {
  const {alt} = image.properties
  const {start, end} = image.position ?? {}
  if (typeof alt !== 'string' || !alt.includes('[[') || start?.offset === undefined) return
  if (source.language !== 'markdown' || source.isRawHtml(image)) return

  const markdown = source.text.slice(start.offset + 2, end?.offset)
  let result = ''
  let done = 0
  for (const {index} of markdown.matchAll(/\[(?=\[)/g)) {
    const found = !isEscaped(markdown, index) && scanWikilink(markdown, index)
    if (!found) continue
    const at = alt.indexOf(markdown.slice(index, found.end), done)
    if (at < 0) break
    result += alt.slice(done, at) + labelOf(found.reference)
    done = at + found.end - index
  }
  image.properties.alt = result + alt.slice(done)
}
