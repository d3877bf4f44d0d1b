import {type Element, linkElement, sizeInAlt} from '@blocklink/core/internal'
import type {MarkdownQuestion} from './lookup.js'
import type {Passage} from './passage.js'
import {rebaseUrl} from './rebase.js'

/** A link's element: the vault's if it has one, else its URL as the page needs it; with any size. */
export function markdownElement(
  passage: Passage,
  question: MarkdownQuestion,
  fromVault: Element | undefined
): Element | undefined {
  const {options, linker} = passage.page
  if (options.markdownLinks === false) return fromVault
  const element = fromVault ?? rebased(passage, question)
  const size = question.embed && linker.conventions.imageSizes && sizeInAlt(question.alt ?? '')
  if (!size) return element
  return {tag: 'img', attributes: {src: question.url, ...element?.attributes, ...size}}
}

function rebased(passage: Passage, {url, embed}: MarkdownQuestion): Element | undefined {
  const moved = rebaseUrl(passage, {url, isSource: embed, isHtml: false})
  if (moved === undefined) return undefined
  return embed ? {tag: 'img', attributes: {src: moved}} : linkElement(moved)
}
