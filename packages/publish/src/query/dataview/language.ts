import type {Context} from '../context.js'
import {evaluate, type Scope} from '../expression.js'
import type {Builtin} from '../functions.js'
import {Fields, type Lambda} from '../values/types.js'
import {functions} from './functions/index.js'
import {member, operate} from './operators.js'
import {pageOf} from './pages.js'
import {dataviewStyle} from './style.js'

/** Returns the scope of a Dataview query, in which only `this` has a value. */
export function dataviewScope(context: Context): Scope {
  const {catalog, current} = context
  return {
    context,
    names: Fields.of([['this', current === undefined ? null : pageOf(context, current)]]),
    language: {
      style: dataviewStyle(catalog),
      member,
      operate,
      call: ({name, args}, scope) =>
        (functions[name] ?? callLambda)(
          args.map((one) => evaluate(one, scope)),
          scope,
          name
        )
    }
  }
}

const callLambda: Builtin = ([lambda, ...args]) => (lambda as Lambda)(...args)
