import {blockOfFragment, type Element, sourceElement} from '@blocklink/core/internal'
import {type Excerpt, excerptOf, fitExcerpt, isMdx, type Note} from '@blocklink/note/internal'
import type {Found} from './fragment.js'
import type {Page} from './page.js'
import {Passage} from './passage.js'
import {headingIn} from './reading.js'

/** Content to parse, put through its own `passage`, and show in place of the embed. */
export interface ResolvedEmbed {
  type: 'embed'
  passage: Passage
  card: boolean
  /** The link that ends the embed if it stands as a block. */
  source: Element
  /** What to show if the content cannot stand there after all. */
  link: Element
}

/** Decide what an embed of a note shows. If this gives nothing, the embed is shown as a link. */
export function answerEmbed(
  passage: Passage,
  found: Exclude<Found, {kind: 'file'}>,
  link: Element
): ResolvedEmbed | undefined {
  const {page, embedding} = passage
  const {request, reference} = found
  // In a heading even a phrase would change the slug.
  if (request.place === 'heading' || request.place === 'label') return undefined

  const target = found.kind === 'page' ? undefined : found.target
  const reading = found.kind === 'page' ? page.reading : found.reading
  const note = reading?.note ?? (found.kind === 'note' ? found.note : undefined)
  for (const diagnostic of target ? (note?.diagnostics ?? []) : []) page.report(diagnostic)
  if (!note || note.refusal) return undefined

  const style = `${request.type === 'wikilink' ? (request.style ?? '') : ''} ${page.options.embedStyle}`
  const title = /full|content/.exec(style)?.[0] !== 'content'
  const card = /card|inline/.exec(style)?.[0] !== 'inline'
  const {fragment} = reference
  const isHeading = reading && fragment && blockOfFragment(fragment) === undefined
  const isIncluded = page.linker.rules?.isIncluded
  const cut = excerptOf(
    note,
    (isHeading ? headingIn(reading, fragment) : undefined) ?? fragment,
    title,
    isIncluded && ((heading) => isIncluded(note, heading))
  )
  const phrase = request.place === 'phrase' || embedding?.phrase === true
  if (!cut) {
    const message = `"${link.text}" cannot be cut out of its note, so it is a link`
    passage.report(
      request,
      'bad-embed',
      message,
      'Mark a block with ^id, with blank lines around it'
    )
    return undefined
  }
  const {excerpt, lost} = fitExcerpt(cut, target && conversionFor(page, note))
  if (phrase && !isParagraph(excerpt)) return undefined

  if (isInsideItself(passage, target?.path ?? page.path, excerpt.key)) {
    passage.report(
      request,
      'embed-cycle',
      `"${link.text}" is embedded inside itself, so it is a link here`
    )
    return undefined
  }
  const exceeded = exceededLimit(passage, excerpt)
  if (exceeded) {
    const {limits} = page.linker
    const message = {
      embedDepth: `Embeds are nested more than ${limits.embedDepth} deep`,
      embedCount: `The page has more than ${limits.embedCount} embeds`,
      embedSize: `The page has more than ${limits.embedSize} characters of embedded text`
    }[exceeded]
    passage.report(
      request,
      'limit',
      `${message}, so this one is a link`,
      `Raise \`limits.${exceeded}\``
    )
    return undefined
  }

  if (lost) {
    const message = `"${link.text}" is shown without ${lost}, since this page is not MDX`
    passage.report(request, 'bad-embed', message, 'Make the page an .mdx file')
  }
  // A phrase shows less than the same excerpt does as a block.
  const twins = page.embedded.add(excerpt, phrase ? undefined : passage.twins)
  const sectionDepth =
    request.sectionDepth > 0
      ? passage.headingDepth(request.sectionDepth)
      : (embedding?.sectionDepth ?? 0)
  const shift =
    page.options.shiftHeadings && sectionDepth > 0 ? sectionDepth + 1 - topDepth(excerpt) : 0
  return {
    type: 'embed',
    passage: new Passage(page, excerpt.markdown, {
      parent: passage,
      target,
      excerpt,
      phrase,
      sectionDepth,
      twins,
      shift
    }),
    card,
    source: sourceElement(link.attributes.href ?? '', link.text ?? ''),
    link
  }
}

/** The format that a page needs of a note, if that is not the note's own. */
function conversionFor({path = '', host, linker}: Page, note: Note): Excerpt['converted'] {
  const {options, rules} = linker
  const isNamedMdx = isMdx(path, options.dialect)
  const isPageMdx = host?.isMdx?.() ?? isNamedMdx
  // A host that reads this `.md` page as MDX reads other `.md` files so too.
  const isNoteMdx =
    rules?.isMdx?.(note) ?? (isMdx(note.path, options.dialect) || (isPageMdx && !isNamedMdx))
  if (isNoteMdx) return isPageMdx ? undefined : 'markdown'
  return isPageMdx && host?.isMdx ? 'mdx' : undefined
}

function isParagraph(excerpt: Excerpt): boolean {
  return excerpt.kinds().join() === 'paragraph'
}

function topDepth({note, lines: [first, last]}: Excerpt): number {
  return note
    .borrow()
    .headings.filter(({block}) => block.line >= first && block.line <= last)
    .reduce((top, {depth}) => Math.min(top, depth), 6)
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
): 'embedDepth' | 'embedCount' | 'embedSize' | undefined {
  const {embedDepth, embedSize} = page.linker.limits
  if (depth >= embedDepth) return 'embedDepth'
  if (page.embedded.isFull(page.linker.limits)) return 'embedCount'
  return page.embedded.size + excerpt.markdown.length > embedSize ? 'embedSize' : undefined
}
