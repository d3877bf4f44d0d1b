import type {Range} from '@blocklink/core/internal'
import {decodeHTMLAttribute, Tokenizer} from '#libraries'

/** An attribute, with the range of its value as it is written, inside any quotes. */
export interface Attribute extends Range {
  /** Lower-cased. */
  name: string
  nameStart: number
}

/** A start tag in raw HTML. */
export interface Tag extends Range {
  /** Lower-cased. */
  name: string
  attributes: Attribute[]
}

/** What is not text in some HTML. */
export interface Markup {
  tags: Tag[]
  endTags: Array<Omit<Tag, 'attributes'>>
  comments: Range[]
}

/** Whether an element has no content, and so no end tag. */
export function isVoidTag(name: string): boolean {
  return /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(name)
}

/** The start tags that a browser finds in some HTML: none in a comment or a script, nor one left open. */
export function readTags(html: string): Tag[] {
  return readMarkup(html).tags
}

export function readMarkup(html: string): Markup {
  const markup: Markup = {tags: [], endTags: [], comments: []}
  const {tags, endTags, comments} = markup
  let tag: Tag | undefined
  let attribute: Attribute | undefined
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase()
  const ignore = (): void => {}
  const finishTag = (index: number): void => {
    if (tag) tags.push({...tag, end: index + 1})
  }

  const tokenizer = new Tokenizer(
    {decodeEntities: false},
    {
      onopentagname(start, end) {
        tag = {name: nameAt(start, end), attributes: [], start: start - 1, end}
      },
      onattribname(start, end) {
        attribute = {name: nameAt(start, end), nameStart: start, start: end, end}
        // Of two attributes with one name, the first counts.
        if (!tag?.attributes.some(({name}) => name === attribute?.name))
          tag?.attributes.push(attribute)
      },
      onattribdata(start, end) {
        if (attribute) Object.assign(attribute, {start, end})
      },
      onopentagend: finishTag,
      onselfclosingtag: finishTag,
      onclosetag(start, end) {
        const close = html.indexOf('>', end) + 1 || html.length
        endTags.push({name: nameAt(start, end), start: html.lastIndexOf('</', start), end: close})
      },
      oncomment(start, end) {
        comments.push({
          start: html.lastIndexOf('<', start - 1),
          end: Math.min(end + 1, html.length)
        })
      },
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore
    }
  )
  tokenizer.write(html)
  tokenizer.end()
  return markup
}

/** An attribute's value, or a part of it, with its character references decoded. */
export function decodeValue(written: string): string {
  return written.includes('&') ? decodeHTMLAttribute(written) : written
}

/** The fragments that lead into some HTML: each `id`, and each `name` of an `a`. */
export function idsInHtml(html: string): string[] {
  return readTags(html).flatMap(({name: tag, attributes}) =>
    attributes
      .filter(({name}) => name === 'id' || (name === 'name' && tag === 'a'))
      .map(({start, end}) => decodeValue(html.slice(start, end)))
  )
}
