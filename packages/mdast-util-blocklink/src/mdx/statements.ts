import {print, type Token, tokenize} from './code.js'

/** One name that is imported. Without a `name`, the module is imported for its effects. */
export interface Import {
  name: string | undefined
  /** `default`, `*`, or the name of an export. */
  imported: string
  /** Without its quotes. */
  specifier: string
  /** Such as `with {type: 'json'}`. */
  attributes: string
}

/** An `export const`, `export function` or `export class`. */
export interface Declaration {
  names: string[]
  tokens: Token[]
}

export type Statement = Import | Declaration

/** Read the `import`s and `export`s of MDX. Exports that declare nothing are left out. */
export function readStatements(code: string): Statement[] {
  const tokens = tokenize(code)
  const groups: Token[][] = []
  for (const [index, token] of tokens.entries()) {
    const isKeyword = token.role === 'variable' && /^(?:im|ex)port$/.test(token.value)
    const isCall = /^[(.]$/.test(tokens[index + 1]?.value ?? '')
    if (token.depth === 0 && isKeyword && !isCall) groups.push([])
    groups.at(-1)?.push(token)
  }
  return groups.flatMap((group): Statement[] => {
    if (group[0]?.value === 'import') return readImport(group)
    const names = declaredNames(group)
    return names.length > 0 ? [{names, tokens: group}] : []
  })
}

export function namesOf(statement: Statement): string[] {
  if ('names' in statement) return statement.names
  return statement.name ? [statement.name] : []
}

export function printImport({name, imported, specifier, attributes}: Import): string {
  const quote = specifier.includes("'") ? '"' : "'"
  const from = quote + specifier + quote + attributes
  if (!name) return `import ${from}`
  if (imported === 'default') return `import ${name} from ${from}`
  const clause = imported === name ? name : `${imported} as ${name}`
  return `import ${imported === '*' ? clause : `{${clause}}`} from ${from}`
}

function readImport(tokens: Token[]): Import[] {
  const end = tokens.findIndex(({type, depth}) => type === 'StringLiteral' && depth === 0)
  const specifier = tokens[end]?.value.slice(1, -1) ?? ''
  const attributes = print(tokens.slice(end + 1)).replace(/\s*;$/, '')
  if (end === 1) return [{name: undefined, imported: '', specifier, attributes}]

  const clause = tokens.slice(1, end - 1)
  return clause.flatMap(({type, value: name, depth}, index) => {
    if (type !== 'IdentifierName' || !/^[,}]$/.test(clause[index + 1]?.value ?? ',')) return []
    const original = clause[index - 1]?.value === 'as' ? clause[index - 2]?.value : undefined
    return [{name, imported: original ?? (depth > 0 ? name : 'default'), specifier, attributes}]
  })
}

function declaredNames([, keyword, ...rest]: Token[]): string[] {
  if (/^(?:async|function|class)$/.test(keyword?.value ?? '')) {
    const name = rest.find(({value}) => value !== 'function' && value !== '*')
    return name ? [name.value] : []
  }
  if (!/^(?:const|let|var)$/.test(keyword?.value ?? '')) return []

  const names = []
  /** The depth of the `=` whose value is being passed over. */
  let valueAt = Infinity
  for (const {type, value, depth, role} of rest) {
    const mark = type === 'Punctuator' ? value : ''
    if (depth < valueAt || (depth === valueAt && mark === ',')) valueAt = Infinity
    if (valueAt !== Infinity) continue
    if (mark === '=') valueAt = depth
    else if (role) names.push(value)
  }
  return names
}
