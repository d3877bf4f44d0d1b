import {decodeUrl, elementToHtml, encodeFragment} from '@blocklink/core/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import {linkSpans} from '@blocklink/note/internal'
import type {Draft} from '../../markdown/draft.js'

/** Writes an image as HTML if it would fail Astro's build, because it is missing or has a stray `%`. */
export function writeImages(draft: Draft): void {
  const {outline} = draft
  if (!outline.markdown.includes('![')) return
  for (const span of linkSpans(outline)) {
    if (!span.markdown || !span.request.embed) continue
    const block = outline.blockAt(span.request.line)
    const source =
      block?.inline === span.text.inline ? draft.readText(block, span) : draft.read(span)
    const [image] = outline.parseInline(source)
    if (image?.type !== 'image') continue
    const src = String(image.attrGet('src') ?? '')
    if ((src.startsWith('/') || URL.canParse(src)) && isDecodable(src)) continue
    const {title} = span.markdown
    const attributes = {
      src: encodeFragment(decodeUrl(src)),
      alt: visibleText(image.children ?? []),
      ...(title && {title})
    }
    const html = elementToHtml({tag: 'img', attributes})
    // Without the span, a tag alone on its line would turn the lines below into raw HTML.
    draft.replace(span, `<span>${html.replaceAll('|', '&#124;').replaceAll('\n', ' ')}</span>`)
  }
}

function isDecodable(url: string): boolean {
  try {
    decodeURI(url)
    return true
  } catch {
    return false
  }
}
