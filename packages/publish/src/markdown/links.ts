import {escapeText, escapeUrl, formatTitle} from '@blocklink/core/internal'
import type {ResolvedEmbed, ResolvedLink} from '@blocklink/linker/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {LinkSpan} from '@blocklink/note/internal'
import type {Draft} from './draft.js'
import type {Writer} from './writer.js'

/** Put an answer in a link's place. A Markdown link keeps its label and title. */
export function writeLink(
  draft: Draft,
  writer: Writer,
  span: LinkSpan,
  answer: Exclude<ResolvedLink, ResolvedEmbed>
): void {
  const {markdown, start, end} = span
  if (answer.type === 'text') {
    draft.replace(span, escapeText(answer.value))
  } else if (answer.type === 'element' || !markdown) {
    draft.replace(span, writer.element(answer.element))
  } else if (answer.element.tag === 'span') {
    const [open, close] = writer.tags(answer.element)
    draft.replace({start, end: start + 1}, open)
    draft.replace({start: markdown.labelEnd, end}, close)
  } else if ('alt' in answer.element.attributes) {
    // Markdown has no way to give an image a size.
    const [image] = draft.outline.parseInline(`![${answer.element.attributes.alt}]()`)
    const alt = visibleText(image?.children ?? [])
    const attributes = {
      ...answer.element.attributes,
      alt,
      ...(markdown.title && {title: markdown.title})
    }
    draft.replace(span, writer.element({tag: 'img', attributes}))
  } else {
    const {href, src = ''} = answer.element.attributes
    const url = escapeUrl(writer.href(href ?? src))
    if (markdown.definition) inline(draft, span, url)
    else draft.replace(markdown.destination, url)
  }
}

/** Write a reference link with its URL in it, so that it needs no definition. */
export function inline(draft: Draft, {markdown, end}: LinkSpan, url?: string): void {
  if (!markdown?.definition) return
  const written = draft.outline.markdown.slice(markdown.destination.start, markdown.destination.end)
  draft.replace(
    {start: markdown.labelEnd, end},
    `](${url ?? written.replaceAll('|', '%7C')}${formatTitle(markdown.title)})`
  )
}
