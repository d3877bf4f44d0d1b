// The expressions of Bases are a part of JavaScript's.
import objects from '@jsep-plugin/object'
import patterns from '@jsep-plugin/regex'
import jsep from 'jsep'
import type {Expression} from '../expression.js'
import {Mistake, Unsupported, unknown} from '../mistake.js'
import {Markup} from '../values/types.js'
import {globals} from './functions/globals.js'
import {methodNames} from './functions/methods.js'

const operators: Record<string, string> = {'==': '=', '&&': 'and', '||': 'or'}
const maxLength = 5000

jsep.plugins.register(...([objects, patterns] as unknown as jsep.IPlugin[]))
// In `5.round()` the dot is no decimal point.
jsep.hooks.add('gobble-token', function numberWithMethod(env) {
  const digits = /^\d+(?:\.\d+)?(?=\.[a-z])/i.exec(this.expr.slice(this.index))?.[0]
  if (!digits) return
  this.index += digits.length
  env.node = this.gobbleTokenProperty({type: 'Literal', value: Number(digits)})
})

export function parseExpression(source: string): Expression {
  if (source.length > maxLength) throw new Mistake('An expression is too long')
  try {
    return convert(jsep(source))
  } catch (error) {
    if (error instanceof Mistake) throw error
    throw new Mistake(`"${source}" is no expression: ${(error as Error).message}`)
  }
}

function convert(given: jsep.Expression): Expression {
  const node = given as jsep.CoreExpression
  switch (node.type) {
    case 'Literal':
      return {
        type: 'literal',
        value: typeof node.value === 'string' ? Markup.literal(node.value) : node.value
      }
    case 'Identifier':
      return {type: 'name', name: node.name}
    case 'ThisExpression':
      return {type: 'name', name: 'this'}
    case 'ArrayExpression':
      return {type: 'list', items: node.elements.flatMap((item) => (item ? convert(item) : []))}
    case 'MemberExpression': {
      const key: Expression = node.computed
        ? convert(node.property)
        : {type: 'literal', value: String(node.property.name)}
      return {type: 'member', object: convert(node.object), key}
    }
    case 'UnaryExpression':
      return node.operator === '!'
        ? {type: 'not', operand: convert(node.argument)}
        : binary(node.operator, {type: 'literal', value: 0}, convert(node.argument))
    case 'BinaryExpression':
      return binary(node.operator, convert(node.left), convert(node.right))
    case 'CallExpression':
      return call(node)
    default:
      return object(given)
  }
}

function binary(operator: string, left: Expression, right: Expression): Expression {
  if (!/^(?:[-+*/%<>]|[=!<>]=|&&|\|\|)$/.test(operator))
    throw new Mistake(`There is no operator "${operator}"`)
  return {type: 'binary', operator: operators[operator] ?? operator, left, right}
}

function call({callee, arguments: list}: jsep.CallExpression): Expression {
  const method = callee.type === 'MemberExpression' ? (callee as jsep.MemberExpression) : undefined
  const name = String((method?.property ?? callee).name)
  if (!method && (name === 'icon' || name === 'random'))
    throw new Unsupported(`${name}() is not supported`)
  const known = method ? methodNames : ['if', ...Object.keys(globals)]
  if (!known.includes(name)) throw unknown('function', name, known)
  const args = [...(method ? [method.object] : []), ...list].map(convert)
  return {type: 'call', name, args, isMethod: method !== undefined}
}

function object(node: jsep.Expression): Expression {
  if (node.type !== 'ObjectExpression')
    throw new Error('Expected one value, or an operator between two')
  const properties = node.properties as Array<
    jsep.Expression & Record<'key' | 'value', jsep.Expression>
  >
  return {
    type: 'object',
    keys: properties.map(({key}) => String(key.name ?? key.value)),
    items: properties.map(({value}) => convert(value))
  }
}
