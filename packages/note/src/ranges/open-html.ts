// Raw HTML comes in pieces, with Markdown between them. What one piece leaves open may take that in.

import type {MarkdownIt} from 'markdown-it'
import {inlineRanges} from './inline.js'
import {idsInHtml, readMarkup, readTags, type Tag} from './tags.js'

const probe = 'blocklink-probe-'
/** The start of an element that hides the Markdown inside it. One that ends on its line, or starts a code span, is skipped. */
const hidesContent =
  /(?<!`)<(?:template|(script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext|noscript|select)(?![^\n]{0,999}<\/\1>))/i
/** A comment or tag that does not end on its line. */
const endsLater =
  /<(?<=^[ \t>\d.)*+:-]*<|\]: *<)(?:\?|![^-]|\/?[a-z](?!(?:"[^"\n]*"|'[^'\n]*'|[^>"'\n])*>))|<!--(?![^\n]{0,999}-->)/im

/** A quick look at a note. In most, no raw HTML can swallow what follows it. */
export function mayLeaveHtmlOpen(markdown: string): boolean {
  return markdown.includes('<') && (hidesContent.test(markdown) || endsLater.test(markdown))
}

/** Whether a heading's Markdown has a tag that starts another heading, or ends what it did not start. */
export function mayEndHeading(source: string, md: MarkdownIt): boolean {
  if (!source.includes('<')) return false
  const pieces = inlineRanges(source, md).filter(({kind}) => kind === 'html')
  const {tags, endTags} = readMarkup(
    pieces.map(({start, end}) => source.slice(start, end)).join('')
  )
  const names = tags.map(({name}) => name)
  return (
    names.some((name) => /^h[1-6]$/.test(name)) || endTags.some(({name}) => !names.includes(name))
  )
}

/** Whether some pieces of raw HTML hide one of their own ids, or any of the Markdown between them. */
export function swallowsAny(pieces: string[]): boolean {
  const shown = shownOf(pieces)
  return (
    probesIn(shown).length < pieces.length ||
    idsInHtml(shown).length < idsInHtml(withProbes(pieces)).length
  )
}

/** A tag after each piece stands for the Markdown up to the next, and shows whether that is seen. */
export function withProbes(pieces: string[]): string {
  return pieces.map((piece, index) => `${piece}\n<${probe}${index}>`).join('')
}

/** The indices of the pieces whose probes are tags in some HTML. */
export function probesIn(html: string): number[] {
  return readTags(html).flatMap(({name}) =>
    name.startsWith(probe) ? Number(name.slice(probe.length)) : []
  )
}

/** The part of some pieces, with their probes, that a browser is sure to show. */
export function shownOf(pieces: string[]): string {
  return withoutInertContent(upToOpenQuote(withProbes(pieces)))
}

/** An attribute that runs on into Markdown ends at a quote that the host writes, so the rest is not known. */
function upToOpenQuote(html: string): string {
  const open = readTags(html).find(({attributes}) =>
    attributes.some(({start, end}) => html.slice(start, end).includes(`<${probe}`))
  )
  return open ? html.slice(0, open.start) : html
}

/** Cut out what is inside `noscript`, `select` and `template`, where a browser shows no blocks. */
function withoutInertContent(html: string): string {
  const {tags, endTags} = readMarkup(html)
  const edges = [...tags, ...endTags]
    .filter(({name}) => /^(?:noscript|select|template)$/.test(name))
    .sort((left, right) => left.start - right.start)
  const open: string[] = []
  let kept = ''
  let from = 0
  for (const edge of edges) {
    if (!('attributes' in edge)) {
      if (open.at(-1) !== edge.name) continue
      open.pop()
      from = edge.start
    } else if (open.length > 0 || !isCompiled(edge as Tag, html)) {
      if (open.push(edge.name) === 1) kept += html.slice(from, edge.end)
    }
  }
  return open.length > 0 ? kept : kept + html.slice(from)
}

/** Whether a tag is one that Vue replaces: a slot, a component, or an element that closes itself. */
function isCompiled({name, attributes, start, end}: Tag, html: string): boolean {
  const written = html.slice(start + 1, start + 1 + name.length)
  return (
    html[end - 2] === '/' ||
    (/^[A-Z][a-z]/.test(written) && html.includes(`</${written}>`, end)) ||
    (name === 'template' && attributes.some((attribute) => /^(?:#|v-)/.test(attribute.name)))
  )
}
