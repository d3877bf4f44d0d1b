import type {WikilinkData} from '../contract/types.js'

/** An HTML element with at most text inside, which each engine turns into its own nodes. */
export interface Element {
  tag: 'a' | 'span' | 'div' | 'img' | 'audio' | 'video' | 'iframe'
  /** By HTML name, not escaped. */
  attributes: Record<string, string>
  text?: string | undefined
  /** Set on the element of a wikilink or an embed. */
  data?: WikilinkData
}

/** A link, or the placeholder that stands for it when there is no `href`. */
export function linkElement(
  href: string | undefined,
  text?: string,
  fragmentMissing = false
): Element {
  if (href === undefined) return {tag: 'span', attributes: {class: 'blocklink-missing'}, text}
  const attributes: Element['attributes'] = {href}
  if (fragmentMissing) attributes.class = 'blocklink-missing-fragment'
  return {tag: 'a', attributes, text}
}

/** The element around embedded content. */
export function embedElement(tag: 'div' | 'span', card: boolean): Element {
  return {tag, attributes: {class: `blocklink-embed${card ? '' : ' blocklink-embed-inline'}`}}
}

/** A heading to a reader and a screen reader, and none to whatever lists a page's `h1` to `h6`. */
export function unlistedHeadingElement(depth: number): Element {
  const attributes = {class: 'blocklink-heading', role: 'heading', 'aria-level': String(depth)}
  return {tag: 'div', attributes}
}

/** The empty link from an embed to its origin. */
export function sourceElement(href: string, label: string): Element {
  return {tag: 'a', attributes: {href, class: 'blocklink-source', 'aria-label': `Source: ${label}`}}
}

const escapes: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'}

/** Make text safe as HTML content or as an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => escapes[character] ?? character)
}

/** Make a URL safe as an attribute in either kind of quotes, or in none. */
export function escapeAttribute(url: string): string {
  return escapeHtml(url).replaceAll("'", '&#39;').replaceAll(' ', '%20')
}

/** Write an element as HTML. */
export function elementToHtml({tag, attributes, text = ''}: Element): string {
  let html = `<${tag}`
  for (const [name, value] of Object.entries(attributes)) html += ` ${name}="${escapeHtml(value)}"`
  return tag === 'img' ? `${html}>` : `${html}>${escapeHtml(text)}</${tag}>`
}

/** An element's attributes as hast properties. */
export function propertiesOf({attributes}: Element): Record<string, string | string[] | true> {
  const result: Record<string, string | string[] | true> = {}
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'class') result.className = value.split(' ')
    else result[propertyName(name)] = name === 'controls' ? true : value
  }
  return result
}

function propertyName(attribute: string): string {
  return /^(?:data|aria)-/.test(attribute)
    ? attribute.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
    : attribute
}
