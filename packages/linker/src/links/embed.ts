import {
  type BlockKind,
  type Element,
  embedElement,
  ensure,
  isVisible,
  Slot,
  sourceElement
} from '@blocklink/core/internal'
import type {Excerpt} from '../excerpt/excerpt.js'
import {mask} from '../excerpt/mask.js'
import type {Indexer} from '../notes/indexer.js'
import type {PageContext} from '../page.js'
import {Passage} from '../passage.js'
import type {Found} from './lookup.js'

/** An embed of a note. The engine parses and renders its `passage`, and shows that in the embed's place. */
export interface ResolvedEmbed {
  type: 'embed'
  passage: Passage
  card: boolean
  /** The `div` around the content. A phrase gets the same as a `span`. */
  container: Element
  /** The link that ends the embed when it is shown as a block. */
  source: Element
  /** The link to show instead, if the content cannot be shown in the embed's place. */
  link: Element
}

/** What an excerpt contains. Few embeds need to know. */
interface Shape {
  /** The kinds of its visible top-level blocks. */
  kinds: BlockKind[]
  /** The smallest depth among its headings. */
  topDepth: number
}

const shapes = new Slot<Excerpt, Shape>()

/** Decides what an embed of a note shows. Returns undefined if it must be shown as a link. */
export function resolveEmbed(
  passage: Passage,
  found: Exclude<Found, {kind: 'file'}>,
  link: Element
): ResolvedEmbed | undefined {
  const {page, embedding} = passage
  const {request, reference} = found
  const fail = (code: string, message: string, suggestion?: string): undefined =>
    void passage.report(request, code, message, suggestion)
  // In a heading, even a phrase would change the slug.
  if (request.place === 'heading' || request.place === 'label') return undefined

  const target = found.kind === 'page' ? undefined : found.target
  const note = found.kind === 'page' ? page.note : found.note
  for (const diagnostic of target ? (note?.diagnostics ?? []) : []) page.report(diagnostic)
  if (!note || note.refusal) return undefined

  const style = `${request.type === 'wikilink' ? (request.style ?? '') : ''} ${page.options.embedStyle}`
  const title = /full|content/.exec(style)?.[0] !== 'content'
  const card = /card|inline/.exec(style)?.[0] !== 'inline'
  const isIncluded = page.linker.rules?.isIncluded
  const indexer = page.indexerFor(note)
  const cut = indexer.excerpt(note, {
    fragment: reference.fragment,
    title,
    isIncluded: isIncluded && ((heading) => isIncluded(note, heading))
  })
  if (cut instanceof Error) return reportUnparsed(passage, request, link, cut)
  if (!cut) {
    const suggestion = 'Mark a block with ^id, with blank lines around it'
    return fail(
      'bad-embed',
      `"${link.text}" cannot be cut out of its note, so it is a link`,
      suggestion
    )
  }
  const {excerpt, lost} = inPageFormat(page, cut) ?? {}
  if (!excerpt) {
    const suggestion = 'Use `createVault` from @blocklink/vault as the resolver'
    return fail(
      'bad-embed',
      `"${link.text}" is MDX and this page is not, so it is a link`,
      suggestion
    )
  }

  const phrase = request.place === 'phrase' || embedding?.phrase === true
  if (phrase && shapeOf(excerpt, indexer).kinds.join() !== 'paragraph') return undefined
  if (isInsideItself(passage, target?.path ?? page.path, excerpt.key))
    return fail('embed-cycle', `"${link.text}" is embedded inside itself, so it is a link here`)
  const [limit, excess] = exceededLimit(passage, excerpt) ?? []
  if (limit) return fail('limit', `${excess}, so this one is a link`, `Raise \`limits.${limit}\``)

  if (lost) {
    const message = `"${link.text}" is shown without ${lost}, since this page is not MDX`
    passage.report(request, 'bad-embed', message, 'Make the page an .mdx file')
  }
  // A phrase shows less than the same excerpt does as a block, so it cannot be used for a forecast.
  const group = page.embedded.add(excerpt, phrase ? undefined : passage.group)
  const sectionDepth =
    request.sectionDepth > 0
      ? passage.headingDepth(request.sectionDepth)
      : (embedding?.sectionDepth ?? 0)
  const isShifted = page.options.shiftHeadings && sectionDepth > 0
  const shift = isShifted ? sectionDepth + 1 - shapeOf(excerpt, indexer).topDepth : 0
  const inner = {parent: passage, target, excerpt, title, phrase, sectionDepth, group, shift}
  return {
    type: 'embed',
    passage: new Passage(page, excerpt.markdown, inner),
    card,
    container: embedElement('div', card),
    source: sourceElement(link.attributes.href ?? '', link.text ?? ''),
    link
  }
}

/** Reports an embed whose Markdown makes the engine throw, as invalid MDX does. */
export function reportUnparsed(
  passage: Passage,
  point: Found['request'],
  link: Element,
  error: Error
): undefined {
  const message = `"${link.text}" cannot be parsed here, so it is a link: ${error.message}`
  passage.report(point, 'bad-embed', message)
}

/** Without a converter, Markdown can be masked for MDX, but the code in MDX cannot be found and removed. */
function inPageFormat(
  page: PageContext,
  excerpt: Excerpt
): {excerpt: Excerpt; lost?: string | undefined} | undefined {
  const to = page.conversionFor(excerpt.note)
  if (!to) return {excerpt}
  const {converter} = page.linker
  if (converter) return converter.convert(excerpt, to)
  const masked = mask(excerpt.markdown)
  if (to === 'mdx') return {excerpt: {...excerpt, markdown: masked, converted: to}}
  return masked === excerpt.markdown ? {excerpt} : undefined
}

function shapeOf(excerpt: Excerpt, indexer: Indexer): Shape {
  return ensure(shapes, excerpt, () => {
    const index = indexer.indexExcerpt(excerpt)
    if (index instanceof Error) return {kinds: [], topDepth: 6}
    const {blocks, emptied, headings} = index
    const shown = blocks.filter((block) => !block.parent && isVisible(block) && !emptied.has(block))
    return {
      kinds: shown.map(({kind}) => kind),
      topDepth: headings.reduce((top, {depth}) => Math.min(top, depth), 6)
    }
  })
}

function isInsideItself(innermost: Passage, path: string | undefined, key: string): boolean {
  for (let passage: Passage | undefined = innermost; passage; passage = passage.embedding?.parent) {
    if (passage.path === path && (passage.embedding?.excerpt.key ?? '') === key) return true
  }
  return false
}

function exceededLimit(
  {page, depth}: Passage,
  excerpt: Excerpt
): [name: string, message: string] | undefined {
  const {limits} = page.linker
  const {embedDepth, embedCount, embedSize} = limits
  if (depth >= embedDepth) return ['embedDepth', `Embeds are nested more than ${embedDepth} deep`]
  if (page.embedded.isFull(limits))
    return ['embedCount', `The page has more than ${embedCount} embeds`]
  if (page.embedded.size + excerpt.markdown.length <= embedSize) return undefined
  return ['embedSize', `The page has more than ${embedSize} characters of embedded text`]
}
