import type {Diagnostic, Target} from '@blocklink/core'
import {mediaTag} from '@blocklink/core/internal'
import {type Linker, namesFor, parseLink, valuesOf} from '@blocklink/linker/internal'
import {type Note, propertyLinks} from '@blocklink/note/internal'

/** The picture that a note's front matter names. */
export interface Cover {
  url?: string | undefined
  /** Its path, if it is a file of the vault. */
  target?: string | undefined
  diagnostics: Diagnostic[]
}

/** Returns the picture that the first of some keys names, as an embed, a link, a path or a web address. */
export function coverOf({resolver}: Linker, note: Note, keys: readonly string[]): Cover {
  const [key] = keys.filter((one) => valuesOf(note.frontMatter, one.toLowerCase()).some(Boolean))
  if (key === undefined) return {diagnostics: []}
  // Without quotes, `[[a.png]]` is a list in a list.
  const value = String(valuesOf(note.frontMatter, key.toLowerCase()).flat(3)[0] ?? '').trim()
  const link = propertyLinks(note).find(({scalar}) => scalar.value.trim() === value)
  const address = link?.type === 'wikilink' ? undefined : (link?.url ?? value)
  if (address && /^https?:\/\/\S+$/i.test(address)) return {url: address, diagnostics: []}

  const names = link ? (parseLink(link)?.names ?? []) : namesFor(value)
  const [target] = names.flatMap(
    (name) => (resolver.resolve(name, {from: note.path}) as Target | undefined) ?? []
  )
  if (target && !target.private && mediaTag(target.path) === 'img')
    return {url: target.url, target: target.path, diagnostics: []}
  // The problems of a link are reported with those of the other properties.
  if (link || !mediaTag(value)) return {diagnostics: []}
  const message = `There is no file "${value}"`
  return {diagnostics: [{path: note.path, line: 1, column: 1, code: 'missing-note', message}]}
}
