import {type Element, linkElement, sizeInAlt} from '@blocklink/core/internal'
import type {Passage} from '../passage.js'
import type {MarkdownRequest} from './lookup.js'
import {rebaseUrl} from './rebase.js'

/** Returns the element for a Markdown link or image: the vault's, or one with a rebased URL, with any size. */
export function markdownElement(
  passage: Passage,
  request: MarkdownRequest,
  fromVault: Element | undefined
): Element | undefined {
  const {options, linker} = passage.page
  if (options.markdownLinks === false) return fromVault
  const element = fromVault ?? rebased(passage, request)
  const size = request.embed && linker.conventions.imageSizes && sizeInAlt(request.alt ?? '')
  if (!size) return element
  return {tag: 'img', attributes: {src: request.url, ...element?.attributes, ...size}}
}

function rebased(passage: Passage, {url, embed}: MarkdownRequest): Element | undefined {
  const moved = rebaseUrl(passage, {url, isSource: embed, isHtml: false})
  if (moved === undefined) return undefined
  return embed ? {tag: 'img', attributes: {src: moved}} : linkElement(moved)
}
