import {escapeText, escapeUrl, formatTitle} from '@blocklink/core/internal'
import type {Replacement} from '@blocklink/linker/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {LinkSpan} from '@blocklink/note/internal'
import type {Draft} from './draft.js'
import type {Writer} from './writer.js'

/** Writes a replacement in a link's place. A Markdown link keeps its label and title. */
export function writeLink(
  draft: Draft,
  writer: Writer,
  span: LinkSpan,
  replacement: Replacement
): void {
  const {markdown, start, end} = span
  if (replacement.type === 'text') {
    draft.replace(span, escapeText(replacement.value))
  } else if (replacement.type === 'element' || !markdown) {
    draft.replace(span, writer.element(replacement.element))
  } else if (replacement.element.tag === 'span') {
    const [open, close] = writer.tags(replacement.element)
    draft.replace({start, end: start + 1}, open)
    draft.replace({start: markdown.labelEnd, end}, close)
  } else if ('alt' in replacement.element.attributes) {
    // Markdown has no way to give an image a size.
    const [image] = draft.outline.parseInline(`![${replacement.element.attributes.alt}]()`)
    const alt = visibleText(image?.children ?? [])
    const attributes = {
      ...replacement.element.attributes,
      alt,
      ...(markdown.title && {title: markdown.title})
    }
    draft.replace(span, writer.element({tag: 'img', attributes}))
  } else {
    const {href, src = ''} = replacement.element.attributes
    const url = escapeUrl(writer.href(href ?? src))
    if (markdown.definition) inline(draft, span, url)
    else draft.replace(markdown.destination, url)
  }
}

/** Rewrites a reference link as an inline link, so that it needs no definition. */
export function inline(draft: Draft, {markdown, end}: LinkSpan, url?: string): void {
  if (!markdown?.definition) return
  const written = draft.outline.markdown.slice(markdown.destination.start, markdown.destination.end)
  draft.replace(
    {start: markdown.labelEnd, end},
    `](${url ?? written.replaceAll('|', '%7C')}${formatTitle(markdown.title)})`
  )
}
