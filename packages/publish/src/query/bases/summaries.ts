import {DateTime, Duration} from 'luxon'
import {evaluate, type Scope, withNames} from '../expression.js'
import {round} from '../functions.js'
import {unknown} from '../mistake.js'
import {compare, unique} from '../values/compare.js'
import type {Value} from '../values/types.js'
import type {Base} from './base.js'
import {isEmpty, statistic} from './functions/methods.js'

const datesIn = (values: Value[]): DateTime[] =>
  values.filter((value) => value instanceof DateTime).sort((left, right) => compare(left, right))
const count =
  (test: (value: Value) => boolean) =>
  (values: Value[]): number =>
    values.filter(test).length
const rounded =
  (name: string) =>
  (values: Value[]): Value => {
    const result = statistic(name, values)
    return result === null ? null : round(result, 2)
  }

const summaries: Record<string, (values: Value[]) => Value> = {
  Average: rounded('mean'),
  Min: (values) => statistic('min', values),
  Max: (values) => statistic('max', values),
  Sum: rounded('sum'),
  Median: (values) => statistic('median', values),
  Stddev: rounded('stddev'),
  Range(values) {
    const dates = datesIn(values)
    if (dates.length > 0) return Duration.fromMillis(Number(dates.at(-1)) - Number(dates[0]))
    const most = statistic('max', values)
    return most === null ? null : round(most - Number(statistic('min', values)), 10)
  },
  Earliest: (values) => datesIn(values)[0] ?? null,
  Latest: (values) => datesIn(values).at(-1) ?? null,
  Checked: count((value) => value === true),
  Unchecked: count((value) => value === false),
  Empty: count(isEmpty),
  Filled: count((value) => !isEmpty(value)),
  Unique: (values) => unique(values.filter((value) => !isEmpty(value))).length
}

/** Returns a summary of a column's values. It is one of the base's own, or a standard one. */
export function summarize(base: Base, name: string, values: Value[], scope: Scope): Value {
  const own = base.summary(name)
  if (own) return evaluate(own, withNames(scope, [['values', values]]))
  if (!Object.hasOwn(summaries, name))
    throw unknown('summary', name, Object.keys(summaries)).at(base.offsetOf(name))
  return summaries[name]?.(values) ?? null
}
