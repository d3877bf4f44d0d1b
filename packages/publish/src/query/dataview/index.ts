// Runs Dataview's queries, and writes their results as Markdown.
import type {Context} from '../context.js'
import {evaluate} from '../expression.js'
import type {Value} from '../values/types.js'
import {type Item, listMarkdown, tableMarkdown} from '../write/blocks.js'
import {InlineWriter} from '../write/inline.js'
import {literal} from '../write/literal.js'
import {dataviewScope} from './language.js'
import type {ListItem} from './list-items.js'
import {parseInline, parseQuery} from './parse.js'
import {type Row, rowsOf, tableOf} from './run.js'

export function dataviewBlock(source: string, context: Context, bullet: string): string {
  const query = parseQuery(source)
  const scope = dataviewScope(context)
  const writer = new InlineWriter(context, scope.language.style)
  if (query.type === 'task') return listMarkdown(taskItems(rowsOf(query, scope), writer), bullet)
  const {head, rows} = tableOf(query, scope)
  return query.type === 'table'
    ? tableMarkdown(
        head.map(literal),
        rows.map((values) => values.map((value) => writer.cell(value)))
      )
    : listMarkdown(
        rows.map((values) => listItem(values, writer)),
        bullet
      )
}

/** Returns the value of an inline query. As in Dataview, its names are not the note's fields: those need `this`. */
export function dataviewInline(source: string, context: Context): string {
  const scope = dataviewScope(context)
  return new InlineWriter(context, scope.language.style).write(evaluate(parseInline(source), scope))
}

function listItem([first = null, second]: Value[], writer: InlineWriter): Item {
  const text = writer.write(first)
  if (second === undefined) return {text}
  return Array.isArray(second)
    ? {text: `${text}:`, children: second.map((item) => ({text: writer.write(item)}))}
    : {text: `${text}: ${writer.write(second)}`}
}

/** A task is shown with its children, so a child that is in the result itself is not shown twice. */
function taskItems(rows: Row[], writer: InlineWriter): Item[] {
  const tasks = new Set(rows.map(({task}) => task))
  const isInside = ({parent}: ListItem): boolean =>
    parent !== undefined && (tasks.has(parent) || isInside(parent))
  const itemOf = ({status, shown, children}: ListItem): Item => ({
    text: (status ? `[${status}] ` : '') + writer.write(shown),
    children: children.map(itemOf)
  })
  return rows.flatMap(({id, task, members = []}) => {
    if (task) return isInside(task) ? [] : itemOf(task)
    return {text: `<strong>${writer.write(id)}</strong>`, children: taskItems(members, writer)}
  })
}
