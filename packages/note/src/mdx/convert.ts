import {ensure, Offsets, Slot, type Splice, splice} from '@blocklink/core/internal'
import type {Excerpt, FormatConverter} from '@blocklink/linker/internal'
import type {MarkdownIt} from 'markdown-it'
import {Outline} from '../outline/outline.js'
import {parserFor} from '../parser/parser.js'
import {originAfter} from '../text-origin.js'
import {markdownAsMdx} from './markdown-as-mdx.js'
import {mdxAsMarkdown} from './mdx-as-markdown.js'

type Converted = ReturnType<FormatConverter['convert']>

const cache = new Slot<Excerpt, Partial<Record<'markdown' | 'mdx', Converted>>>()

/** Rewrites an excerpt so that it means in the format `to` what it means in its own. */
export function convertExcerpt(excerpt: Excerpt, to: 'markdown' | 'mdx'): Converted {
  const versions = ensure(cache, excerpt, () => ({}))
  versions[to] ??= convert(excerpt, to)
  return versions[to]
}

/** Returns the parser for the outline of an excerpt's Markdown. */
export function parserOf({note: {path, dialect}, converted}: Excerpt): MarkdownIt {
  return converted
    ? parserFor('', {...dialect, mdx: converted === 'mdx'})
    : parserFor(path, dialect)
}

function convert(excerpt: Excerpt, to: 'markdown' | 'mdx'): Converted {
  const from = to === 'mdx' ? 'markdown' : 'mdx'
  const outline = new Outline(excerpt.markdown, parserOf({...excerpt, converted: from}))
  const changes =
    to === 'mdx' ? {splices: markdownAsMdx(outline), lost: undefined} : mdxAsMarkdown(outline)

  const splices: Splice[] = []
  for (const next of changes.splices.toSorted((left, right) => left.start - right.start))
    if (next.start >= (splices.at(-1)?.end ?? 0)) splices.push(next)
  const markdown = splice(excerpt.markdown, splices)
  const origin = originAfter(splices, new Offsets(markdown), outline.offsets, excerpt.origin)
  return {excerpt: {...excerpt, converted: to, markdown, origin}, lost: changes.lost}
}
