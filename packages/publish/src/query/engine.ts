// Replaces the queries in a note by their results. This is loaded on demand, with every language.

import type {Diagnostic, Point} from '@blocklink/core'
import {ensure, isNotePath, Offsets, type Range} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {type Note, Outline} from '@blocklink/note/internal'
import {queryPlaceholder} from '@blocklink/note/internal/published'
import {linkOf} from '@blocklink/vault/internal'
import {htmlUrls} from '../html-urls.js'
import {Draft} from '../markdown/draft.js'
import {baseMarkdown} from './bases/index.js'
import type {Catalog} from './catalog.js'
import {type Context, contextOf} from './context.js'
import {fieldSplices} from './dataview/field-syntax.js'
import {dataviewBlock, dataviewInline} from './dataview/index.js'
import {spelledOut} from './dataview/style.js'
import type {FoundQuery} from './find.js'
import {foamMarkdown} from './foam/result.js'
import {withTimeLimit} from './limits.js'
import {Mistake, OverLimit, Unsupported} from './mistake.js'
import {literal} from './write/literal.js'

/** A note with the results of its queries. A cache stores it. */
export interface Outcome {
  text: string
  /** The line of each result in `text`, with the point of its query in the file. */
  starts: Array<{line: number; origin: Point}>
  diagnostics: Diagnostic[]
  /** The files other than notes that the results show or link to. */
  files: string[]
  /** True if a result embeds a note. */
  embedsNotes: boolean
  hasBase: boolean
}

/** A query that is being run. */
interface Run {
  source: string
  /** Returns the place in a file of a mistake, which may have an offset in the source. */
  locate(offset: number | undefined): Point & {path: string}
  write(context: Context): string
}

const placeholders = {
  'foam-query': queryPlaceholder,
  dataview: '> *A Dataview query stands here. Its results are not published.*',
  dataviewjs: '> *A Dataview script stands here. Its results are not published.*',
  base: '> *A base stands here. Its results are not published.*',
  inline: '*(not published)*'
}

/** With `showsCauses`, a placeholder says what is wrong. */
export function runQueries(
  note: Note,
  found: FoundQuery[],
  catalog: Catalog,
  showsCauses: boolean
): Outcome {
  return new Rewriter(note, catalog, showsCauses).run(found)
}

class Rewriter {
  readonly #note: Note
  readonly #outline: Outline
  readonly #draft: Draft
  readonly #catalog: Catalog
  readonly #showsCauses: boolean
  readonly #diagnostics: Diagnostic[] = []
  readonly #files = new Set<string>()
  #embedsNotes = false
  #bullet = ''

  constructor(note: Note, catalog: Catalog, showsCauses: boolean) {
    this.#note = note
    this.#outline = note.borrow()
    this.#draft = new Draft(this.#outline)
    this.#catalog = catalog
    this.#showsCauses = showsCauses
  }

  run(found: FoundQuery[]): Outcome {
    const [note, draft] = [this.#note, this.#draft]
    const starts: Outcome['starts'] = []
    for (const one of found) if (!('block' in one)) this.#replaceInline(one)
    const blocks = found
      .filter((one) => 'block' in one)
      .sort((left, right) => left.block.line - right.block.line)
    for (const one of blocks) {
      const {start} = one.kind === 'embed' ? one : draft.rangeOf(one.block)
      starts.push({
        line: draft.read({start: 0, end: start}).split('\n').length,
        origin: this.#placeAt(start)
      })
      if (one.kind === 'embed') this.#replaceEmbed(one)
      else this.#replaceFence(one.kind, one.block)
    }
    const markdown = draft.read({start: 0, end: this.#outline.markdown.length})
    const text = note.text.slice(0, note.head.offset) + markdown.slice(note.head.lines)
    return {
      text,
      starts,
      diagnostics: this.#diagnostics,
      files: [...this.#files],
      embedsNotes: this.#embedsNotes,
      hasBase: found.some(({kind}) => kind === 'base' || kind === 'embed')
    }
  }

  #placeAt(offset: number): Point & {path: string} {
    const {line, column} = this.#note.origin(this.#outline.offsets.pointOf(offset))
    return {path: this.#note.path, line, column}
  }

  #replaceInline(found: Exclude<FoundQuery, {block: TokenBlock}>): void {
    if (found.kind === 'field') {
      const {value} = found.field
      const spelt = spelledOut(this.#catalog, this.#outline.markdown.slice(value.start, value.end))
      for (const change of fieldSplices(found.field, spelt))
        this.#draft.replace(change, change.text)
      return
    }
    const {kind, source, isCertain} = found
    const write = (context: Context): string =>
      kind === 'script' ? refuseScript() : dataviewInline(source, context)
    const run = {source, write, locate: () => this.#placeAt(found.start)}
    const markdown = this.#resultOf(run, isCertain ? placeholders.inline : undefined)
    // An empty result could leave a line or a table's cell with another meaning.
    if (markdown !== undefined) this.#draft.replace(found, markdown || '&#8203;')
  }

  #replaceFence(kind: Exclude<keyof typeof placeholders, 'inline'>, block: TokenBlock): void {
    const source = block.open.content
    const {start} = this.#draft.rangeOf(block)
    // A list would join a neighbour that has the same bullet.
    const taken = [this.#bullet, block.previous?.open.markup, block.next?.open.markup]
    const bullet = ['-', '*', '+'].find((one) => !taken.includes(one)) ?? this.#bullet
    this.#bullet = bullet
    const writers = {
      'foam-query': (context: Context) => foamMarkdown(source, context, bullet),
      dataview: (context: Context) => dataviewBlock(source, context, bullet),
      dataviewjs: refuseScript,
      base: (context: Context) => baseMarkdown(source, undefined, context)
    }
    const locate = (offset: number | undefined): ReturnType<Run['locate']> => {
      if (offset === undefined) return this.#placeAt(start)
      const {line, column} = new Offsets(source).pointOf(offset)
      const {lines, offsets} = this.#outline
      // The line in the note is the same, after the marks of any quotes and lists.
      const prefix =
        (lines[block.line + line - 1]?.length ?? 0) - (source.split('\n')[line - 1]?.length ?? 0)
      return this.#placeAt(offsets.lineStart(block.line + line) + Math.max(prefix, 0) + column - 1)
    }
    const markdown = this.#asOneBlock(
      block,
      this.#resultOf({source, locate, write: writers[kind]}, placeholders[kind]) ?? ''
    )
    // A marker right under a list would name its last item.
    const {next} = block
    const needsGap =
      next && !next.next && this.#outline.emptied.has(next) && next.line === block.end + 1
    this.#draft.rewrite(block, needsGap ? `${markdown}\n` : markdown)
  }

  #replaceEmbed({
    block,
    file,
    view,
    ...range
  }: Range & {block: TokenBlock; file: string; view: string | undefined}): void {
    const source = this.#catalog.external(`/${file}`)
    const run: Run = {
      source: `${source}\0${view}`,
      locate: (offset) =>
        offset === undefined
          ? this.#placeAt(range.start)
          : {path: file, ...new Offsets(source).pointOf(offset)},
      write: (context) => baseMarkdown(source, view, context)
    }
    this.#draft.split(
      block,
      range,
      this.#asOneBlock(block, this.#resultOf(run, placeholders.base) ?? '')
    )
  }

  /** A marker names one block, so a base that has one is put in a quote. */
  #asOneBlock(block: TokenBlock, markdown: string): string {
    const isNamed =
      markdown[0] === '<' && this.#outline.anchors.some((anchor) => anchor.block === block)
    return isNamed ? markdown.replace(/^/gm, '> ').replace(/^> $/gm, '>') : markdown
  }

  /** Returns a query's result, or its placeholder. Without a placeholder, a mistake is not reported. */
  #resultOf({source, locate, write}: Run, placeholder: string | undefined): string | undefined {
    const catalog = this.#catalog
    const context = contextOf(catalog, this.#note.path)
    const report = (mistake: Mistake, lead: string): void => {
      const {message, suggestion, offset} = mistake
      const code = mistake instanceof Unsupported ? 'unsupported-query' : 'bad-query'
      this.#diagnostics.push({
        ...locate(offset),
        code,
        message: `${lead} ${message}`,
        ...(suggestion && {suggestion})
      })
    }
    // A query that is over a limit is not tried again, so that many pages with the same one cost one wait.
    const overLimit = catalog.cached('over limit', () => new Map<string, OverLimit>())
    try {
      const known = overLimit.get(source)
      if (known) throw known
      const markdown = withTimeLimit(catalog.size, () => write(context))
      for (const mistake of new Map(context.mistakes.map((one) => [one.message, one])).values())
        report(mistake, 'A part of the base is not shown.')
      if (context.readsShallowHistory)
        this.#diagnostics.push({...locate(undefined), ...shallowHistory})
      this.#noteFilesIn(markdown)
      return markdown
    } catch (error) {
      const mistake =
        error instanceof RangeError ? new OverLimit('Its values are too large') : error
      if (!(mistake instanceof Mistake)) throw error
      if (mistake instanceof OverLimit) {
        ensure(overLimit, source, () => mistake)
        catalog.external('process')
      }
      if (placeholder === undefined) return undefined
      report(mistake, 'The query is not run.')
      const cause = [mistake.message, mistake.suggestion].filter(Boolean).join('. ')
      return this.#showsCauses ? `${placeholder} ${literal(cause)}` : placeholder
    }
  }

  #noteFilesIn(markdown: string): void {
    this.#embedsNotes ||= markdown.includes('![[')
    // Most results link to notes alone, and need no parse.
    if (!/\]\((?![^()\s]*\.mdx?(?:#[^()\s]*)?\))|\b(?:src|href)=/.test(markdown)) return
    const [catalog, note] = [this.#catalog, this.#note]
    const outline = new Outline(markdown, note.parser)
    const targets = [
      ...outline.links.map((request) => linkOf(catalog.store, note.path, request)?.target),
      ...htmlUrls(catalog.store, note.with(markdown), outline).map(({target}) => target)
    ]
    for (const file of targets.map((target) => catalog.visible(target)))
      if (file !== undefined && !isNotePath(file)) this.#files.add(file)
  }
}

const shallowHistory = {
  code: 'shallow-history',
  message:
    "The query uses the times of files, but this clone lacks some of Git's history, so they may be wrong",
  suggestion: 'Run `git fetch --unshallow` before the build'
} as const

function refuseScript(): never {
  throw new Unsupported('JavaScript is never run', 'Write it as a `dataview` query')
}
