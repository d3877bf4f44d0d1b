// Writes the results of a Foam query as one block of Markdown, so that a marker can name them.
import {headingIds, parseReference} from '@blocklink/core/internal'
import type {Catalog} from '../catalog.js'
import type {Context} from '../context.js'
import {frontMatterValue} from '../values/front-matter.js'
import {type Style, toText} from '../values/text.js'
import {Link, Markup, type Value} from '../values/types.js'
import {listMarkdown, tableMarkdown} from '../write/blocks.js'
import {InlineWriter} from '../write/inline.js'
import {literal} from '../write/literal.js'
import {fieldOf, isMarkdownField, partOf} from './fields.js'
import {type Column, parseQuery, readYaml} from './parse.js'
import {runQuery} from './run.js'

/** Foam's fields have their dates as ISO text. */
const style: Style = {
  empty: '',
  date: String,
  stacksLists: false,
  rendersMarkdown: false,
  findsLinks: false
}

export function foamMarkdown(source: string, context: Context, bullet: string): string {
  const query = parseQuery(readYaml(source))
  const {format, columns} = query
  const paths = runQuery(query, context.catalog, context.holder)
  if (format === 'count') return `${paths.length} ${paths.length === 1 ? 'note' : 'notes'}`
  const writer = new InlineWriter(context, style)
  const rows = paths.map((path) =>
    columns.map((column) => writer.cell(cellValue(column, path, context)))
  )
  if (format === 'table')
    return tableMarkdown(
      columns.map(({label}) => literal(label)),
      rows
    )
  const texts = rows.map((cells) => itemText(cells.filter(Boolean))).filter(Boolean)
  return listMarkdown(
    texts.map((text) => ({text})),
    bullet
  )
}

function itemText(cells: string[]): string {
  // An embed is a block, and needs no dot to separate it from the text beside it.
  const gapBefore = (index: number): string =>
    index === 0 ? '' : [index - 1, index].some((at) => cells[at]?.endsWith(']]')) ? ' ' : ' · '
  return cells.map((cell, index) => gapBefore(index) + cell).join('')
}

function cellValue({field, link}: Column, path: string, {catalog, holder}: Context): Value {
  if (isMarkdownField(field) && !link) return embedOf(catalog, field, path, holder)
  const data = isMarkdownField(field) ? undefined : fieldOf(catalog, path, field)
  const value = frontMatterValue(catalog, path, data, () => undefined)
  if (!link) return value
  return Link.to(path, {label: toText(value, style, true).trim() || catalog.note(path).title})
}

function embedOf(catalog: Catalog, field: string, path: string, holder: string): Value {
  const note = catalog.note(path)
  const part = partOf(note, field)
  if (!part) return null
  const ids = headingIds(note.targets.headings, {dialect: {customHeadingIds: true}})
  const heading = note.targets.headings[part.heading ?? -1]
  // Two headings may differ only in letter case, so each name is tested to find the right one.
  const fragment = [heading?.text, ids[part.heading ?? -1]].find(
    (one) => one && !/[[\]|\\]/.test(one) && note.targets.headingIndex.find(one) === part.heading
  )
  const name = `/${path}`
  const canEmbed =
    (heading ? fragment !== undefined : path !== holder) &&
    !/[[\]]/.test(name) &&
    parseReference(name)?.name === name
  const text = `${part.withTitle ? 'full' : 'content'}-inline![[${name}${fragment ? `#${fragment}` : ''}]]`
  return canEmbed
    ? new Markup([{text, isMarkdown: true}], true)
    : Link.to(path, {label: note.title})
}
