// A query's results as one block of Markdown, so that every target shows them, and a marker names them.
import {
  encodePath,
  escapeText,
  escapeUrl,
  headingIds,
  parseReference,
  relativePath
} from '@blocklink/core/internal'
import {propertyLabel, propertyLinks, squeeze} from '@blocklink/note/internal'
import {linkOf} from '@blocklink/vault/internal'
import type {Catalog} from './catalog.js'
import {fieldOf, isMarkdownField, partOf} from './fields.js'
import type {Column, Query} from './parse.js'

interface Place {
  catalog: Catalog
  /** The note that holds the query. */
  current: string
  /** One that no list beside the query has, or the two would join. */
  bullet: string
}

export function resultsMarkdown({format, columns}: Query, paths: string[], place: Place): string {
  if (format === 'count') return `${paths.length} ${paths.length === 1 ? 'note' : 'notes'}`
  const rows = paths.map((path) => columns.map((column) => cellOf(column, path, place)))
  const lines =
    format === 'table' && rows.length > 0
      ? [columns.map(({label}) => literal(label)), columns.map(() => '---'), ...rows].map(
          (cells) => `| ${cells.join(' | ')} |`
        )
      : rows.flatMap((cells) => itemOf(cells.filter(Boolean), place.bullet))
  return lines.join('\n') || '*No results*'
}

function itemOf(cells: string[], bullet: string): string[] {
  // An embed is a block, and needs no dot to part it from the text beside it.
  const gapBefore = (index: number): string =>
    index === 0 ? '' : [index - 1, index].some((at) => cells[at]?.endsWith(']]')) ? ' ' : ' · '
  const text = cells.map((cell, index) => gapBefore(index) + cell).join('')
  return text ? [`${bullet} ${text}`] : []
}

function cellOf({field, link}: Column, path: string, place: Place): string {
  const {catalog} = place
  if (isMarkdownField(field) && !link) return embedOf(field, path, place)
  const value = isMarkdownField(field) ? undefined : fieldOf(catalog, path, field)
  if (!link) return show(value, (text) => propertyLinkOf(text, path, place) ?? literal(text))
  return linkTo(path, show(value, literal) || literal(catalog.note(path).title), place)
}

function show(value: unknown, spell: (text: string) => string): string {
  if (typeof value !== 'object') return spell(String(value ?? ''))
  const parts = Object.entries(value ?? {}).map(
    ([key, one]) => (Array.isArray(value) ? '' : `${literal(key)}: `) + show(one, spell)
  )
  return parts.join(', ')
}

/** Text that is no tag, marker or highlight, and starts no block. */
export function literal(text: string): string {
  return escapeText(squeeze(text))
    .replace(/(?<!&)#|[\^=%!]|^[-+>:]/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
}

function linkTo(path: string, label: string, {current}: Place): string {
  return `[${label}](${escapeUrl(encodePath(relativePath(current, path)))})`
}

/** A value of front matter that is a link: to a published note, or else its words alone. */
function propertyLinkOf(text: string, path: string, place: Place): string | undefined {
  const {catalog} = place
  const links = text.includes('[') ? propertyLinks(catalog.note(path)) : []
  const link = links.find(({scalar}) => scalar.value === text)
  if (!link) return undefined
  const label = literal(propertyLabel(link))
  const target = linkOf(catalog.store, path, link)?.target
  return catalog.has(target) ? linkTo(target, label, place) : label
}

function embedOf(field: string, path: string, place: Place): string {
  const note = place.catalog.note(path)
  const part = partOf(note, field)
  if (!part) return ''
  const ids = headingIds(note.targets.headings, {dialect: {customHeadingIds: true}})
  const heading = note.targets.headings[part.heading ?? -1]
  // Two headings may differ only in letter case, so a name must be seen to find the right one.
  const fragment = [heading?.text, ids[part.heading ?? -1]].find(
    (one) => one && !/[[\]|\\]/.test(one) && note.targets.headingIndex.find(one) === part.heading
  )
  const name = `/${path}`
  const canEmbed =
    (heading ? fragment !== undefined : path !== place.current) &&
    !/[[\]]/.test(name) &&
    parseReference(name)?.name === name
  return canEmbed
    ? `${part.withTitle ? 'full' : 'content'}-inline![[${name}${fragment ? `#${fragment}` : ''}]]`
    : linkTo(path, literal(note.title), place)
}
