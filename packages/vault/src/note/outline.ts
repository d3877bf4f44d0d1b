import {type Anchor, type Heading, HeadingIndex, type Question} from '@blocklink/core/internal'
import {
  findLinks,
  readBlocks,
  readTexts,
  rowLines,
  type Text,
  type TokenBlock,
  takeAnchors,
  visibleText
} from '@blocklink/markdown-it-syntax/internal'
import type {Env, MarkdownIt, Token} from 'markdown-it'

export interface OutlineHeading extends Heading {
  block: TokenBlock
}

/** A note's blocks, anchors, headings and links. Each is worked out when first asked for. */
export class Outline {
  readonly md: MarkdownIt
  /** The note's lines, with those of its front matter left empty. */
  readonly lines: string[]
  /** In document order. */
  readonly blocks: TokenBlock[]
  readonly anchors: Anchor<TokenBlock>[]
  /** The paragraphs that are nothing but markers. */
  readonly emptied: Set<TokenBlock>
  readonly texts: Text[]
  readonly #env: Env = {}
  #named: Map<string, TokenBlock> | undefined
  #headings: OutlineHeading[] | undefined
  #headingIndex: HeadingIndex | undefined
  #definitions: Map<string, TokenBlock> | undefined
  #links: Question[] | undefined

  constructor(markdown: string, md: MarkdownIt) {
    const tokens: Token[] = []
    md.block.parse(markdown, md, this.#env, tokens)
    this.md = md
    this.lines = markdown.split('\n')
    this.texts = readTexts(tokens)
    this.blocks = readBlocks(tokens, this.lines)
    const {anchors, emptied} = takeAnchors(this.blocks, this.lines)
    this.anchors = anchors
    this.emptied = emptied
  }

  /** The block that each id names. */
  get named(): Map<string, TokenBlock> {
    if (!this.#named) {
      this.#named = new Map()
      for (const {id, block, duplicateOf} of this.anchors) {
        if (block && !duplicateOf) this.#named.set(id, block)
      }
    }
    return this.#named
  }

  get headings(): OutlineHeading[] {
    this.#headings ??= this.blocks
      .filter(({kind}) => kind === 'heading')
      .map((block) => {
        const content = block.inline?.content ?? ''
        const text = /[\\`*_~[<&\n]/.test(content)
          ? visibleText(this.parseInline(content))
          : content
        return {block, depth: Number(block.open.tag.slice(1)), text}
      })
    return this.#headings
  }

  get headingIndex(): HeadingIndex {
    this.#headingIndex ??= new HeadingIndex(this.headings)
    return this.#headingIndex
  }

  /** The first definition of each link label and of each footnote (`^LABEL`), normalised. */
  get definitions(): Map<string, TokenBlock> {
    if (!this.#definitions) {
      this.#definitions = new Map()
      for (const block of this.blocks) {
        const label = block.open.meta?.label
        if (typeof label !== 'string') continue
        const key = this.md.utils.normalizeReference(
          block.kind === 'footnote' ? `^${label}` : label
        )
        if (!this.#definitions.has(key)) this.#definitions.set(key, block)
      }
    }
    return this.#definitions
  }

  /** Every wikilink, embed, Markdown link and image. */
  get links(): Question[] {
    if (!this.#links) {
      const texts = this.texts.filter(({content}) => content.includes('['))
      for (const {inline} of texts) inline.children = this.parseInline(inline.content)
      this.#links = findLinks(texts, () => this.lines, this.#env).map(({question}) => question)
      for (const {inline} of texts) inline.children = null
    }
    return this.#links
  }

  /** The lines of table rows. */
  get rows(): number[] {
    return rowLines(this.texts)
  }

  /** Parse inline Markdown with this note's definitions. */
  parseInline(content: string): Token[] {
    const tokens: Token[] = []
    this.md.inline.parse(content, this.md, this.#env, tokens)
    return tokens
  }
}
