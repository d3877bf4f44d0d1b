import {
  type Anchor,
  type Block,
  blockAt,
  containersOf,
  countWhile,
  definitionsIn,
  type Heading,
  HeadingIndex,
  idsInHtml,
  type Labelled,
  type LinkRequest,
  mayContainHtmlIds,
  mayHoldMarker,
  type NoteIndex,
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
import {grammarOf} from '../parser/parser.js'
import {plainWikilinks} from './plain-wikilinks.js'

export interface OutlineHeading extends Heading {
  block: TokenBlock
}

/** A note's blocks, anchors, headings and links. Each is computed when it is first read. */
export class Outline implements NoteIndex<TokenBlock> {
  readonly md: MarkdownIt
  readonly markdown: string
  /** All blocks, in document order. */
  readonly blocks: TokenBlock[]
  readonly anchors: Anchor<TokenBlock>[]
  /** The paragraphs that contain nothing but markers. */
  readonly emptied: Set<TokenBlock>
  /** markdown-it's record of the note's definitions. */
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

  /** `linesAbove` empty lines take the place of the front matter, so that line numbers match the file. */
  constructor(body: string, md: MarkdownIt, linesAbove = 0) {
    parseBlocks(md, body, linesAbove, this.env, this.tokens)
    this.md = md
    this.markdown = '\n'.repeat(linesAbove) + body
    this.#body = body
    this.#linesAbove = linesAbove
    this.blocks = readBlocks(this.tokens, () => this.lines)
    const isMarked = mayHoldMarker(body)
    // The texts must be read before their markers are removed.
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
        const tokens = /[\\`*_~[<&\n]/.test(content) ? this.parseInline(content) : undefined
        const text = tokens ? visibleText(tokens) : content
        const hasFootnote = tokens?.some(({type}) => type === 'footnote_ref')
        const depth = Number(block.open.tag.slice(1))
        const marker = this.anchors[countWhile(this.anchors, ({line}) => line <= block.end) - 1]
        const written = marker && marker.line >= block.line ? `${content} ^${marker.id}` : content
        return {block, depth, text, written, hasFootnote, isUnrendered: !this.isRendered(block)}
      })
    return this.#headings
  }

  get headingIndex(): HeadingIndex {
    this.#headingIndex ??= new HeadingIndex(this.headings)
    return this.#headingIndex
  }

  get definitions(): Map<string, TokenBlock> {
    this.#definitions ??= definitionsIn(this.blocks)
    return this.#definitions
  }

  get htmlIds(): string[] {
    if (!mayContainHtmlIds(this.#body)) return []
    // MDX has no blocks of raw HTML, and a tag with an expression in it is text to markdown-it.
    const isHtml = ({type}: Token): boolean => type === 'html_inline' || (isMdx && type === 'text')
    const isMdx = grammarOf(this.md).mdx
    const pieces = this.blocks.flatMap((block) => {
      if (!this.isRendered(block)) return []
      if (block.kind === 'html' || (isMdx && block.open.type === 'host_block_open'))
        return block.open.content
      const texts =
        block.kind === 'table'
          ? this.texts.filter(({end}) => end >= block.line && end <= block.end)
          : []
      return [block.inline, ...texts.map(({inline}) => inline)]
        .flatMap((inline) =>
          inline?.content.includes('<') ? this.parseInline(inline.content) : []
        )
        .filter(isHtml)
        .map(({content}) => content)
    })
    return idsInHtml(pieces.join(''))
  }

  /** Every wikilink, embed, Markdown link and image. */
  get links(): LinkRequest[] {
    this.#links ??= this.readLinks().map(({request}) => request)
    return this.#links
  }

  /** Runs the inline pass over the texts that may contain a link or, if `visit` is given, over all texts. */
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

  /** Returns the innermost block on a line. */
  blockAt(line: number): TokenBlock | undefined {
    return blockAt(this.blocks, line)
  }

  /** The lines of table rows. */
  get rows(): number[] {
    return rowLines(this.texts)
  }

  /** Returns a state in which markdown-it's helpers can read inline Markdown. */
  inlineState(content: string): StateInline {
    return new this.md.inline.State(content, this.md, this.env, [])
  }

  /** Parses inline Markdown with this note's definitions. */
  parseInline(content: string): Token[] {
    const tokens: Token[] = []
    this.md.inline.parse(content, this.md, this.env, tokens)
    return tokens
  }
}
