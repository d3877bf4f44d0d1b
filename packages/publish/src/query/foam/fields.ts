// The fields of a note that a query can show.
import {fileNameOf, folderOf, headingTitle, withoutNoteExtension} from '@blocklink/core/internal'
import {textOf} from '@blocklink/linker/internal'
import {excerptOf, type Note} from '@blocklink/note/internal'
import {dateText} from '../../features/properties.js'
import type {Catalog} from '../catalog.js'
import {untimed} from '../limits.js'
import {unknown} from '../mistake.js'

const fields: Record<string, (path: string, catalog: Catalog) => unknown> = {
  title: (path, catalog) => catalog.note(path).title,
  path: (path) => `/${path}`,
  filename: (path) => withoutNoteExtension(fileNameOf(path)),
  folder: (path) => `/${folderOf(path)}`,
  extension: (path) => path.slice(withoutNoteExtension(path).length),
  type: (path, catalog) => textOf(catalog.frontMatter(path), 'type') ?? 'note',
  tags: (path, catalog) => catalog.tagsOf(path),
  aliases: (path, catalog) => catalog.head(path).aliases,
  sections: (path, catalog) =>
    catalog.note(path).targets.headings.map(({text}) => headingTitle(text)),
  blocks: (path, catalog) => [...catalog.note(path).targets.renderedIds],
  properties: (path, catalog) => plain(catalog.frontMatter(path), {left: maxValues}),
  'backlink-count': (path, catalog) => catalog.backlinksOf(path).length,
  'outlink-count': (path, catalog) => catalog.outlinksOf(path).length
}

/** YAML's aliases can make front matter many times larger than it is written. */
const maxValues = 2000

const sectionOf = (field: string): string | undefined => /^section\[(.+)\]$/.exec(field)?.[1]
const keyOf = (field: string): string | undefined => /^properties\.(.+)$/.exec(field)?.[1]

export function isMarkdownField(field: string): boolean {
  return field === 'body' || field === 'content' || sectionOf(field) !== undefined
}

export function checkField(field: string): string {
  if (Object.hasOwn(fields, field) || keyOf(field) || isMarkdownField(field)) return field
  const others = ['properties.<key>', 'body', 'content', 'section[<heading>]']
  throw unknown('field', field, [...Object.keys(fields), ...others])
}

export function labelOf(field: string): string {
  return sectionOf(field) ?? keyOf(field) ?? field
}

/** Returns the part of a note that a Markdown field names, which is the whole note or a section, if it exists. */
export function partOf(
  {targets}: Note,
  field: string
): {heading: number | undefined; withTitle: boolean} | undefined {
  const label = sectionOf(field)
  if (label === undefined) return {heading: undefined, withTitle: field === 'body'}
  const heading = targets.headings.findIndex(({text}) => headingTitle(text) === label)
  return heading < 0 ? undefined : {heading, withTitle: false}
}

/** Returns a field's value as JSON data, or undefined if the note lacks it. */
export function fieldOf(catalog: Catalog, path: string, field: string): unknown {
  if (isMarkdownField(field)) {
    const note = catalog.note(path)
    const part = partOf(note, field)
    return part && excerptOf(note, part.heading, part.withTitle)?.markdown.trim()
  }
  const key = keyOf(field)
  if (key === undefined) return untimed(() => fields[field]?.(path, catalog))
  const own = (value: unknown, name: string): unknown =>
    Object.hasOwn(Object(value), name) ? Object(value)[name] : undefined
  const frontMatter = catalog.frontMatter(path)
  const value = own(frontMatter, key) ?? key.split('.').reduce(own, frontMatter)
  return plain(value, {left: maxValues}) ?? undefined
}

/** Copies a value with its dates as ISO text, which compares and sorts in the same order. */
function plain(value: unknown, budget: {left: number}): unknown {
  if (budget.left-- <= 0) return undefined
  if (value instanceof Date) return dateText(value)
  if (Array.isArray(value)) return value.map((one) => plain(one, budget))
  return value && typeof value === 'object'
    ? Object.fromEntries(Object.entries(value).map(([key, one]) => [key, plain(one, budget)]))
    : value
}
