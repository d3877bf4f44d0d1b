import {candidatesFor} from '../candidates.js'
import {type Expression, evaluate, mapRows, type Scope} from '../expression.js'
import {Mistake} from '../mistake.js'
import {compare, groupBy} from '../values/compare.js'
import {Fields, isTruthy, Link, plain, type Value} from '../values/types.js'
import {type ListItem, listItemsOf} from './list-items.js'
import {pageOf} from './pages.js'
import type {Clause, Query} from './parse.js'
import {notesFrom} from './sources.js'

export interface Row {
  /** The link to the row's note, or the key of its group. */
  id: Value
  fields: Fields
  task?: ListItem | undefined
  /** The rows of a group. */
  members?: Row[]
}

export interface Table {
  head: string[]
  rows: Value[][]
}

/** Returns the rows that are left after all clauses. */
export function rowsOf(query: Query, scope: Scope): Row[] {
  const {context} = scope
  const [first] = query.clauses
  // A task may have fields of its own, so its note says nothing about it.
  const candidates =
    first?.type === 'where' && query.type !== 'task'
      ? candidatesFor(first.expression, scope)
      : undefined
  const rows = notesFrom(query.source, candidates, context).flatMap((path): Row[] => {
    const [id, fields] = [Link.to(path), pageOf(context, path)]
    if (query.type !== 'task') return [{id, fields}]
    const tasks = listItemsOf(context.catalog, path).filter(({status}) => status)
    return tasks.map((task) => ({id, fields: fields.under(task.value), task}))
  })
  return query.clauses.reduce(
    (current, clause) => at(clause.offset, () => apply(clause, current, scope)),
    rows
  )
}

/** Returns the columns of a `LIST` or `TABLE`, after the column that names each row. */
export function tableOf(query: Query, scope: Scope): Table {
  const {columns, clauses} = query
  const showsId = query.showsId || columns.length === 0
  const group = clauses.findLast((clause) => clause.type === 'group')
  const idName = group && 'name' in group ? group.name : 'File'
  const rows = mapRows(rowsOf(query, scope), (row) => [
    [
      ...(showsId ? [row.id] : []),
      ...columns.map(({expression, offset}) => at(offset, () => valueIn(row, expression, scope)))
    ]
  ])
  return {head: [...(showsId ? [idName] : []), ...columns.map(({name}) => name)], rows}
}

function at<T>(offset: number, run: () => T): T {
  try {
    return run()
  } catch (error) {
    throw error instanceof Mistake ? error.at(offset) : error
  }
}

function valueIn({fields}: Row, expression: Expression, scope: Scope): Value {
  const get = (name: string): Value | undefined =>
    name === 'this' ? scope.names.get(name) : name === 'row' ? fields : fields.get(name)
  return evaluate(expression, {...scope, names: new Fields(fields.keys, get)})
}

function apply(clause: Clause, rows: Row[], scope: Scope): Row[] {
  switch (clause.type) {
    case 'where':
      return mapRows(rows, (row) => (isTruthy(valueIn(row, clause.expression, scope)) ? [row] : []))
    case 'limit': {
      const count = plain(evaluate(clause.expression, scope))
      if (typeof count !== 'number' || count < 0)
        throw new Mistake('LIMIT must be a number, 0 or more')
      return rows.slice(0, count)
    }
    case 'flatten':
      return mapRows(rows, (row) => {
        const value = valueIn(row, clause.expression, scope)
        const items = Array.isArray(value) ? value : [value]
        return items.map((item) => ({
          ...row,
          fields: row.fields.under(Fields.of([[clause.name, item]]))
        }))
      })
    case 'group': {
      const keyed = mapRows(rows, (row) => [{row, key: valueIn(row, clause.expression, scope)}])
      return groupBy(keyed, ({key}) => key).map(({key, items}) => {
        const members = items.map(({row}) => row)
        const fields = Fields.of([
          ['key', key],
          ['rows', members.map((row) => row.fields)],
          [clause.name, key]
        ])
        return {id: key, fields, members}
      })
    }
    default: {
      const {keys} = clause
      const keyed = mapRows(rows, (row) => [
        {row, values: keys.map(({expression}) => valueIn(row, expression, scope))}
      ])
      keyed.sort((left, right) =>
        keys.reduce(
          (order, {isDescending}, index) =>
            order ||
            compare(left.values[index] ?? null, right.values[index] ?? null) *
              (isDescending ? -1 : 1),
          0
        )
      )
      return keyed.map(({row}) => row)
    }
  }
}
