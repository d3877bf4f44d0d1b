// MDX nodes. MDX compiles their syntax trees, and ignores their text.
import type {RootContent} from 'mdast'

const literal = (value: string): object => ({type: 'Literal', value})
const identifier = (name: string): object => ({type: 'Identifier', name})
const call = (callee: object, ...args: object[]): object => ({
  type: 'CallExpression',
  callee,
  arguments: args
})

function nodeOf(type: string, statement: object): RootContent {
  const estree = {type: 'Program', sourceType: 'module', body: [statement]}
  return {type, value: '', data: {estree}} as RootContent
}

function expressionNode(expression: object): RootContent {
  return nodeOf('mdxFlowExpression', {type: 'ExpressionStatement', expression})
}

/** `import 'source'` */
export function importOf(source: string): RootContent {
  return nodeOf('mdxjsEsm', {
    type: 'ImportDeclaration',
    specifiers: [],
    attributes: [],
    source: literal(source)
  })
}

/** `{console.warn(message)}`, which renders nothing. */
export function warning(message: string): RootContent {
  const callee = {
    type: 'MemberExpression',
    object: identifier('console'),
    property: identifier('warn')
  }
  return expressionNode(call(callee, literal(message)))
}

/** `{(() => {throw Error(message)})()}` */
export function failure(message: string): RootContent {
  const statement = {type: 'ThrowStatement', argument: call(identifier('Error'), literal(message))}
  const body = {type: 'BlockStatement', body: [statement]}
  return expressionNode(call({type: 'ArrowFunctionExpression', params: [], body}))
}
