// Finds the tags and comments in HTML, with their positions, as the tokenizer of the HTML standard does.
// The libraries that do this bring a table of character references that is as large as a whole plugin.
import {matchAt, type Range} from '../text/offsets.js'

/** An attribute. Its range is that of its value as written, inside any quotes. */
export interface Attribute extends Range {
  /** In lower case. */
  name: string
  nameStart: number
}

/** A start tag. */
export interface Tag extends Range {
  /** In lower case. */
  name: string
  attributes: Attribute[]
}

/** The parts of some HTML that are not text. */
export interface Markup {
  tags: Tag[]
  endTags: Array<Omit<Tag, 'attributes'>>
  comments: Range[]
}

const comment = /<!--(?:-?>|[\s\S]*?(?:--!?>|$))/y
/** A declaration, a processing instruction or a broken end tag. Browsers show none of them. */
const bogusComment = /<(?:[!?]|\/(?![a-z]|$))[^>]*>?/iy
const tagName = /<\/?([a-z][^\t\n\f\r />]*)/iy
const attributeName = /[\t\n\f\r /]*(?:>|([^\t\n\f\r />][^\t\n\f\r /=>]*))/y
const attributeValue = /([\t\n\f\r ]*=[\t\n\f\r ]*)(?:(["'])([\s\S]*?)(?:\2|$)|([^\t\n\f\r >]*))/y
/** The elements whose content is text, whatever it looks like. */
const rawTextName = /^(?:iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)$/

/** Returns true for an element that has no content and no end tag. */
export function isVoidTag(name: string): boolean {
  return /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(name)
}

/** Finds the tags and comments in some HTML. A tag that never ends is left out. */
export function readMarkup(html: string): Markup {
  const markup: Markup = {tags: [], endTags: [], comments: []}
  for (let start = html.indexOf('<'), end = 0; start >= 0; start = html.indexOf('<', end)) {
    const name = matchAt(tagName, html, start)?.[1]?.toLowerCase()
    if (name === undefined) {
      const text = (matchAt(comment, html, start) ?? matchAt(bogusComment, html, start))?.[0]
      end = start + (text?.length ?? 1)
      if (text) markup.comments.push({start, end})
      continue
    }

    const tag: Tag = {name, attributes: [], start, end: tagName.lastIndex}
    if (!readAttributes(html, tag)) break
    end = tag.end
    if (html[start + 1] === '/') {
      markup.endTags.push({name, start, end})
      continue
    }
    markup.tags.push(tag)
    // In SVG, Vue and MDX, any element may close itself.
    if (rawTextName.test(name) && html[end - 2] !== '/')
      end = matchAt(new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'), html, end)?.index ?? html.length
  }
  return markup
}

/** Adds the attributes to a tag and moves its end past the `>`. Returns false if there is no `>`. */
function readAttributes(html: string, tag: Tag): boolean {
  const names = new Set<string>()
  for (;;) {
    const match = matchAt(attributeName, html, tag.end)
    if (!match) return false
    const nameEnd = attributeName.lastIndex
    tag.end = nameEnd
    if (match[1] === undefined) return true

    const [whole = '', equals = '', quote = '', quoted, bare = ''] =
      matchAt(attributeValue, html, nameEnd) ?? []
    const name = match[1].toLowerCase()
    const start = nameEnd + equals.length + quote.length
    const end = start + (quoted ?? bare).length
    // Of two attributes with the same name, browsers use the first.
    if (!names.has(name))
      tag.attributes.push({name, nameStart: nameEnd - match[1].length, start, end})
    names.add(name)
    tag.end += whole.length
  }
}
