import type {Options} from '@blocklink/core'
import {
  containersOf,
  definitionsIn,
  type Heading,
  idsInHtml,
  mayContainHtmlIds,
  mayHoldMarker,
  type NoteIndex,
  splitLines
} from '@blocklink/core/internal'
import {type NoteFile, type NoteParser, thin} from '@blocklink/linker/internal'
import {
  type Env,
  type MarkdownIt,
  readBlocks,
  type StateBlock,
  type StateCore,
  type Token,
  type TokenBlock,
  takeAnchors,
  visibleText,
  withoutParagraphs
} from '@blocklink/markdown-it-syntax/internal'
import {quickBlockState} from '#block-state'
import {isIndexing, withContext} from './env.js'
import {headingOf, headingTokens, showLabels} from './headings.js'

/** The block rules of markdown-it and of common plugins. All their syntax starts with punctuation, which `thin` keeps. */
const knownRule =
  /^(?:table|code|fence|blockquote|hr|list|reference|html_block|l?heading|paragraph|footnote_def|front_matter|math_block|container.*|block_anchor_line|blocklink_.*)$/

/**
 * Indexes notes with an instance and all its plugins. This also finds the ids of headings: every
 * markdown-it site makes them in its own way, and none exposes the function.
 */
export class InstanceParser implements NoteParser {
  readonly #md: MarkdownIt
  readonly #options: Options
  #setsHeadingIds: boolean | undefined

  constructor(md: MarkdownIt, options: Options) {
    this.#md = md
    this.#options = options
  }

  /** True if another plugin gives every heading an id, and the option `slug` does not overrule it. */
  get setsHeadingIds(): boolean {
    this.#setsHeadingIds ??= this.#parse('## a', '').headings[0]?.id !== undefined
    return this.#setsHeadingIds
  }

  canThin(): boolean {
    return this.#md.block.ruler.__rules__.every(
      ({name, enabled}) => !enabled || knownRule.test(name)
    )
  }

  index(note: NoteFile, markdown: string = note.markdown): NoteIndex {
    return this.#parse(markdown, note.path)
  }

  /** Returns a page's headings with the ids that later plugins are going to give them. */
  withLaterIds(headings: Heading[], source: string, path = ''): Heading[] {
    if (!this.setsHeadingIds && !headings.some(({written}) => written?.includes('{')))
      return headings
    const {headings: all} = this.#parse(this.canThin() ? thin(source) : source, path)
    const found = all.filter(({isUnrendered}) => !isUnrendered)
    if (found.length !== headings.length) return headings
    return headings.map((heading, at) => ({...heading, id: heading.id ?? found[at]?.id}))
  }

  #parse(markdown: string, path: string): NoteIndex {
    let cachedLines: string[] | undefined
    // Few notes need their lines.
    function lines(): string[] {
      cachedLines ??= splitLines(markdown)
      return cachedLines
    }
    const sources = new Map<Token | undefined, {block: TokenBlock; written: string}>()
    let blocks: TokenBlock[] = []
    let taken: ReturnType<typeof takeAnchors> = {anchors: [], emptied: new Set()}

    function onBlocks(state: StateCore): void {
      // A plugin may parse again with the same `env`.
      if (blocks.length > 0) return
      blocks = readBlocks(state.tokens, lines)
      for (const block of blocks) {
        if (block.kind === 'heading')
          sources.set(block.open, {block, written: block.inline?.content ?? ''})
        else if (block.kind === 'other') includeClosingLine(block, lines())
      }
      if (mayHoldMarker(markdown)) taken = takeAnchors(blocks, lines())
      state.tokens = withoutParagraphs(state.tokens, taken.emptied)
      skipProse(state.tokens)
    }

    // Later plugins add ids to the headings, and also permalinks, which are not part of their text.
    const texts = new Map<Token, string>()
    function onInlines(state: StateCore): void {
      for (const [open, inline] of headingTokens(state.tokens))
        texts.set(open, visibleText(inline.children ?? []))
      showLabels(state)
    }

    // VitePress's rule for snippets throws without a path.
    const tokens = parseQuickly(
      this.#md,
      markdown,
      withContext({path}, {indexing: {onBlocks, onInlines}})
    )
    const isRendered = renderedTest(tokens)
    const headings: Array<NoteIndex['headings'][number]> = headingTokens(tokens).map(
      ([open, inline]) => {
        const {block, written} = sources.get(open) ?? {}
        const heading = Object.assign(headingOf(open, inline, written), {block})
        heading.text = texts.get(open) ?? heading.text
        if (this.#options.slug) heading.id = undefined
        return heading
      }
    )
    for (const {block, written} of sources.values()) {
      const depth = Number(block.open.tag.slice(1))
      if (!isRendered(block)) headings.push({depth, text: written, isUnrendered: true, block})
    }
    const htmlIds = htmlIdsIn(tokens, markdown)
    return {
      get lines() {
        return lines()
      },
      blocks,
      ...taken,
      headings,
      definitions: definitionsIn(blocks),
      htmlIds,
      isRendered
    }
  }
}

function parseQuickly(md: MarkdownIt, markdown: string, env: Env): Token[] {
  const {State} = md.block
  md.block.State = quickBlockState(State)
  try {
    return md.parse(markdown, env)
  } finally {
    md.block.State = State
  }
}

/** Hides the texts that cannot affect a link target from the inline pass. */
function skipProse(tokens: Token[]): void {
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'inline' || tokens[at - 1]?.type === 'heading_open') continue
    if (!/\[\^|<|^\[!/.test(token.content)) token.type = 'blocklink_prose'
  }
}

/** Plugins often leave the closing line of a container out of its range. */
function includeClosingLine(block: TokenBlock, lines: string[]): void {
  const isOwn = (block.next?.line ?? (block.parent?.end ?? lines.length) + 1) > block.end + 1
  if (isOwn && block.open.markup && lines[block.end]?.includes(block.open.markup)) block.end++
}

/** Returns a test for whether a block is rendered. The tokens of unreferenced footnotes are gone by now. */
export function renderedTest(tokens: Token[]): (block: TokenBlock) => boolean {
  let rendered: Set<Token> | undefined
  return (block) => {
    if (!containersOf(block).some(({kind}) => kind === 'footnote')) return true
    rendered ??= new Set(tokens)
    return rendered.has(block.open)
  }
}

export function htmlIdsIn(tokens: Token[], markdown: string): string[] {
  if (!mayContainHtmlIds(markdown)) return []
  const pieces = tokens
    .flatMap((token) => token.children ?? token)
    .flatMap(({type, content}) => (type === 'html_block' || type === 'html_inline' ? content : []))
  return idsInHtml(pieces.join(''))
}

/** markdown-it 14 makes no token for a link definition, and an index needs one. */
export function addDefinitionRule(md: MarkdownIt): void {
  // A rule of its own would run before those that later plugins add for footnotes and abbreviations.
  const rule = md.block.ruler.__rules__.find(({name}) => name === 'reference')
  if (!rule) return
  const {fn: parseDefinition, alt} = rule
  function definition(state: StateBlock, line: number, end: number, silent: boolean): boolean {
    const count = state.tokens.length
    if (!parseDefinition(state, line, end, silent)) return false
    if (!silent && state.tokens.length === count && isIndexing(state.env)) {
      const text = state.getLines(line, state.line, state.blkIndent, false)
      const label = /\[((?:[^[\]\\]|\\[\s\S])*)\]/.exec(text)?.[1]
      Object.assign(state.push('reference_definition', '', 0), {
        map: [line, state.line],
        meta: {label}
      })
    }
    return true
  }
  md.block.ruler.at('reference', definition, {alt})
}
