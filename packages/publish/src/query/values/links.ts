// Turns the links in notes into values. Nothing that a label hides about a private note gets into one.
import type {Reference} from '@blocklink/core'
import {
  isPathName,
  labelOf,
  parseReference,
  type Range,
  scanWikilink,
  splice,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import {linkSpans, Outline, parserFor} from '@blocklink/note/internal'
import {linkOf} from '@blocklink/vault/internal'
import type {Catalog} from '../catalog.js'
import type {Context} from '../context.js'
import {pathInVault} from './files.js'
import {linkLabel} from './text.js'
import {Fields, Link, plain, type Value} from './types.js'

/** Returns the link for a reference that is written in the file `from`. */
export function resolveLink(
  catalog: Catalog,
  reference: Reference,
  from: string,
  isEmbed = false
): Link {
  const target = reference.name ? catalog.find(reference.name, from) : from
  return linkWith(reference, target, isEmbed)
}

function linkWith(reference: Reference, target: string | undefined, isEmbed: boolean): Link {
  const {name, fragment, label} = reference
  if (target !== undefined) return Link.to(target, {fragment, label, isEmbed})
  return new Link({name: labelOf(reference), key: withoutNoteExtension(name).toLowerCase()})
}

/** Returns a note's links in order, including those of its front matter and those that lead nowhere. */
export function linksIn(catalog: Catalog, path: string): Link[] {
  return catalog.load('links', path, () =>
    catalog.linksOf(path).flatMap((link) => {
      const target = catalog.visible(link.target)
      // The label of a Markdown link is not known here, and it hides the link's destination.
      return target === undefined && link.syntax === 'markdown'
        ? []
        : linkWith(link, target, link.embed)
    })
  )
}

/** Returns the links to files in a text of the file `from`, with their ranges. */
export function linksInText(
  catalog: Catalog,
  text: string,
  from: string
): Array<Range & {link: Link; name: string}> {
  if (!text.includes('[[') && !text.includes('](')) return []
  const whole = scanWikilink(text, 0)
  if (whole?.end === text.length) {
    const {reference, end} = whole
    return [{start: 0, end, name: reference.name, link: resolveLink(catalog, reference, from)}]
  }

  // With a word before it and on one line, the text is a paragraph whatever it starts with.
  const outline = new Outline(`a ${text.replace(/[\n\r]/g, ' ')}`, parserFor(''))
  let position = 0
  return linkSpans(outline).flatMap(({request, start, end, markdown}) => {
    const found = start >= position ? linkOf(catalog.store, from, request) : undefined
    if (!found) return []
    position = end
    const words =
      markdown && outline.markdown.slice(start + (found.embed ? 2 : 1), markdown.labelEnd)
    const label = words === undefined ? found.label : visibleText(outline.parseInline(words)) || '…'
    const reference = {...found, ...(label !== undefined && {label})}
    const link = linkWith(reference, catalog.visible(found.target), found.embed)
    return {start: start - 2, end: end - 2, name: markdown ? '' : found.name, link}
  })
}

/**
 * Returns a text of a note as a value: a link if it is just that, or else a string whose links mean the same in any
 * other note.
 */
export function textValue(catalog: Catalog, text: string, from: string): Link | string {
  const [first] = linksInText(catalog, text.trim(), from)
  return first?.start === 0 && first.end === text.trim().length
    ? first.link
    : portableText(catalog, text, from)
}

/** Rewrites the links in a text that depend on where it stands, or that hide the name of an unpublished file. */
export function portableText(catalog: Catalog, text: string, from: string): string {
  const splices = linksInText(catalog, text, from).flatMap(({start, end, name, link}) => {
    const {target, fragment, isEmbed} = link
    if (target === undefined)
      return name && link.name.startsWith(name) ? [] : {start, end, text: link.name}
    if (name && !isPathName(name) && !catalog.store.find(name, from)?.rival) return []
    const destination = `/${target}${fragment ? `#${fragment}` : ''}`
    return {start, end, text: `${isEmbed ? '!' : ''}[[${destination}|${linkLabel(link)}]]`}
  })
  return splice(text, splices)
}

/** Returns links to the notes that link to a file, each once. */
export function inlinksOf(catalog: Catalog, path: string): Link[] {
  return catalog.cached(`inlink values\0${path}`, () =>
    Array.from(new Set(catalog.backlinksOf(path)), (from) => Link.to(from))
  )
}

/** Returns the link for the argument of a function: a link, a file, or a name with or without brackets. */
export function linkNamed({catalog, holder}: Context, given: Value): Link | undefined {
  const value = plain(given)
  if (value instanceof Link) return value
  if (value instanceof Fields) return value.path === undefined ? undefined : Link.to(value.path)
  if (typeof value !== 'string') return undefined
  const reference = parseReference(value.replace(/^!?\[\[(.*)\]\]$/, '$1'))
  const prefix = pathInVault(catalog, '')
  if (reference && prefix && reference.name.startsWith(prefix))
    reference.name = reference.name.slice(prefix.length)
  return reference && resolveLink(catalog, reference, holder)
}
