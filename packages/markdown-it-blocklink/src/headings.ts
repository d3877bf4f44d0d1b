import type {Options} from '@blocklink/core'
import {type Heading, headingTitle} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import {textToken, visibleText, wikilinkOf} from '@blocklink/markdown-it-syntax/internal'
import type {Note, SourceHeading} from '@blocklink/note/internal'
import type {MarkdownIt, StateCore, Token} from 'markdown-it'
import {innerEnv} from './env.js'

/** The opening, inline and closing token of each heading. */
function headingsIn(tokens: Token[]): Array<[Token, Token, Token]> {
  const found: Array<[Token, Token, Token]> = []
  for (const [index, open] of tokens.entries()) {
    const inline = tokens[index + 1]
    const close = tokens[index + 2]
    if (open.type === 'heading_open' && inline && close) found.push([open, inline, close])
  }
  return found
}

function idOf(token: Token): string | undefined {
  return token.attrGet('id')?.toString()
}

export function pageHeadings(tokens: Token[]): SourceHeading[] {
  return headingsIn(tokens).map(([open, inline]) => ({
    depth: Number(open.tag.slice(1)),
    text: visibleText(inline.children ?? []),
    id: idOf(open),
    source: inline.content
  }))
}

/** Give the page's headings their ids if it needs them, and embedded ones ids of their own. */
export function setHeadingIds(tokens: Token[], passage: Passage, slugs: HostSlugs): void {
  const {page, embedding} = passage
  if (!embedding && !page.idsToSet) return

  for (const [index, [open, inline, close]] of headingsIn(tokens).entries()) {
    // The host would slug the label that the `label` option makes, which other pages cannot know.
    const isRelabelled = page.options.label && inline.content.includes('[[')
    if (!embedding && slugs.active && !isRelabelled) continue
    const id = embedding
      ? passage.headingId(visibleText(inline.children ?? []))
      : page.idsToSet?.[index]
    if (id) open.attrSet('id', id)
    open.tag = close.tag = `h${passage.headingDepth(Number(open.tag.slice(1)))}`
    const tail = inline.children?.at(-1)
    if (page.options.dialect?.customHeadingIds && tail?.type === 'text')
      tail.content = headingTitle(tail.content)
  }
}

/** In a probe, put each wikilink's label in its place, as the host will see it on the page. */
export function showLabels(state: StateCore): void {
  for (const [, inline] of headingsIn(state.tokens)) {
    inline.children = (inline.children ?? []).map((token) =>
      wikilinkOf(token) ? textToken(state, visibleText([token])) : token
    )
  }
}

/**
 * Finds out which ids the other plugins give headings, by having them parse just the headings.
 * Every markdown-it site slugs in its own way, and none offers its function.
 */
export class HostSlugs {
  readonly #md: MarkdownIt
  readonly #options: Options
  #active: boolean | undefined

  constructor(md: MarkdownIt, options: Options) {
    this.#md = md
    this.#options = options
  }

  /** Whether another plugin gives every heading an id. With `slug` set, nobody is asked. */
  get active(): boolean {
    this.#active ??= this.#probe([{depth: 2, source: 'a'}])?.[0] !== undefined
    return this.#active
  }

  /** Headings with the ids that they are going to get. */
  identify(headings: SourceHeading[]): Heading[] {
    const ids =
      this.active || headings.some(({source}) => source.includes('{')) ? this.#probe(headings) : []
    return ids?.length
      ? headings.map((heading, index) => ({...heading, id: heading.id ?? ids[index]}))
      : headings
  }

  headingsOf(note: Note): Heading[] {
    return this.identify(note.targets.headings)
  }

  #probe(headings: Array<{depth: number; source: string}>): Array<string | undefined> | undefined {
    if (this.#options.slug) return undefined
    // A line break adds nothing to a slug.
    const lines = headings.map(
      ({depth, source}) => `${'#'.repeat(depth)} ${source.replaceAll('\n', '')} #`
    )
    const tokens = this.#md.parse(lines.join('\n\n'), innerEnv({}, {probe: true}))
    const ids = headingsIn(tokens).map(([open]) => idOf(open))
    return ids.length === headings.length ? ids : undefined
  }
}
