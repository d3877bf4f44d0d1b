import {type Element, elementToHtml, escapeText, escapeUrl} from '@blocklink/core/internal'
import type {Store} from '@blocklink/vault/internal'
import type {Flavor} from '../types.js'

/** Writes links and elements in a target's flavor of Markdown. */
export class Writer {
  readonly flavor: Flavor
  readonly #store: Store
  readonly #pathOf: (url: string) => string | undefined

  constructor(flavor: Flavor, store: Store, pathOf: (url: string) => string | undefined) {
    this.flavor = flavor
    this.#store = store
    this.#pathOf = pathOf
  }

  /** Returns the link destination to write for a file. */
  destinationOf(path: string): string {
    const {url} = this.#store.target(path)
    return this.flavor.destination?.({path, url}) ?? url
  }

  /** Returns the link destination to write for an `href` on the site. */
  href(href: string): string {
    const [, url = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(href) ?? []
    const path = this.#pathOf(url)
    return (path === undefined ? url : this.destinationOf(path)) + rest
  }

  html(html: string): string {
    return this.flavor.html?.(html) ?? html
  }

  /** Returns an element's opening and closing tags, to put around Markdown. */
  tags(element: Element): [open: string, close: string] {
    const close = `</${element.tag}>`
    return [
      this.html(elementToHtml({...element, text: ''}).slice(0, -close.length)),
      this.html(close)
    ]
  }

  /** Returns an element as Markdown if that can express it, and otherwise as HTML. */
  element(element: Element): string {
    const {tag, attributes, text} = element
    const {href, src, alt, ...rest} = attributes
    if (text && href !== undefined) return `[${escapeText(text)}](${escapeUrl(this.href(href))})`
    if (text) return this.tags(element).join(escapeText(text))
    if (tag === 'img' && Object.keys(rest).length === 0)
      return `![${escapeText(alt ?? '')}](${escapeUrl(this.href(src ?? ''))})`

    const html = this.#toHtml(element)
    // Without the span, either tag at the start of a paragraph would turn all its lines into raw HTML.
    return this.html(tag === 'img' || tag === 'iframe' ? `<span>${html}</span>` : html)
  }

  /** Returns the end of an embed. A tag on a line of its own stops the link from becoming a paragraph. */
  embedEnd(source: Element): string {
    return this.html(`${this.#toHtml(source).replace('</a>', '\n</a>')}</div>`)
  }

  #toHtml({tag, attributes}: Element): string {
    const {href, src} = attributes
    const urls = {
      ...(href !== undefined && {href: this.href(href)}),
      ...(src && {src: this.href(src)})
    }
    return elementToHtml({tag, attributes: {...attributes, ...urls}}).replaceAll('|', '&#124;')
  }
}
