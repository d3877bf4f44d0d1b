import {
  embedStyleBefore,
  labelOf,
  type Source,
  type SourceWikilink,
  splice
} from '@blocklink/core/internal'
import type {Nodes, Parent} from 'mdast'
import {type Cut, splitTexts} from './split.js'

// A mask is as long as its wikilink, so that no position moves, and has punctuation at both ends,
// so that emphasis around it works alike. Two private use characters number it.
const zero = 0xe000
const radix = 0x1000
const pattern = /⟦([\uE000-\uEFFF])([\uE000-\uEFFF])[|\uE000]+⟧/g

/** A source in which wikilinks are hidden from the parser, as a tokenizer would hide them. */
export class Masks {
  text: string
  readonly #source: Source
  readonly #links: SourceWikilink[] = []

  constructor(source: Source, text: string) {
    this.#source = source
    this.text = text
  }

  /** Hide more wikilinks. They must be in order. */
  add(links: SourceWikilink[]): void {
    let text = ''
    let from = 0
    for (const link of links) {
      const {start, end} = link
      const serial = this.#links.push(link) - 1
      const number = String.fromCharCode(zero + Math.floor(serial / radix), zero + (serial % radix))
      // The number of pipes decides whether a line is a table's head.
      const pipes = this.text.slice(start, end).replace(/\\.|[^|]/g, '')
      const size = end - start - 4
      text += `${this.text.slice(from, start)}⟦${number}${pipes.padEnd(size, '\uE000').slice(0, size)}⟧`
      from = end
    }
    this.text = text + this.text.slice(from)
  }

  /** Turn the masks in a block that was parsed from `text` into nodes. */
  lift(block: Parent): void {
    splitTexts(block, this.#source, ({value}) => this.#find(value))
    this.#restore(block as Nodes)
  }

  #find(value: string): Cut[] {
    return Array.from(value.matchAll(pattern)).flatMap(({0: mask, index}) => {
      const link = this.#linkOf(mask)
      return link ? {start: index, end: index + mask.length, link} : []
    })
  }

  #linkOf(mask: string): SourceWikilink | undefined {
    const link = this.#links[(mask.charCodeAt(1) - zero) * radix + mask.charCodeAt(2) - zero]
    return link && link.end - link.start === mask.length ? link : undefined
  }

  /** An image's description shows a wikilink's label. Any other string gets back what was written. */
  #restore(node: Nodes): void {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== 'string' || !value.includes('⟦')) continue
      const splices = this.#find(value).map(({start, end, link}) => {
        if (key !== 'alt') return {start, end, text: this.#source.text.slice(link.start, link.end)}
        const style = link.embed ? embedStyleBefore(value.slice(0, start)) : undefined
        return {start: start - (style?.length ?? 0), end, text: labelOf(link.reference)}
      })
      Object.assign(node, {[key]: splice(value, splices)})
    }
    if ('children' in node) for (const child of node.children) this.#restore(child)
  }
}
