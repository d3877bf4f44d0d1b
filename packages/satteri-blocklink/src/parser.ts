import type {Root} from 'mdast'
import {type Features, markdownToMdast, mdxToMdast} from 'satteri'
import {type Parser, recognize} from './syntax/index.js'

/** Applies in advance a later plugin's change on which the ids of headings depend. */
export type Prepare = (tree: Root) => void

/** Parses Markdown with the features of the current compilation, and adds Blocklink's syntax. */
export class SatteriParser {
  readonly #parser: Parser
  readonly #prepare: Prepare | undefined

  constructor(features: Features, mdx: boolean, prepare?: Prepare) {
    const toMdast = mdx ? mdxToMdast : markdownToMdast
    this.#prepare = prepare
    this.#parser = {
      headingAttributes: Boolean(features.attributes || features.headingAttributes),
      parse: (text) => toMdast(text, {features: {...features, wikilinks: false}}) as Root
    }
  }

  recognize(tree: Root, source: string): void {
    recognize(tree, source, this.#parser)
    this.#prepare?.(tree)
  }

  parse(markdown: string): Root {
    // Sätteri's offsets do not count a byte order mark.
    const source = markdown.replace(/^\uFEFF/, '')
    const tree = this.#parser.parse(source)
    this.recognize(tree, source)
    return tree
  }
}
