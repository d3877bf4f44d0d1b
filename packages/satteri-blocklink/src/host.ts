import type {Heading} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import type {Root} from 'mdast'
import {headingOf} from 'mdast-util-blocklink/internal'
import {type Features, markdownToMdast, mdxToMdast} from 'satteri'
import {type Parser, recognize} from './syntax/index.js'

/** Makes now a change that a later plugin would make, where the ids of headings depend on it. */
export type Prepare = (tree: Root) => void

/** Reads Markdown as the compile that the plugin runs in does, with our syntax added. */
export class Host {
  readonly #features: Features
  readonly #parser: Parser
  readonly #prepare: Prepare | undefined

  constructor(features: Features, mdx: boolean, prepare?: Prepare) {
    const toMdast = mdx ? mdxToMdast : markdownToMdast
    this.#features = features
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

  /** A note's headings as its own page has them, where `--` may be a dash and `{#id}` an id. */
  headingsOf(note: Note): Heading[] {
    return note.targets.headings.map(({depth, text, source}) => {
      const node = this.#changes(source) ? this.#heading(source) : undefined
      return {text, ...node, depth}
    })
  }

  /** Whether a feature may give this heading another slug than it has in GFM. */
  #changes(source: string): boolean {
    const {smartPunctuation, directive} = this.#features
    return Boolean(
      (smartPunctuation && source.includes('--')) ||
        (directive && source.includes(':')) ||
        (this.#parser.headingAttributes && source.includes('{'))
    )
  }

  #heading(source: string): Heading | undefined {
    try {
      const [node] = this.parse(`# ${source.replaceAll('\n', '')}`).children
      return node?.type === 'heading' ? headingOf(node) : undefined
    } catch {
      // Not all Markdown is valid MDX.
      return undefined
    }
  }
}
