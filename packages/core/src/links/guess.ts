import {slug} from '#slug'
import {blockHtmlId} from '../blocks/html-id.js'
import type {Options} from '../contract/options.js'
import type {Reference, Target} from '../contract/types.js'
import {type Element, linkElement} from '../html/element.js'
import {mediaElement, mediaTag} from '../html/media.js'
import {blockOfFragment, headingsOfFragment} from '../syntax/reference.js'
import {labelOf} from './label.js'
import {folderOf, isPathName, joinPath} from './path.js'
import {encodeFragment, fileUrl, noteUrl} from './url.js'

// What a reference means when there are no notes to look at.

/** Any other ending is part of a note's name, as in `Node.js`. */
const download = /\.(?:canvas|base|csv|docx?|epub|gz|ics|json|od[pst]|pptx?|txt|xlsx?|zip)$/i

/** Returns true if a name has the extension of a picture, a film or another kind of file that notes link to. */
export function isAttachmentName(name: string): boolean {
  return mediaTag(name) !== undefined || download.test(name)
}

/** The default URL of a name. */
export function guessTarget(name: string, from: string | undefined, base?: string): Target {
  // An absolute `from` says nothing about the place of the root.
  const folder = from && isPathName(name) && !/^(?:[a-z]:)?[/\\]/i.test(from) ? folderOf(from) : ''
  const path = joinPath(folder, name) ?? name.replace(/(?<=^|[/\\])\.{0,2}[/\\]/g, '')
  return {
    path,
    url: isAttachmentName(path) ? fileUrl(path, base) : noteUrl(path, base)
  }
}

/** The id that a fragment's block or heading would have. */
export function guessId(fragment: string, options: Pick<Options, 'idPrefix' | 'slug'>): string {
  const block = blockOfFragment(fragment)
  if (block !== undefined) return blockHtmlId(block, options)
  return (options.slug ?? slug)(headingsOfFragment(fragment).at(-1) ?? '')
}

/** A wikilink as HTML: media if it embeds some, else a link. */
export function guessElement(
  reference: Reference,
  embed: boolean,
  options: Pick<Options, 'base' | 'idPrefix'>
): Element {
  const {name, fragment} = reference
  const url = name && guessTarget(name, undefined, options.base).url
  const tag = mediaTag(name)
  if (tag && embed) return mediaElement(tag, url, reference)
  const id = fragment && (tag ? fragment : guessId(fragment, options))
  return linkElement(id ? `${url}#${encodeFragment(id)}` : url, labelOf(reference))
}
