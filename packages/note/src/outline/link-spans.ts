// The positions of links in a note's Markdown, for code that rewrites them.

import {
  countWhile,
  ensure,
  type LinkRequest,
  type Range,
  Slot,
  scanResource
} from '@blocklink/core/internal'
import {
  locator,
  type Text,
  type TokenBlock,
  type TokenLink,
  wikilinkOf
} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from './outline.js'

/** A link with its range in the outline's Markdown, which includes any Foam prefix. */
export interface LinkSpan extends Range {
  request: LinkRequest
  text: Text
  /** Set for a Markdown link or image. */
  markdown?: {
    /** The offset of the `]` that ends the label. */
    labelEnd: number
    /** The range of the URL as written, with any `<>`. For a reference link, it lies in the definition. */
    destination: Range
    definition: TokenBlock | undefined
    title: string | undefined
  }
}

const cache = new Slot<Outline, LinkSpan[]>()

/** Returns the spans of `outline.links`, in the same order. */
export function linkSpans(outline: Outline): LinkSpan[] {
  return ensure(cache, outline, () => {
    let reader: TextReader | undefined
    return outline.readLinks().map((link) => {
      if (reader?.text !== link.text) reader = new TextReader(outline, link.text)
      return reader.spanOf(link)
    })
  })
}

/** Returns a function that maps an offset in a text's content to an offset in the outline's Markdown. */
export function offsetsIn(outline: Outline, text: Text): (offset: number) => number {
  const locate = locator(text, outline.lines)
  return (offset) => outline.offsets.offsetOf(locate(offset))
}

/** Returns the range of a paragraph's or heading's text, without its markers. */
export function textRange(outline: Outline, {inline, line}: TokenBlock): Range {
  const {texts} = outline
  let index = countWhile(texts, ({end}) => end < line)
  while (index < texts.length && texts[index]?.inline !== inline) index++
  const text = texts[index] as Text
  const at = offsetsIn(outline, text)
  return {start: at(0), end: at(text.inline.content.length)}
}

/** Returns the range and the decoded value of a link definition's URL. */
export function destinationOf(outline: Outline, definition: TokenBlock): Range & {url: string} {
  const {markdown, md, offsets} = outline
  const label = /\[(?:[^[\]\\]|\\[\s\S])*\]:[ \t]*(?:\n[ \t>]*)?/g
  label.lastIndex = offsets.lineStart(definition.line)
  label.test(markdown)
  const start = label.lastIndex
  const {pos, str} = md.helpers.parseLinkDestination(
    markdown,
    start,
    offsets.lineEnd(definition.end)
  )
  return {start, end: Math.max(pos, start), url: str}
}

class TextReader {
  readonly text: Text
  readonly #outline: Outline
  readonly #at: (offset: number) => number
  readonly #state: ReturnType<Outline['inlineState']>

  constructor(outline: Outline, text: Text) {
    this.text = text
    this.#outline = outline
    this.#at = offsetsIn(outline, text)
    this.#state = outline.inlineState(text.content)
  }

  spanOf({request, token, text, start}: TokenLink): LinkSpan {
    const at = this.#at
    const wikilink = wikilinkOf(token)
    if (wikilink)
      return {request, text, start: at(start), end: at(start + wikilink.end - wikilink.start)}

    const {md, definitions} = this.#outline
    const {content} = text
    const open = request.embed ? start + 1 : start
    const close = md.helpers.parseLinkLabel(this.#state, open, false)
    const title = token.attrGet('title')?.toString()
    const span = {request, text, start: at(start)}
    const labelEnd = at(close)

    const resource = scanResource(content, close + 1)
    if (resource) {
      const destination = {start: at(resource.url.start), end: at(resource.url.end)}
      return {
        ...span,
        end: at(resource.end),
        markdown: {labelEnd, destination, title, definition: undefined}
      }
    }
    const [reference = '', label] =
      /^\[((?:[^[\]\\]|\\[\s\S])*)\]/.exec(content.slice(close + 1, close + 1002)) ?? []
    const definition = definitions.get(
      md.utils.normalizeReference(label || content.slice(open + 1, close))
    )
    const destination = definition
      ? destinationOf(this.#outline, definition)
      : {start: labelEnd, end: labelEnd}
    return {
      ...span,
      end: at(close + 1 + reference.length),
      markdown: {labelEnd, destination, title, definition}
    }
  }
}
