import {isVisible, Offsets, Slot, type Splice, splice} from '@blocklink/core/internal'
import type {MarkdownIt} from 'markdown-it'
import {Outline} from '../outline/outline.js'
import {parserFor} from '../parser/parser.js'
import {rangeAt, rangesOf} from '../ranges/ranges.js'
import {originAfter} from '../text-origin.js'
import type {Excerpt} from './excerpt.js'
import {markdownAsMdx} from './markdown-as-mdx.js'
import {mdxAsMarkdown} from './mdx-as-markdown.js'

/** An excerpt as a page can show it. */
export interface Fitted {
  excerpt: Excerpt
  /** The first component or expression that is left out, with nothing in its place. */
  lost: string | undefined
}

/** Where Hugo, Docusaurus and others end a page's summary. */
const divider = /<!--[ \t]*(?:more|truncate)[ \t]*-->/g
const known = new Slot<Excerpt, Map<Excerpt['converted'], Fitted>>()

/** Make an excerpt mean on another page what it means on its own, in the format `to` if one is given. */
export function fitExcerpt(excerpt: Excerpt, to: Excerpt['converted']): Fitted {
  if (!to && !excerpt.markdown.includes('<!--')) return {excerpt, lost: undefined}
  const versions = known.get(excerpt) ?? new Map<Excerpt['converted'], Fitted>()
  const fitted = versions.get(to) ?? fit(excerpt, to)
  known.set(excerpt, versions.set(to, fitted))
  return fitted
}

/** The parser for the outline of an excerpt's Markdown. */
export function parserOf({note, converted}: Excerpt): MarkdownIt {
  return converted ? parserFor('', {...note.dialect, mdx: converted === 'mdx'}) : note.parser
}

function fit(excerpt: Excerpt, to: Excerpt['converted']): Fitted {
  const {markdown} = excerpt
  if (!to && markdown.search(divider) < 0) return {excerpt, lost: undefined}
  const from = to && (to === 'mdx' ? 'markdown' : 'mdx')
  const outline = new Outline(markdown, parserOf(from ? {...excerpt, converted: from} : excerpt))
  if (to === 'markdown') {
    const {splices, lost} = mdxAsMarkdown(outline)
    return {excerpt: changed(excerpt, splices, to), lost}
  }
  const splices = to === 'mdx' ? markdownAsMdx(outline) : withoutDividers(outline)
  return {excerpt: changed(excerpt, splices, to), lost: undefined}
}

function withoutDividers(outline: Outline): Splice[] {
  const {html, code} = rangesOf(outline)
  return [...outline.markdown.matchAll(divider)]
    .filter(({index}) => rangeAt(html, index) && !rangeAt(code, index))
    .map(({0: comment, index}) => ({start: index, end: index + comment.length, text: '<!-- -->'}))
}

function changed(excerpt: Excerpt, found: Splice[], converted: Excerpt['converted']): Excerpt {
  const splices: Splice[] = []
  for (const next of found.toSorted((left, right) => left.start - right.start))
    if (next.start >= (splices.at(-1)?.end ?? 0)) splices.push(next)
  const markdown = splice(excerpt.markdown, splices)
  const before = new Offsets(excerpt.markdown)
  const result: Excerpt = {
    ...excerpt,
    ...(converted && {converted}),
    markdown,
    origin: originAfter(splices, new Offsets(markdown), before, excerpt.origin)
  }
  if (converted === 'markdown') {
    result.kinds = () =>
      new Outline(markdown, parserOf(result)).blocks
        .filter((block) => !block.parent && isVisible(block))
        .map(({kind}) => kind)
  }
  return result
}
