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
import type {Passage} from '../passage.js'
import {type ResolvedEmbed, resolveEmbed} from './embed.js'
import {hrefOf, reportMissingFragment, reportUnsureLink, whereMoved} from './fragment.js'
import {type Found, hostFollows, type Lookup, lookUp} from './lookup.js'
import {markdownElement} from './markdown-links.js'
import {addProperties, linkData} from './properties.js'

/** What to render in the place of a link. */
export type Replacement =
  | {type: 'text'; value: string}
  | {type: 'element'; element: Element}
  /** A Markdown link or image keeps its content and title, and takes this element's tag and attributes. */
  | {type: 'retarget'; element: Element}

export type ResolvedLink = Replacement | ResolvedEmbed

/** Resolves all links of a passage at once. The result is undefined for a link that stays as it was written. */
export function resolveLinks(
  passage: Passage,
  requests: LinkRequest[]
): Awaitable<Array<ResolvedLink | undefined>> {
  const run = (): ReturnType<typeof resolveLinks> =>
    chain(all(requests.map((request) => lookUp(passage, request))), (lookups) =>
      lookups.map((lookup, index) => {
        const request = requests[index] as LinkRequest
        const found = lookup && resolveOne(passage, lookup)
        if (request.type !== 'markdown' || (found && found.type !== 'retarget')) return found
        const element = markdownElement(passage, request, found?.element)
        return element && {type: 'retarget', element}
      })
    )
  return passage.page.linker.vault.batch?.(run) ?? run()
}

function resolveOne(passage: Passage, lookup: Lookup): ResolvedLink | undefined {
  const {page} = passage
  const {request, reference} = lookup
  const {type, embed, place} = request
  if (place === 'heading' && page.options.label) page.needsHeadingIds = true

  const {kind} = lookup
  const found = kind === 'note' || kind === 'file' || kind === 'page' ? lookup : undefined
  const result = found ? resolveFound(passage, found) : resolveMissing(passage, lookup)

  if (result?.type === 'embed') {
    const data = linkData(page, lookup)
    for (const element of [result.container, result.link]) addProperties(page, element, data)
  } else if (result?.type === 'element' && type === 'wikilink') {
    addProperties(page, result.element, linkData(page, lookup))
  }

  if (passage.isPage && (result || type === 'wikilink')) {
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

  // A link cannot contain another link.
  return place === 'label' && result?.type === 'element' && result.element.tag !== 'img'
    ? {type: 'text', value: result.element.text ?? labelOf(reference)}
    : result
}

function resolveMissing(
  passage: Passage,
  {kind, request, reference}: Lookup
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
    // The host may serve a file that the vault lacks.
    const isDead =
      linker.conventions.isWholeSite && !request.embed && /^[^/].*\.(?!html?$)[a-z]\w*$/i.test(name)
    if (kind === 'missing' && !isDead) return undefined
    if (!request.embed) return {type: 'retarget', element: linkElement(undefined)}
  }
  // The size in an image's label is not a part of its text.
  const tag = request.embed && (kind === 'drawing' || mediaTag(name))
  const text = tag
    ? mediaElement('img', '', reference).attributes.alt
    : labelOf(reference, undefined, options.label)
  return {type: 'element', element: linkElement(undefined, text)}
}

function resolveFound(passage: Passage, found: Found): ResolvedLink | undefined {
  const {page} = passage
  const {request, reference} = found
  const target = found.kind === 'page' ? undefined : found.target
  const isMarkdown = request.type === 'markdown'
  const tag = request.embed && found.kind === 'file' && mediaTag(found.target.path)
  // A link cannot contain a player.
  const isPlayer = tag && tag !== 'img' && request.place !== 'label'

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
  // On a site, a layout or a component may add the heading, so the link keeps its fragment.
  const keepsFragment =
    rules &&
    isMarkdown &&
    href === undefined &&
    blockOfFragment(reference.fragment ?? '') === undefined
  if (href !== undefined) reportUnsureLink(passage, found)
  else if (!(keepsFragment && rules.checksFragments)) reportMissingFragment(passage, found)

  if (request.type === 'markdown') {
    const hash = /#.*/s.exec(request.url)?.[0] ?? ''
    const isAsWritten = keepsFragment || decodeUrl(href ?? '').endsWith(decodeUrl(hash))
    const isLeft = isAsWritten && !passage.embedding && !isPlayer
    if (isLeft && hostFollows(passage, request) === 'file') return undefined
    if (keepsFragment && !request.embed) return {type: 'retarget', element: linkElement(url + hash)}
  }

  if (request.embed && found.kind === 'file') {
    if (isMarkdown && !isPlayer)
      return {type: 'retarget', element: {tag: 'img', attributes: {src: href ?? url}}}
    if (tag) return {type: 'element', element: mediaElement(tag, url, reference)}
  }
  if (isMarkdown && !request.embed) {
    return {type: 'retarget', element: linkElement(href ?? url, undefined, href === undefined)}
  }

  const label = labelOf(reference, target, page.options.label)
  const link = linkElement(href ?? url, label, href === undefined)
  if (!request.embed || found.kind === 'file') return {type: 'element', element: link}
  if (href === undefined) return {type: 'element', element: linkElement(undefined, label)}
  return resolveEmbed(passage, found, link) ?? {type: 'element', element: link}
}

/** Returns true for a Markdown link to `#x` that is already correct, or may name an id that the host adds. */
function isLeftToHost(found: Found, href: string | undefined, options: Options): boolean {
  const {name, fragment = ''} = found.reference
  if (name || blockOfFragment(fragment) !== undefined) return false
  if (href !== undefined) return decodeUrl(href) === `#${fragment}`
  return options.markdownLinks !== 'check' || /^(?:top|(?:user-content-)?fn.*)$/i.test(fragment)
}
