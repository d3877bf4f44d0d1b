// A note's list items and tasks, as `file.lists` and `file.tasks` have them.

import {countWhile, headingTitle, splice} from '@blocklink/core/internal'
import type {Text, TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {type Outline, tagsAmong, withoutCode} from '@blocklink/note/internal'
import type {Catalog} from '../catalog.js'
import {parseDate} from '../values/dates.js'
import {pathInVault} from '../values/files.js'
import {linksInText, portableText} from '../values/links.js'
import {Fields, Link, Markup, type Value} from '../values/types.js'
import {bracketedFields, fieldSplices} from './field-syntax.js'
import {type Entry, fieldsIn, objectOf} from './inline-fields.js'
import {spelledOut} from './style.js'

export interface ListItem {
  /** The character in a task's box. Undefined if the item is no task. */
  status: string | undefined
  /** The item's Markdown, with its fields as a page shows them. */
  shown: Markup
  parent: ListItem | undefined
  children: ListItem[]
  value: Fields
}

const box = /^\[(.)\](?:\s+|$)/u
const shorthands = {due: '📅📆🗓', completion: '✅', created: '➕', start: '🛫', scheduled: '⏳⌛'}

/** Returns the list item that a text opens, if it opens one. */
export function itemOf(outline: Outline, text: Text): TokenBlock | undefined {
  const block = outline.blockAt(text.end)
  return block?.kind === 'paragraph' && !block.previous && block.parent?.kind === 'item'
    ? block.parent
    : undefined
}

export function isTask(outline: Outline, text: Text): boolean {
  return box.test(text.inline.content) && itemOf(outline, text) !== undefined
}

export function listItemsOf(catalog: Catalog, path: string): ListItem[] {
  return catalog.load('list items', path, () => {
    if (!catalog.has(path)) return []
    const outline = catalog.note(path).borrow()
    const items = new Map<TokenBlock, ListItem>()
    const ids = new Map(Array.from(outline.named, ([id, block]) => [block, id]))
    for (const text of outline.texts) {
      const block = itemOf(outline, text)
      if (!block || !outline.isRendered(block)) continue
      const above = block.parent?.parent
      const parent = above && items.get(above)
      const item = readItem({catalog, path, outline, text, block, id: ids.get(block)}, parent)
      parent?.children.push(item)
      items.set(block, item)
    }
    return [...items.values()]
  })
}

interface ItemPosition {
  catalog: Catalog
  path: string
  outline: Outline
  text: Text
  block: TokenBlock
  id: string | undefined
}

function readItem(
  {catalog, path, outline, text, block, id}: ItemPosition,
  parent: ListItem | undefined
): ListItem {
  const {content} = text.inline
  const status = box.exec(content)?.[1]
  const written = content.replace(box, '')
  // A footnote's definition stays behind in the item's own note.
  const words = portableText(catalog, written.replace(/\[\^[^\s\]]+\]/g, ''), path)
  const fields = [
    ...fieldsIn(catalog, path, outline, text),
    ...(status ? shorthandsIn(written) : [])
  ]
  const {headings} = outline
  const heading = headings[countWhile(headings, (one) => one.block.line < block.line) - 1]
  const section = Link.to(path, {fragment: heading && headingTitle(heading.text)})
  const children: ListItem[] = []
  const line = block.line - 1
  const shown = new Markup([{text: withFieldsShown(catalog, outline, words), isMarkdown: true}])

  const implicit: Record<string, Value> = {
    text: new Markup([{text: words, isMarkdown: true}], false, shown),
    visual: words,
    line,
    lineCount: text.end - line,
    path: pathInVault(catalog, path),
    section,
    header: section,
    link: id ? Link.to(path, {fragment: `^${id}`}) : section,
    tags: content.includes('#')
      ? tagsAmong(outline.parseInline(content)).map(({name}) => `#${name}`)
      : [],
    outlinks: linksInText(catalog, written, path).map(({link}) => link),
    task: status !== undefined,
    annotated: fields.length > 0,
    parent: parent?.value.get('line') ?? null,
    blockId: id ?? null,
    position: Fields.of([
      ['start', Fields.of([['line', line]])],
      ['end', Fields.of([['line', text.end - 1]])]
    ]),
    ...(status !== undefined && {status, checked: status !== ' ', completed: isDone(status)})
  }
  const nested = {
    children: () => children.map((child) => child.value),
    subtasks: () => children.map((child) => child.value),
    ...(status !== undefined && {fullyCompleted: () => isFullyDone(item)})
  }
  const value = objectOf(fields)
    .under(Fields.of(Object.entries(implicit)))
    .under(Fields.lazy(nested, undefined))
  const item: ListItem = {status, shown, parent, children, value}
  return item
}

function shorthandsIn(text: string): Entry[] {
  return Object.entries(shorthands).flatMap(([key, signs]): Entry[] => {
    const date = parseDate(
      new RegExp(`[${signs}]\uFE0F?\\s*(\\d{4}-\\d\\d-\\d\\d)`, 'u').exec(text)?.[1] ?? ''
    )
    return date ? [[key, date]] : []
  })
}

function withFieldsShown(catalog: Catalog, outline: Outline, text: string): string {
  const fields = text.includes('::') ? bracketedFields(withoutCode(text, outline), true) : []
  return splice(
    text,
    fields.flatMap((field) =>
      fieldSplices(field, spelledOut(catalog, text.slice(field.value.start, field.value.end)))
    )
  )
}

function isDone(status: string | undefined): boolean {
  return status === 'x' || status === 'X'
}

function isFullyDone({status, children}: ListItem): boolean {
  return (status === undefined || isDone(status)) && children.every(isFullyDone)
}
