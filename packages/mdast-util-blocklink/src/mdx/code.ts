// The JavaScript in MDX, read by its tokens: Sätteri gives no syntax tree, and a parser is large.
import jsTokens from 'js-tokens'

export interface Token {
  type: string
  value: string
  /** The white space and comments before it. */
  lead: string
  /** How many brackets are open around it. */
  depth: number
  /** `shorthand` is a variable that is its own key, as in `{a}`; `specifier` names a module. */
  role?: 'variable' | 'shorthand' | 'specifier' | undefined
}

/** What moving code to another file changes. */
export interface Move {
  rename(name: string): string
  rebase(specifier: string): string
}

const blank = /^(?:WhiteSpace|LineTerminatorSequence)$|Comment$/
/** After these a `{` opens an object or a pattern, and not a block. */
const beforeObject = /^(?:[([,:?=!]|[|&?]{2}=?|\.{3}|return|const|let|var|yield|await|in|of|)$/

export function tokenize(code: string): Token[] {
  const tokens: Token[] = []
  let lead = ''
  // In brackets, a leading `<` or `{` is read as an expression's.
  for (const {type, value} of jsTokens(`(${code}\n)`, {jsx: true})) {
    if (blank.test(type)) {
      lead += value
    } else {
      tokens.push({type, value, lead, depth: 0})
      lead = ''
    }
  }
  return assignRoles(tokens.slice(1, -1))
}

function assignRoles(tokens: Token[]): Token[] {
  /** For each open bracket, whether it is an object's. */
  const open: boolean[] = []
  for (const [index, token] of tokens.entries()) {
    const {type, value} = token
    const previous = tokens[index - 1]
    const bracket = type.endsWith('Punctuator') ? value : ''
    if (/^[)\]}]$/.test(bracket) || type === 'TemplateTail') open.pop()
    token.depth = open.length
    token.role = roleOf(tokens, index, open.at(-1) === true)
    if (/^[([{]$/.test(bracket) || type === 'TemplateHead') {
      const inValue = previous?.type === 'JSXPunctuator' || beforeObject.test(previous?.value ?? '')
      open.push(type === 'Punctuator' && value === '{' && inValue)
    }
  }
  return tokens
}

function roleOf(tokens: Token[], index: number, inObject: boolean): Token['role'] {
  const at = (offset: number): string => tokens[index + offset]?.value ?? ''
  switch (tokens[index]?.type) {
    case 'IdentifierName':
      if (at(-1) === '.' || at(-1) === '?.') return undefined
      if (!inObject || (at(-1) !== '{' && at(-1) !== ',')) return 'variable'
      return /^[,}=]$/.test(at(1)) ? 'shorthand' : undefined
    case 'JSXIdentifier': {
      const isTag = at(-1) === '<' || (at(-1) === '/' && at(-2) === '<')
      return isTag && variableOfTag(at(0) + at(1).replace(/^[^.].*/s, '')) ? 'variable' : undefined
    }
    case 'StringLiteral':
    case 'NoSubstitutionTemplate':
    case 'TemplateHead': {
      const loads = at(-2) === 'require' || at(-2) === 'import'
      const locates = at(-2) === 'URL' && at(2) === 'import'
      return at(-1) === '(' && (loads || locates) ? 'specifier' : undefined
    }
    default:
      return undefined
  }
}

/** The variable behind `<Chart>` or `<charts.Bar>`. `<chart>` has none. */
export function variableOfTag(name: string): string | undefined {
  return /^[a-z][^.]*$|[-:]/.test(name) ? undefined : name.split('.')[0]
}

export function variablesOf(tokens: Token[]): string[] {
  return tokens
    .filter(({role}) => role === 'variable' || role === 'shorthand')
    .map(({value}) => value)
}

/** Write tokens as code for their new place. */
export function print(tokens: Token[], move?: Move): string {
  return tokens.map((token) => token.lead + (move ? moved(token, move) : token.value)).join('')
}

function moved({role, value}: Token, {rename, rebase}: Move): string {
  if (!role) return value
  if (role === 'specifier') return value[0] + rebase(value.slice(1))
  const name = rename(value)
  return role === 'shorthand' && name !== value ? `${value}: ${name}` : name
}
