// Adds code to a compiled page. As nodes of the Markdown tree, it would make plugins such as rehype-raw fail.

/** What the remark plugin asks for, as `file.data.blocklinkCode`. */
export interface PageCode {
  /** Modules to import for their side effects. */
  imports?: string[]
  /** A message to log, or to throw, when the page is rendered. */
  report?: {message: string; isFatal: boolean}
}

interface Statement {
  id?: {name: string} | null
  body?: {body: object[]}
}

const literal = (value: string): object => ({type: 'Literal', value})
const identifier = (name: string): object => ({type: 'Identifier', name})
const consoleWarn = {
  type: 'MemberExpression',
  object: identifier('console'),
  property: identifier('warn')
}

export default function recmaSite() {
  return ({body}: {body: object[]}, file: {data: {blocklinkCode?: PageCode}}): undefined => {
    const {imports = [], report} = file.data.blocklinkCode ?? {}
    for (const source of imports)
      body.push({
        type: 'ImportDeclaration',
        specifiers: [],
        attributes: [],
        source: literal(source)
      })
    if (!report) return

    const callee = report.isFatal ? identifier('Error') : consoleWarn
    const call = {type: 'CallExpression', callee, arguments: [literal(report.message)]}
    const content = (body as Statement[]).find(({id}) => id?.name === '_createMdxContent')
    content?.body?.body.unshift(
      report.isFatal
        ? {type: 'ThrowStatement', argument: call}
        : {type: 'ExpressionStatement', expression: call}
    )
  }
}
