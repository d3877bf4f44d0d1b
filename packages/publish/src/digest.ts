import type {Diagnostic} from '@blocklink/core'
import {
  blockHtmlId,
  blockOfFragment,
  decodeUrl,
  encodeFragment,
  headingIds,
  headingTitle,
  isNotePath,
  type Question
} from '@blocklink/core/internal'
import {
  type Answer,
  countWhile,
  inspect,
  type Linker,
  type NamedBlock,
  type Note,
  namedBlocks,
  readProse,
  type Store,
  sentenceAt,
  squeeze
} from '@blocklink/vault/internal'
import {htmlUrls} from './html-urls.js'
import type {Backlink, LinkEnd} from './types.js'

/** All that a site keeps of a published note. It holds while the note and what it links to do. */
export interface Digest {
  diagnostics: Diagnostic[]
  /** Its links to other pages. */
  links: Backlink[]
  /** The paths of the attachments that it uses. */
  attachments: string[]
  /** The URLs in its raw HTML, of which the vault's graph knows nothing, and what each became. */
  htmlUrls: Array<[written: string, published: string | undefined]>
  blocks: Array<NamedBlock & {path: string; url: string}>
  tags: string[]
  /** What a reader sees, outside code blocks and embeds. */
  text: string
}

export function digestOf(linker: Linker, note: Note): Digest {
  const store = linker.store as Store
  const {path, outline} = note
  const page = endOf(store, path)
  const {prose, tags} = readProse(note)
  const answers: Array<Answer | undefined> = []
  const result = inspect(linker, note, (answer, {embedding}) => embedding || answers.push(answer))
  const targets = new Map(result.links.map((link) => [`${link.line}:${link.column}`, link]))

  const ids = new Map([...outline.named].reverse().map(([id, block]) => [block, id]))
  const slugs = headingIds(outline.headings, linker.options)
  function sourceOf(question: Question): Backlink['from'] {
    let block = outline.blockAt(question.line)
    while (block && !ids.has(block)) block = block.parent
    const above = countWhile(outline.headings, (heading) => heading.block.line <= question.line) - 1
    const heading = outline.headings[above]
    const end = withPlace(
      page,
      block && ids.get(block),
      heading && {text: heading.text, id: slugs[above] ?? ''}
    )
    return {...end, line: note.origin(question).line}
  }

  const links: Backlink[] = []
  const inHtml = htmlUrls(store, note)
  const attachments = new Set(inHtml.flatMap(({target}) => target ?? []))
  const places = prose.flatMap(({value, links: offsets}) =>
    offsets.map((offset) => ({value, offset}))
  )
  for (const [index, question] of outline.links.entries()) {
    const {line, column} = note.origin(question)
    const {target, url = '', fragment} = targets.get(`${line}:${column}`) ?? {}
    if (target === undefined || target === path) continue
    attachments.add(target)
    // A wikilink in another link's label is just text.
    if (!isNotePath(target) || answers[index]?.type === 'text') continue
    const {value = '', offset = 0} = places[index] ?? {}
    const to = targetOf(linker, target, url.includes('#') ? fragment : undefined, url)
    links.push({
      from: sourceOf(question),
      to,
      embed: question.embed,
      sentence: sentenceAt(value, offset)
    })
  }

  const blocks = namedBlocks(note, prose).map(({id, ...block}) => ({
    path,
    id,
    url: withPlace(page, id).url,
    ...block
  }))

  note.release()
  return {
    diagnostics: result.diagnostics,
    links,
    attachments: [...attachments].filter((file) => !isNotePath(file)),
    htmlUrls: inHtml.map(({url, target}) => [url, target && store.target(target).url]),
    blocks,
    tags,
    text: prose
      .map(({value}) => squeeze(value))
      .filter(Boolean)
      .join('\n')
  }
}

function endOf(store: Store, path: string): LinkEnd {
  const {url, title = ''} = store.target(path)
  return {path, url, title}
}

function targetOf(
  linker: Linker,
  path: string,
  fragment: string | undefined,
  url: string
): LinkEnd {
  const store = linker.store as Store
  const page = endOf(store, path)
  if (fragment === undefined) return page
  const block = blockOfFragment(fragment)
  if (block !== undefined) return withPlace(page, block)
  const {headings, headingIndex} = (store.note(path) as Note).surface
  const text = headings[headingIndex.find(fragment) ?? -1]?.text
  return text === undefined
    ? page
    : withPlace(page, undefined, {text, id: decodeUrl(url.slice(url.indexOf('#') + 1))})
}

function withPlace(
  page: LinkEnd,
  block: string | undefined,
  heading?: {text: string; id: string}
): LinkEnd {
  const id = block === undefined ? heading?.id : blockHtmlId(block, {})
  const end: LinkEnd = {...page, url: id ? `${page.url}#${encodeFragment(id)}` : page.url}
  if (block !== undefined) end.block = block
  if (heading) end.heading = headingTitle(heading.text)
  return end
}
