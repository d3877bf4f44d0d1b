import type {DiagnosticCode, Point, Target} from '@blocklink/core'
import {
  type Anchor,
  type Block,
  type Element,
  embeddedHeadingId,
  splitLines,
  splitWikilinks,
  unlistedHeadingElement
} from '@blocklink/core/internal'
import type {Excerpt} from '@blocklink/note/internal'
import type {Twins} from './embed-tally.js'
import type {Linker} from './linker.js'
import {Page, type PageInput} from './page.js'

/** How a passage came to be on the page. */
export interface Embedding {
  parent: Passage
  /** Absent for a piece of the page itself. */
  target: Target | undefined
  excerpt: Excerpt
  /** The embed stands where blocks cannot, as in emphasis. So does all that it embeds. */
  phrase: boolean
  /** The depth of the page's heading above it. */
  sectionDepth: number
  /** Set if the embed is the first of some twins. */
  twins: Twins | undefined
  /** Levels to add to its headings. */
  shift: number
}

/**
 * A run of Markdown that an engine has parsed: the page's own, or an excerpt. The engine tells it
 * what it found, and gets back what to render.
 */
export class Passage {
  readonly page: Page
  readonly markdown: string
  readonly embedding: Embedding | undefined
  /** How many embeds lie around it. */
  readonly depth: number
  /** Its number among the page's embeds, to keep its footnotes apart. */
  readonly serial: number
  /** Set if the passage's embeds count towards the page's forecast, once for each of its twins. */
  readonly twins: Twins | undefined
  #lines: string[] | undefined

  constructor(page: Page, markdown: string, embedding?: Embedding) {
    this.page = page
    this.markdown = markdown
    this.embedding = embedding
    this.depth = embedding ? embedding.parent.depth + 1 : 0
    this.twins = embedding ? embedding.twins : {count: 1, inside: new Map()}
    this.serial = embedding ? page.embedded.count : 0
  }

  /** The note that it is from. */
  get path(): string | undefined {
    return this.embedding?.target?.path ?? this.page.path
  }

  get lines(): string[] {
    this.#lines ??= splitLines(this.markdown)
    return this.#lines
  }

  /** Take note of the passage's anchors, and return those whose ids go into the HTML. */
  declare<B extends Block>(anchors: Anchor<B>[]): Anchor<B>[] {
    if (this.embedding) return []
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

  /** Look for wikilinks that the table rows on these lines cut in two. */
  checkRows(rows: number[]): void {
    if (rows.length === 0 || !this.markdown.includes('[[')) return
    for (const line of rows) {
      const row = this.lines[line - 1] ?? ''
      for (const {start, fixed} of splitWikilinks(row)) {
        this.reportCut({line, column: start + 1}, fixed)
      }
    }
  }

  reportCut(point: Point, fixed: string): void {
    this.report(point, 'unescaped-pipe', 'A | in a wikilink ends the table cell', `Write ${fixed}`)
  }

  /** The level at which one of the passage's headings is shown. */
  headingDepth(depth: number): number {
    return Math.min(Math.max(depth + (this.embedding?.shift ?? 0), 1), 6)
  }

  /** What stands for one of the passage's headings, if the host's contents list must not find it. */
  unlistedHeading(depth: number): Element | undefined {
    const isUnlisted = this.embedding && this.page.options.listEmbeddedHeadings === false
    return isUnlisted ? unlistedHeadingElement(this.headingDepth(depth)) : undefined
  }

  /** An id for the next embedded heading. */
  headingId(text: string): string {
    return embeddedHeadingId(++this.page.embedded.headings, text)
  }

  /** Where a point of the passage lies in its file. */
  origin({line, column}: Point): Point {
    const point = this.embedding?.excerpt.origin({line, column}) ?? {line, column}
    if (!this.embedding?.target) point.line += this.page.lineOffset
    const note = this.embedding?.target ? this.embedding.excerpt.note : this.page.stored
    return note?.origin(point) ?? point
  }

  report(point: Point, code: DiagnosticCode, message: string, suggestion?: string): void {
    const place = {path: this.path ?? '', ...this.origin(point)}
    this.page.report({code, message, ...place, ...(suggestion && {suggestion})})
  }
}

/** Start to render a page. Gives the passage of its own Markdown. */
export function openPage(linker: Linker, input: PageInput): Passage {
  return new Passage(new Page(linker, input), input.source)
}
