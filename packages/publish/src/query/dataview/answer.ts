// Runs a Dataview query for `blocklink query`.
import {DateTime, Duration} from 'luxon'
import type {Context} from '../context.js'
import {checkTime} from '../limits.js'
import {hasTime} from '../values/dates.js'
import {Fields, Link, plain, type Value} from '../values/types.js'
import {dataviewScope} from './language.js'
import {parseQuery} from './parse.js'
import {type Row, rowsOf, tableOf} from './run.js'

export interface DataviewAnswer {
  type: 'list' | 'table' | 'task'
  columns: string[]
  /** JSON data, in which a link is a path and a date or duration is ISO text. */
  rows: unknown[][]
}

export function dataviewAnswer(source: string, context: Context): DataviewAnswer {
  const query = parseQuery(source)
  const scope = dataviewScope(context)
  const tasksIn = ({id, task, members = []}: Row): Value[][] =>
    task ? [[id, task.status ?? null, task.value.get('text') ?? null]] : members.flatMap(tasksIn)
  const {head, rows} =
    query.type === 'task'
      ? {head: ['File', 'status', 'text'], rows: rowsOf(query, scope).flatMap(tasksIn)}
      : tableOf(query, scope)
  return {
    type: query.type,
    columns: head,
    rows: rows.map((values) => values.map((value) => asData(value, 0)))
  }
}

function asData(given: Value, depth: number): unknown {
  checkTime()
  const value = plain(given)
  if (typeof value === 'function' || depth > 6) return null
  if (value instanceof Link) return value.name
  if (value instanceof DateTime)
    return hasTime(value) ? value.toISO({suppressMilliseconds: true}) : value.toISODate()
  if (value instanceof Duration) return value.toISO()
  if (Array.isArray(value)) return value.map((item) => asData(item, depth + 1))
  if (!(value instanceof Fields)) return value
  return (
    value.path ??
    Object.fromEntries(value.entries().map(([key, one]) => [key, asData(one, depth + 1)]))
  )
}
