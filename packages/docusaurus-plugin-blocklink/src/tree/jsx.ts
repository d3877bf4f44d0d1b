// Creates MDX nodes. MDX compiles their syntax trees, and ignores their text.
import type {RootContent} from 'mdast'

export type Estree = {type: string} & Record<string, unknown>

export const literal = (value: string): Estree => ({type: 'Literal', value})
export const identifier = (name: string): Estree => ({type: 'Identifier', name})

function program(statement: Estree): {estree: Estree} {
  return {estree: {type: 'Program', sourceType: 'module', body: [statement]}}
}

export function defaultImport(name: string, from: string): RootContent {
  const specifiers = [{type: 'ImportDefaultSpecifier', local: identifier(name)}]
  const data = program({
    type: 'ImportDeclaration',
    specifiers,
    attributes: [],
    source: literal(from)
  })
  return {type: 'mdxjsEsm', value: '', data} as unknown as RootContent
}

/** Returns the value of an attribute that is an expression. */
export function attributeValue(expression: Estree): object {
  const data = program({type: 'ExpressionStatement', expression})
  return {type: 'mdxJsxAttributeValueExpression', value: '', data}
}

/** Returns an empty element. An attribute that is `null` has no value. */
export function jsxElement(
  place: 'Flow' | 'Text',
  name: string,
  props: Record<string, string | Estree | null>
): RootContent {
  const attributes = Object.entries(props).map(([name, value]) => ({
    type: 'mdxJsxAttribute',
    name,
    value: value && typeof value === 'object' ? attributeValue(value) : value
  }))
  return {type: `mdxJsx${place}Element`, name, attributes, children: []} as unknown as RootContent
}

/** Returns the name that a property of hast has in JSX. */
export function attributeName(property: string): string {
  return /^(?:data|aria)[A-Z]/.test(property)
    ? property.replace(/[A-Z]/g, '-$&').toLowerCase()
    : property
}
