import {type Call, evaluate, type Language, type Scope} from '../expression.js'
import type {Builtin} from '../functions.js'
import {Mistake} from '../mistake.js'
import {hasTime} from '../values/dates.js'
import {isTruthy, type Value} from '../values/types.js'
import {globals} from './functions/globals.js'
import {callMethod} from './functions/methods.js'
import {member, operate} from './operators.js'

export const bases: Language = {
  style: {
    empty: '',
    date: (date) => date.toFormat(hasTime(date) ? 'yyyy-MM-dd HH:mm:ss' : 'yyyy-MM-dd'),
    stacksLists: false,
    rendersMarkdown: false,
    findsLinks: true
  },
  member,
  operate,
  call
}

function call({name, args, isMethod}: Call, scope: Scope): Value {
  if (!isMethod && name === 'if') {
    const [test, yes, no] = args
    if (!test || !yes) throw new Mistake('if() takes a condition and a result')
    const branch = isTruthy(evaluate(test, scope)) ? yes : no
    return branch ? evaluate(branch, scope) : null
  }
  // The argument of these methods is evaluated for each item.
  const hasBody = isMethod && /^(?:filter|map|reduce)$/.test(name)
  const values = args.map((body, index) =>
    evaluate(
      hasBody && index === 1 ? {type: 'lambda', names: ['value', 'index', 'acc'], body} : body,
      scope
    )
  )
  return isMethod
    ? callMethod(name, values, scope)
    : (globals[name] as Builtin)(values, scope, name)
}
