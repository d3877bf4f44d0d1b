import type {Range} from '@blocklink/core/internal'
import {decodeHTMLAttribute} from 'entities/decode'
import {Tokenizer} from 'htmlparser2'

/** An attribute, with the range of its value as it is written, inside any quotes. */
export interface Attribute extends Range {
  /** Lower-cased. */
  name: string
}

/** A start tag in raw HTML. */
export interface Tag extends Range {
  /** Lower-cased. */
  name: string
  attributes: Attribute[]
}

/** The start tags that a browser finds in some HTML: none in a comment or a script, nor one left open. */
export function readTags(html: string): Tag[] {
  const tags: Tag[] = []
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
        attribute = {name: nameAt(start, end), start: end, end}
        // Of two attributes with one name, the first counts.
        if (!tag?.attributes.some(({name}) => name === attribute?.name))
          tag?.attributes.push(attribute)
      },
      onattribdata(start, end) {
        if (attribute) Object.assign(attribute, {start, end})
      },
      onopentagend: finishTag,
      onselfclosingtag: finishTag,
      onclosetag: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore
    }
  )
  tokenizer.write(html)
  tokenizer.end()
  return tags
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
