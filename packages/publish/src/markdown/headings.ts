import {
  carrierElement,
  escapeHtml,
  headingIds,
  headingTitle,
  readMarkup
} from '@blocklink/core/internal'
import type {HeadingChange, Passage} from '@blocklink/linker/internal'
import {inlineRanges} from '@blocklink/note/internal'
import createMarkdownIt, {type MarkdownIt, type Token} from 'markdown-it'
import type {Draft} from './draft.js'
import type {Writer} from './writer.js'

const md = createMarkdownIt({html: true})
// URLs must stay exactly as the target's flavor wrote them.
md.normalizeLink = (url) => url

/** Adds a span with the linked id to each heading for which hosts would make different slugs. */
export function pinDisputedIds(draft: Draft, writer: Writer, {page}: Passage): void {
  const {outline} = draft
  for (const [index, {block, text}] of outline.headings.entries()) {
    const content = block.inline?.content ?? ''
    if (!/[<^]|\$\$/.test(content) || headingTitle(text) !== text) continue
    const id = page.targets.headingIds(page.options)[index]
    if (id && (mayEndHeading(content, outline.md) || outline.parseInline(content).some(isDisputed)))
      draft.insert(draft.textRange(block).end, writer.element(carrierElement('span', id)))
  }
}

/** Returns true if a heading's Markdown has a tag that starts another heading, or ends an element that it did not start. */
function mayEndHeading(source: string, parser: MarkdownIt): boolean {
  const pieces = inlineRanges(source, parser).filter(({kind}) => kind === 'html')
  const {tags, endTags} = readMarkup(
    pieces.map(({start, end}) => source.slice(start, end)).join('')
  )
  const names = tags.map(({name}) => name)
  return (
    names.some((name) => /^h[1-6]$/.test(name)) || endTags.some(({name}) => !names.includes(name))
  )
}

/** A footnote reference may add its number to a slug, and a formula may lose the spaces inside its `$$`. */
function isDisputed({type, content}: Token): boolean {
  return (
    type === 'footnote_ref' ||
    (type === 'math_inline' ? /^\s.*\s$/s : /\$\$\s.*\s\$\$/s).test(content)
  )
}

/** Replaces each `{#id}`, which GFM does not have, with a span that has the id. */
export function writeCustomIds(draft: Draft, writer: Writer, passage: Passage): void {
  for (const {block, text, depth} of draft.outline.headings) {
    const content = block.inline?.content ?? ''
    if (headingTitle(text) === text || headingTitle(content) === content) continue
    const [id = ''] = headingIds([{depth, text}], passage.page.options)
    const {end} = draft.textRange(block)
    const start = draft.outline.markdown.lastIndexOf(
      content.slice(headingTitle(content).length),
      end
    )
    const [slug] = headingIds([{depth, text: headingTitle(text)}], {})
    const isSpare = passage.embedding || id === slug
    draft.replace({start, end}, isSpare ? '' : writer.element(carrierElement('span', id)))
  }
}

/**
 * Writes an embedded heading as HTML if it must stay out of the table of contents, or if it would take the slug
 * of one of the page's own headings, since renderers number equal headings in order.
 */
export function protectSlugs(draft: Draft, writer: Writer, passage: Passage): void {
  if (draft.outline.headings.length === 0) return
  const taken = new Set(passage.page.targets.headingIds(passage.page.options))
  const changes = passage.headingChanges(() => draft.outline.headings)
  for (const [at, {block, text, depth}] of draft.outline.headings.entries()) {
    const {id, unlisted} = changes[at] as HeadingChange
    const [slug = ''] = headingIds([{depth, text: headingTitle(text)}], {})
    if (!unlisted && !taken.has(slug)) continue
    const content = draft.readText(block, draft.textRange(block))
    if (unlisted) {
      const tags = writer.tags({tag: 'span', attributes: {id, ...unlisted.attributes}})
      draft.rewrite(block, tags.join(content))
      continue
    }
    // HTML cannot reference a footnote, so such a heading stays Markdown, and a trailing space changes its
    // slug.
    if (content.includes('[^'))
      draft.insert(draft.textRange(block).end, ` ${writer.element(carrierElement('span', id))}`)
    else draft.rewrite(block, writer.html(headingAsHtml(depth, id, content)))
  }
}

/** Returns a heading as one line of HTML. `content` is Markdown. */
export function headingAsHtml(depth: number, id: string, content: string): string {
  const html = md.renderInline(content).replaceAll('\n', ' ')
  return `<h${depth}${id && ` id="${escapeHtml(id)}"`}>${html}</h${depth}>`
}
