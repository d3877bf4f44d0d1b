import type {DiagnosticCode, Point, Target} from '@blocklink/core'
import {
  type Anchor,
  type Block,
  type Element,
  embeddedHeadingId,
  type Heading,
  splitLines,
  splitWikilinks,
  unlistedHeadingElement
} from '@blocklink/core/internal'
import type {EmbedGroup} from './embed-budget.js'
import type {Excerpt} from './excerpt/excerpt.js'
import type {Linker} from './linker.js'
import {PageContext, type PageInput} from './page.js'

/** How an excerpt is embedded in the page. */
export interface Embedding {
  parent: Passage
  /** Undefined for an excerpt of the page itself. */
  target: Target | undefined
  excerpt: Excerpt
  /** False if the embed's style leaves out the heading that opens the excerpt. */
  title: boolean
  /** True if the embed, or one around it, is where blocks cannot be, as in emphasis. */
  phrase: boolean
  /** The depth of the page's last heading before the embed. */
  sectionDepth: number
  /** Set if the embed is the first of its group. */
  group: EmbedGroup | undefined
  /** How many levels to add to the excerpt's headings. */
  shift: number
}

/** How an engine must change a heading. */
export interface HeadingChange {
  /** Empty for a heading that cannot have an id. */
  id: string
  depth: number
  /** The element that replaces the heading, if it must stay out of the host's table of contents. */
  unlisted: Element | undefined
}

/** Markdown that is being rendered on a page: either the page's own, or an embedded excerpt. */
export class Passage {
  readonly page: PageContext
  readonly markdown: string
  /** Undefined for the page's own Markdown. */
  readonly embedding: Embedding | undefined
  /** How many embeds the passage is nested in. */
  readonly depth: number
  /** Goes before the labels of an embed's footnotes, to keep them apart from all others on the page. */
  readonly footnotePrefix: string
  /** Set if the passage's embeds count towards the page's forecast, once for each embed of the group. */
  readonly group: EmbedGroup | undefined
  /** The URLs in the passage's raw HTML that a preset has resolved, by the URL as it is written. */
  htmlUrls: Map<string, string> | undefined
  /** For a fragment, the line of its outer passage at which it starts. */
  #fragmentLine: number | undefined
  #lines: string[] | undefined

  constructor(page: PageContext, markdown: string, embedding?: Embedding) {
    this.page = page
    this.markdown = markdown
    this.embedding = embedding
    this.depth = embedding ? embedding.parent.depth + 1 : 0
    this.group = embedding ? embedding.group : {count: 1, inside: new Map()}
    this.footnotePrefix = embedding ? `embed-${page.embedded.count}-` : ''
  }

  /** The path of the note that the passage is from. */
  get path(): string | undefined {
    return this.embedding?.target?.path ?? this.page.path
  }

  get lines(): string[] {
    this.#lines ??= splitLines(this.markdown)
    return this.#lines
  }

  /** True for the page's own Markdown, and false for an excerpt or a fragment. */
  get isPage(): boolean {
    return !this.embedding && this.#fragmentLine === undefined
  }

  /** Returns the passage for a piece of this one that another plugin renders by itself, such as a callout's title. */
  fragment(markdown: string): Passage {
    const fragment = new Passage(this.page, markdown, this.embedding)
    const [first = ''] = markdown.trim().split('\n', 1)
    const at = this.lines.findIndex((line) => line.includes(first))
    fragment.#fragmentLine = (this.#fragmentLine ?? 1) + Math.max(at, 0)
    return fragment
  }

  /** Records the passage's anchors and reports bad ones. Returns those whose ids go into the HTML. */
  declare<B extends Block>(anchors: ReadonlyArray<Anchor<B>>): Anchor<B>[] {
    if (!this.isPage)
      return this.embedding ? [] : anchors.filter(({block, duplicateOf}) => block && !duplicateOf)
    return anchors.filter((anchor) => {
      const {id, block, duplicateOf} = anchor
      if (!block) {
        const advice = 'Put it at the end of a block, or at most one blank line below one'
        this.report(anchor, 'orphan-anchor', `^${id} names no block, and stays text`, advice)
      } else if (duplicateOf) {
        const message = `^${id} is already used on line ${this.origin(duplicateOf).line}`
        this.report(anchor, 'duplicate-block', message, 'Give one of them another id')
      } else {
        this.page.blockIds.add(id)
        this.page.result.blocks.push({id, ...this.origin(anchor)})
        return true
      }
      return false
    })
  }

  /** Reports the wikilinks that a cell boundary cuts in two, given the lines of the table rows. */
  checkRows(rows: readonly number[]): void {
    if (rows.length === 0 || !this.markdown.includes('[[')) return
    for (const line of rows) {
      for (const {start, fixed} of splitWikilinks(this.lines[line - 1] ?? ''))
        this.reportCut({line, column: start + 1}, fixed)
    }
  }

  reportCut(point: Point, fixed: string): void {
    this.report(point, 'unescaped-pipe', 'A | in a wikilink ends the table cell', `Write ${fixed}`)
  }

  /** Returns the depth at which a heading of the passage is shown. */
  headingDepth(depth: number): number {
    return Math.min(Math.max(depth + (this.embedding?.shift ?? 0), 1), 6)
  }

  /** Returns the change for each of the passage's headings, or no changes if the page needs no ids. */
  headingChanges(embeddedHeadings: () => readonly Heading[]): HeadingChange[] {
    const {page} = this
    if (!this.embedding) {
      return ((this.isPage && page.idsToSet) || []).map((id, at) => {
        return {id, depth: page.targets.headings[at]?.depth ?? 1, unlisted: undefined}
      })
    }
    return embeddedHeadings().map((heading) => {
      const depth = this.headingDepth(heading.depth)
      const isUnlisted = page.options.listEmbeddedHeadings === false
      const id = embeddedHeadingId(++page.embedded.headings, heading.text)
      return {id, depth, unlisted: isUnlisted ? unlistedHeadingElement(depth) : undefined}
    })
  }

  /** Maps a point in the passage to the point in its file. */
  origin({line: own, column}: Point): Point {
    const line = own + (this.#fragmentLine ?? 1) - 1
    const point = this.embedding?.excerpt.origin({line, column}) ?? {line, column}
    if (!this.embedding?.target) point.line += this.page.lineOffset
    const note = this.embedding?.target ? this.embedding.excerpt.note : this.page.stored
    return note?.origin(point) ?? point
  }

  report(point: Point, code: DiagnosticCode, message: string, suggestion?: string): void {
    const place = {path: this.path ?? '', ...this.origin(point)}
    // The outer passage may have had the same link.
    const {diagnostics} = this.page.result
    if (this.#fragmentLine && diagnostics.some((other) => other.message === message)) return
    this.page.report({code, message, ...place, ...(suggestion && {suggestion})})
  }
}

/** Starts to render a page. Returns the passage of its own Markdown. */
export function openPage(linker: Linker, input: PageInput): Passage {
  return new Passage(new PageContext(linker, input), input.source)
}
