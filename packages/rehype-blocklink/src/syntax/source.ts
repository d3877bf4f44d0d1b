import type {Point} from '@blocklink/core'
import {addTo, Source, scanWikilink} from '@blocklink/core/internal'
import type {Element, Root} from 'hast'
import {isTag, leftOpen, type Node, walk} from '../nodes.js'
import {kindOf} from '../tags.js'

/**
 * The text that a tree came from, as far as that is known. Positions are read with care
 * throughout, as `rehype-raw` leaves some with only a start or an end.
 */
export class TreeSource extends Source {
  /** What the tree's positions point into; nothing if it has none, or they are of another text. */
  readonly language: 'markdown' | 'html' | undefined
  #wikilinks: Map<string, number[]> | undefined
  #unplaced = 0

  constructor(text: string, tree: Root) {
    // micromark's offsets do not count a byte order mark.
    super(text.replace(/^\uFEFF/, ''))
    this.language = languageOf(this.text, tree)
  }

  /** Whether an element was written as HTML amid Markdown, where no syntax counts. */
  isRawHtml(node: Node | Root): boolean {
    return this.language === 'markdown' && startsWithOwnTag(this.text, node)
  }

  /** Whether an element was written without its end tag, as the `<T>` of `List<T>` is. */
  isLeftOpen(node: Node | undefined): node is Element {
    return node !== undefined && (leftOpen.has(node) || lacksEndTag(this.text, node))
  }

  /** Where the next wikilink with this name stands, for one whose node does not say. */
  findWikilink(name: string): Point | undefined {
    if (!this.#wikilinks) {
      this.#wikilinks = new Map()
      for (const {index} of [...this.text.matchAll(/\[(?=\[)/g)].reverse()) {
        const key = scanWikilink(this.text, index)?.reference.name
        if (key === undefined) continue
        addTo(this.#wikilinks, key, index)
      }
    }
    const offset = this.#wikilinks.get(name)?.pop()
    return offset === undefined ? undefined : this.offsets.pointOf(offset)
  }

  /** Where some text first stands inside a node. */
  findIn({position}: Node, text: string): Point | undefined {
    const start = position?.start?.offset
    if (!this.language || start === undefined) return undefined
    const index = this.text.slice(start, position?.end?.offset).indexOf(text)
    return index < 0 ? undefined : this.offsets.pointOf(start + index)
  }

  /** A new point each time, since problems at one point are reported once. */
  nowhere(): Point {
    return {line: 1, column: ++this.#unplaced}
  }
}

/** Whether a text has a start tag for an element, and no end tag. */
export function lacksEndTag(text: string, node: Node | Root): boolean {
  if (node.type !== 'element' || !startsWithOwnTag(text, node)) return false
  const {start, end} = node.position ?? {}
  const written = text.slice(start?.offset, end?.offset)
  const [, name] = /^<\/([^\s/>]+)[^>]*>$/.exec(written.slice(written.lastIndexOf('<'))) ?? []
  return name?.toLowerCase() !== node.tagName.toLowerCase()
}

function startsWithOwnTag(text: string, node: Node | Root): boolean {
  const offset = node.position?.start?.offset
  if (node.type !== 'element' || offset === undefined) return false
  const [, name] = /^\s*<([^\s/>]+)/.exec(text.slice(offset, offset + 80)) ?? []
  return name?.toLowerCase() === node.tagName.toLowerCase()
}

function languageOf(text: string, tree: Root): TreeSource['language'] {
  let markdown = false
  let tags = false
  let agreement = 0
  walk(tree, (node) => {
    const {start, end} = node.position ?? {}
    if (start?.offset === undefined || node.type === 'root') return
    if (node.type === 'text') {
      const word = /[a-z\d]+/i.exec(node.value)?.[0]
      if (word) agreement += text.slice(start.offset, end?.offset).includes(word) ? 1 : -1
    } else if (startsWithOwnTag(text, node)) {
      tags = true
    } else if (
      node.type === 'raw' ||
      isTag(node, 'p') ||
      (kindOf(node) && text[start.offset] !== '<')
    ) {
      markdown = true
    }
  })
  if (!text || agreement < 0) return undefined
  return markdown ? 'markdown' : tags || agreement > 0 ? 'html' : undefined
}
