import {
  type Anchor,
  type Block,
  containersOf,
  countWhile,
  type Heading,
  HeadingIndex,
  type Labelled,
  type LinkRequest,
  mayHoldMarker,
  Offsets,
  renderedTest
} from '@blocklink/core/internal'
import {
  findLinks,
  readBlocks,
  readTexts,
  rowLines,
  type Text,
  type TokenBlock,
  type TokenLink,
  takeAnchors,
  visibleText
} from '@blocklink/markdown-it-syntax/internal'
import type {Env, MarkdownIt, StateInline, Token} from 'markdown-it'
import {parseBlocks} from '../parser/fast-states.js'
import {plainWikilinks} from './plain-wikilinks.js'

export interface OutlineHeading extends Heading {
  block: TokenBlock
}

/** A note's blocks, anchors, headings and links. Each is worked out when first asked for. */
export class Outline {
  readonly md: MarkdownIt
  readonly markdown: string
  /** In document order. */
  readonly blocks: TokenBlock[]
  readonly anchors: Anchor<TokenBlock>[]
  /** The paragraphs that are nothing but markers. */
  readonly emptied: Set<TokenBlock>
  /** What markdown-it knows of the note's definitions. */
  readonly env: Env = {}
  readonly tokens: Token[] = []
  readonly #body: string
  readonly #linesAbove: number
  #lines: string[] | undefined
  #texts: Text[] | undefined
  #named: Map<string, TokenBlock> | undefined
  #headings: OutlineHeading[] | undefined
  #headingIndex: HeadingIndex | undefined
  #definitions: Map<string, TokenBlock> | undefined
  #links: LinkRequest[] | undefined
  #offsets: Offsets | undefined
  #isRendered: ((block: Block) => boolean) | undefined

  /** `linesAbove` empty lines stand for the front matter, so that lines count as in the file. */
  constructor(body: string, md: MarkdownIt, linesAbove = 0) {
    parseBlocks(md, body, linesAbove, this.env, this.tokens)
    this.md = md
    this.markdown = '\n'.repeat(linesAbove) + body
    this.#body = body
    this.#linesAbove = linesAbove
    this.blocks = readBlocks(this.tokens, body.includes('[^') ? this.lines : [])
    const isMarked = mayHoldMarker(body)
    // Texts are read before their markers are cut.
    if (isMarked) this.#texts = readTexts(this.tokens)
    const {anchors, emptied} = takeAnchors(isMarked ? this.blocks : [], isMarked ? this.lines : [])
    this.anchors = anchors
    this.emptied = emptied
  }

  /** The note's lines, with those of its front matter left empty. */
  get lines(): string[] {
    this.#lines ??= new Array<string>(this.#linesAbove).fill('').concat(this.#body.split('\n'))
    return this.#lines
  }

  get texts(): Text[] {
    this.#texts ??= readTexts(this.tokens)
    return this.#texts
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

  /** Whether a block is on the note's page, which one in a footnote that nothing calls is not. */
  isRendered(block: TokenBlock): boolean {
    if (!block.parent && block.kind !== 'footnote') return true
    if (!containersOf(block).some(({kind}) => kind === 'footnote')) return true
    this.#isRendered ??= this.#readFootnotes()
    return this.#isRendered(block)
  }

  #readFootnotes(): (block: Block) => boolean {
    const labelOf = ({meta}: Token): string => String(meta?.label)
    const definitions = this.blocks
      .filter(({kind}) => kind === 'footnote')
      .map((block): Labelled => [labelOf(block.open), block])
    const calls = this.texts.flatMap(({inline, end}) =>
      (inline.content.includes('[^') ? this.parseInline(inline.content) : [])
        .filter(({type}) => type === 'footnote_ref')
        .map((call): Labelled => [labelOf(call), this.blockAt(end) as TokenBlock])
    )
    return renderedTest(definitions, calls)
  }

  get headings(): OutlineHeading[] {
    this.#headings ??= this.blocks
      .filter(({kind}) => kind === 'heading')
      .map((block) => {
        const content = block.inline?.content ?? ''
        const text = /[\\`*_~[<&\n]/.test(content)
          ? visibleText(this.parseInline(content))
          : content
        const depth = Number(block.open.tag.slice(1))
        const marker = this.anchors[countWhile(this.anchors, ({line}) => line <= block.end) - 1]
        const written = marker && marker.line >= block.line ? `${content} ^${marker.id}` : content
        return {block, depth, text, written, isUnrendered: !this.isRendered(block)}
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
  get links(): LinkRequest[] {
    this.#links ??= this.readLinks().map(({request}) => request)
    return this.#links
  }

  /** Run the inline pass over the texts that may hold a link or, for `visit` to see, over all. */
  readLinks(visit?: (text: Text, tokens: Token[]) => void): TokenLink[] {
    const texts = visit ? this.texts : this.texts.filter(({content}) => content.includes('['))
    for (const text of texts) {
      const {content} = text.inline
      text.inline.children =
        (visit ? undefined : plainWikilinks(content)) ?? this.parseInline(content)
      visit?.(text, text.inline.children)
    }
    const links = findLinks(texts, () => this.lines, this.env)
    for (const {inline} of texts) inline.children = null
    this.#links ??= links.map(({request}) => request)
    return links
  }

  get offsets(): Offsets {
    this.#offsets ??= new Offsets(this.markdown)
    return this.#offsets
  }

  /** The innermost block on a line. */
  blockAt(line: number): TokenBlock | undefined {
    let block = this.blocks[countWhile(this.blocks, (other) => other.line <= line) - 1]
    while (block && block.end < line) block = block.parent
    return block
  }

  /** The lines of table rows. */
  get rows(): number[] {
    return rowLines(this.texts)
  }

  /** A state in which markdown-it's helpers can read inline Markdown. */
  inlineState(content: string): StateInline {
    return new this.md.inline.State(content, this.md, this.env, [])
  }

  /** Parse inline Markdown with this note's definitions. */
  parseInline(content: string): Token[] {
    const tokens: Token[] = []
    this.md.inline.parse(content, this.md, this.env, tokens)
    return tokens
  }
}
