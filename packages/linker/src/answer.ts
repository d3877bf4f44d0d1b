import type {Awaitable, Options, Result} from '@blocklink/core'
import {
  all,
  blockOfFragment,
  chain,
  decodeUrl,
  type Element,
  extensionOf,
  isNotePath,
  type LinkRequest,
  labelOf,
  linkElement,
  mediaElement,
  mediaTag
} from '@blocklink/core/internal'
import {answerEmbed, type ResolvedEmbed} from './embed.js'
import {type Found, hrefOf, reportDoubt, reportFragment, whereMoved} from './fragment.js'
import {type Finding, hostFollows, lookUp} from './lookup.js'
import {markdownElement} from './markdown-links.js'
import type {Passage} from './passage.js'

/** What to render for a link. */
export type ResolvedLink =
  | {type: 'text'; value: string}
  | {type: 'element'; element: Element}
  /** A Markdown link or image keeps its content and title, and takes this tag and attributes. */
  | {type: 'retarget'; element: Element}
  | ResolvedEmbed

/** Resolve a passage's links, all at once. Where there is no answer, the link stays as written. */
export function resolveLinks(
  passage: Passage,
  requests: LinkRequest[]
): Awaitable<Array<ResolvedLink | undefined>> {
  const lookups = (): ReturnType<typeof resolveLinks> =>
    chain(all(requests.map((request) => lookUp(passage, request))), (findings) =>
      findings.map((finding, index) => {
        const request = requests[index] as LinkRequest
        const found = finding && answer(passage, finding)
        if (request.type !== 'markdown' || (found && found.type !== 'retarget')) return found
        const element = markdownElement(passage, request, found?.element)
        return element && {type: 'retarget', element}
      })
    )
  return passage.page.linker.vault.batch?.(lookups) ?? lookups()
}

function answer(passage: Passage, finding: Finding): ResolvedLink | undefined {
  const {page} = passage
  const {request, reference} = finding
  const {type, embed, place} = request
  if (place === 'heading' && page.options.label) page.needsHeadingIds = true

  const {kind} = finding
  const found = kind === 'note' || kind === 'file' || kind === 'page' ? finding : undefined
  const result = found ? answerFound(passage, found) : answerMissing(passage, finding)

  if (!passage.embedding && (result || type === 'wikilink')) {
    const target = found && (found.kind === 'page' ? page.path : found.target.path)
    const element =
      result?.type === 'embed' ? result.link : result?.type === 'text' ? undefined : result?.element
    const url = element?.attributes.href ?? element?.attributes.src
    const {line, column} = passage.origin(request)
    const link: Result['links'][number] = {name: reference.name, embed, line, column, target, url}
    if (reference.fragment !== undefined) link.fragment = reference.fragment
    if (reference.label !== undefined) link.label = reference.label
    page.result.links.push(link)
  }

  // Links do not nest.
  return place === 'label' && result?.type === 'element' && result.element.tag !== 'img'
    ? {type: 'text', value: result.element.text ?? labelOf(reference)}
    : result
}

function answerMissing(
  passage: Passage,
  {kind, request, reference}: Finding
): ResolvedLink | undefined {
  const {options, linker} = passage.page
  const {name} = reference

  if (kind === 'drawing') {
    const suggestion =
      'Export it as SVG or PNG beside the drawing; Excalidraw can do so on each save'
    passage.report(
      request,
      'missing-export',
      `"${name}" is a drawing with no exported picture`,
      suggestion
    )
  } else if (kind === 'private') {
    passage.report(request, 'private-target', `"${name}" is private`)
  } else if (
    request.type === 'wikilink' ||
    (options.markdownLinks === 'check' && extensionOf(name))
  ) {
    const noun = isNotePath(name) || !/\.[a-z]\w{1,4}$/i.test(name) ? 'note' : 'file'
    const guess = linker.vault.nearestName?.(name, noun === 'file')
    passage.report(
      request,
      'missing-note',
      `There is no ${noun} "${name}"`,
      whereMoved(passage.page, reference.fragment) ?? (guess && `Did you mean "${guess}"?`)
    )
  }

  if (request.type === 'markdown') {
    // The host may well serve what the vault lacks.
    if (kind === 'missing') return undefined
    if (!request.embed) return {type: 'retarget', element: linkElement(undefined)}
  }
  // The size in an image's label is not a part of its text.
  const tag = request.embed && (kind === 'drawing' || mediaTag(name))
  const text = tag
    ? mediaElement('img', '', reference).attributes.alt
    : labelOf(reference, undefined, options.label)
  return {type: 'element', element: linkElement(undefined, text)}
}

function answerFound(passage: Passage, found: Found): ResolvedLink | undefined {
  const {page} = passage
  const {request, reference} = found
  const target = found.kind === 'page' ? undefined : found.target
  const isMarkdown = request.type === 'markdown'

  if (target?.rival && reference.name) {
    const message = `"${reference.name}" may mean "${target.path}" or "${target.rival}"; the first is used`
    passage.report(request, 'ambiguous-link', message, 'Write more of the path')
  }

  const {needsHeadingIds} = page
  const {url, href} = hrefOf(passage, found)
  if (request.type === 'markdown' && isLeftToHost(found, href, page.options)) {
    if (found.kind !== 'page') {
      return {type: 'retarget', element: linkElement(href ?? url + request.url)}
    }
    page.needsHeadingIds = needsHeadingIds
    return undefined
  }
  const {rules} = page.linker
  // A layout or a component may bring the heading, so on a site the link keeps what it says.
  const keepsFragment =
    rules &&
    isMarkdown &&
    href === undefined &&
    blockOfFragment(reference.fragment ?? '') === undefined
  if (href !== undefined) reportDoubt(passage, found)
  else if (!(keepsFragment && rules.checksFragments)) reportFragment(passage, found)

  if (request.type === 'markdown') {
    const hash = /#.*/s.exec(request.url)?.[0] ?? ''
    const isAsWritten = keepsFragment || decodeUrl(href ?? '').endsWith(decodeUrl(hash))
    if (isAsWritten && !passage.embedding && hostFollows(passage, request) === 'file')
      return undefined
    if (keepsFragment && !request.embed) return {type: 'retarget', element: linkElement(url + hash)}
  }

  if (request.embed && found.kind === 'file') {
    if (isMarkdown) return {type: 'retarget', element: {tag: 'img', attributes: {src: href ?? url}}}
    const tag = mediaTag(found.target.path)
    if (tag) return {type: 'element', element: mediaElement(tag, url, reference)}
  }
  if (isMarkdown && !request.embed) {
    return {type: 'retarget', element: linkElement(href ?? url, undefined, href === undefined)}
  }

  const label = labelOf(reference, target, page.options.label)
  const link = linkElement(href ?? url, label, href === undefined)
  if (!request.embed || found.kind === 'file') return {type: 'element', element: link}
  if (href === undefined) return {type: 'element', element: linkElement(undefined, label)}
  return answerEmbed(passage, found, link) ?? {type: 'element', element: link}
}

/** A Markdown link to `#x` that is right as it stands, or may mean an id that the host adds. */
function isLeftToHost(found: Found, href: string | undefined, options: Options): boolean {
  const {name, fragment = ''} = found.reference
  if (name || blockOfFragment(fragment) !== undefined) return false
  if (href !== undefined) return decodeUrl(href) === `#${fragment}`
  return options.markdownLinks !== 'check' || /^(?:top|(?:user-content-)?fn.*)$/i.test(fragment)
}
