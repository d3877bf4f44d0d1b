import {labelOf} from '@blocklink/core/internal'
import type {Element} from 'hast'
import type {TreeSource} from './source.js'

/** In the description of a Markdown image, a wikilink is its label. */
export function flattenDescription(image: Element, source: TreeSource): void {
  const {alt} = image.properties
  const {start, end} = image.position ?? {}
  if (typeof alt !== 'string' || !alt.includes('[[') || start?.offset === undefined) return
  if (source.language !== 'markdown' || source.isRawHtml(image)) return

  const from = start.offset + 2
  let result = ''
  let done = 0
  for (const {index} of source.text.slice(from, end?.offset).matchAll(/\[(?=\[)/g)) {
    const found = source.wikilinkAt(from + index, end?.offset)
    if (!found) continue
    const written = source.text.slice(from + index, found.end)
    const at = alt.indexOf(written, done)
    if (at < 0) break
    result += alt.slice(done, at) + labelOf(found.reference)
    done = at + written.length
  }
  image.properties.alt = result + alt.slice(done)
}
