import {ensure} from '@blocklink/core/internal'
import type {NoteFile, Passage} from '@blocklink/linker/internal'
import type {Root, RootContent} from 'mdast'
import {type Move, print, tokenize, variableOfTag, variablesOf} from './code.js'
import {isElement, type MdxNode, mdxNodesOf, unravel} from './nodes.js'
import {rebase} from './rebase.js'
import {type Import, namesOf, printImport, readStatements, type Statement} from './statements.js'

/** The imports and exports of an embedded note, and which of them the page has received. */
interface Module {
  statements: Statement[]
  byName: Map<string, Statement>
  carried: Set<Statement>
  /** Maps each top-level name of the note to its name on the page. */
  names: Map<string, string>
}

/**
 * Manages the top-level names of an MDX page. An embed adds the imports and declarations that its code uses,
 * each once, and renames those whose names the page already uses.
 */
export class Scope {
  readonly #page: Root
  readonly #parse: (markdown: string) => Root
  readonly #modules = new Map<NoteFile, Module>()
  /** Every name that the page or an embed has used. */
  readonly #taken = new Set<string>()
  /** Maps the text of an import statement to the name that it has on the page. */
  readonly #imports = new Map<string, string>()
  readonly #added: RootContent[] = []
  #started = false

  constructor(page: Root, parse: (markdown: string) => Root) {
    this.#page = page
    this.#parse = parse
  }

  /** The statements to add to the page. */
  get added(): readonly RootContent[] {
    return this.#added
  }

  /** Adds what an excerpt's code needs to the page, and renames its variables to match. */
  adopt(tree: Root, passage: Passage): void {
    const {embedding} = passage
    const nodes = /[<{]|^(?:im|ex)port\b/m.test(passage.markdown) ? mdxNodesOf(tree) : []
    if (!embedding || nodes.length === 0) return

    if (passage.path !== passage.page.path && !embedding.excerpt.converted) {
      const content = nodes.filter(({type}) => type !== 'mdxjsEsm')
      const used = content.flatMap(variablesIn)
      const move = this.#carry(embedding.excerpt.note, used, passage)
      for (const name of used) this.#taken.add(move.rename(name))
      for (const node of content) this.#rewrite(node, move)
    }
    // MDX marks the elements that an author wrote, so that `components` does not replace them.
    for (const node of nodes.filter(isElement)) node.data = {...node.data, _mdxExplicitJsx: true}
    if (!embedding.phrase) unravel(tree)
  }

  #start(): void {
    if (this.#started) return
    this.#started = true
    for (const node of mdxNodesOf(this.#page)) {
      for (const name of variablesIn(node)) this.#taken.add(name)
    }
    for (const statement of statementsOf(this.#page)) {
      for (const name of namesOf(statement)) this.#taken.add(name)
      if ('imported' in statement) this.#imports.set(printImport(statement), statement.name ?? '')
    }
  }

  #moduleOf(note: NoteFile): Module {
    return ensure(this.#modules, note, () => {
      // Only the host's parser knows where a statement ends.
      const hasAny = /^(?:im|ex)port\b/m.test(note.body)
      const statements = hasAny ? statementsOf(this.#parse(`\n${note.body}`)) : []
      const byName = new Map(statements.flatMap((one) => namesOf(one).map((name) => [name, one])))
      return {statements, byName, carried: new Set(), names: new Map()}
    })
  }

  /** Adds the statements of a note that declare some names, and the statements that those depend on. */
  #carry(note: NoteFile, used: string[], passage: Passage): Move {
    this.#start()
    const {statements, byName, carried, names} = this.#moduleOf(note)
    const move: Move = {
      rename: (name) => names.get(name) ?? name,
      rebase: (specifier) => rebase(specifier, passage)
    }

    const wanted = new Set(used)
    const needed = new Set(statements.filter((statement) => namesOf(statement).length === 0))
    for (const name of wanted) {
      const statement = byName.get(name)
      if (!statement || carried.has(statement) || needed.has(statement)) continue
      needed.add(statement)
      if ('tokens' in statement) for (const next of variablesOf(statement.tokens)) wanted.add(next)
    }

    const fresh = statements.filter((statement) => needed.has(statement))
    for (const statement of fresh) {
      carried.add(statement)
      if ('names' in statement) {
        for (const name of statement.names) names.set(name, this.#claim(name, note))
      } else {
        const name = this.#import({...statement, specifier: move.rebase(statement.specifier)}, note)
        if (statement.name) names.set(statement.name, name)
      }
    }
    for (const statement of fresh) {
      if ('tokens' in statement)
        this.#add(print(statement.tokens, move).slice(statement.tokens[0]?.lead.length))
    }
    return move
  }

  #import(statement: Import, note: NoteFile): string {
    const key = printImport(statement)
    let name = this.#imports.get(key)
    if (name === undefined) {
      name = statement.name ? this.#claim(statement.name, note) : ''
      this.#imports.set(key, name)
      this.#add(printImport({...statement, name}))
    }
    return name
  }

  #claim(wish: string, note: NoteFile): string {
    let name = wish
    for (
      let count = 2;
      this.#taken.has(name) || (name !== wish && note.body.includes(name));
      count++
    ) {
      name = `${wish}_${count}`
    }
    this.#taken.add(name)
    return name
  }

  #add(code: string): void {
    this.#added.push(...this.#parse(code).children)
  }

  #rewrite(node: MdxNode, move: Move): void {
    if (isElement(node)) {
      const variable = variableOfTag(node.name ?? '')
      if (variable) node.name = move.rename(variable) + node.name?.slice(variable.length)
      return
    }
    const tokens = tokenize(String(node.value))
    const value = print(tokens, move)
    if (value === print(tokens)) return

    // If the parser has attached a syntax tree to the code, the compiler uses that tree and ignores the text.
    const isSpread = node.type === 'mdxJsxExpressionAttribute'
    const parsed = mdxNodesOf(this.#parse(isSpread ? `<a {${value}} />` : `{${value}}`)).at(-1)
    node.value = value
    if (parsed?.data) node.data = parsed.data
  }
}

function statementsOf(tree: Root): Statement[] {
  return (tree.children as MdxNode[]).flatMap(({type, value}) =>
    type === 'mdxjsEsm' ? readStatements(String(value)) : []
  )
}

function variablesIn(node: MdxNode): string[] {
  if (!isElement(node)) return variablesOf(tokenize(String(node.value)))
  const variable = variableOfTag(node.name ?? '')
  return variable ? [variable] : []
}
