import type {Options, Point} from '@blocklink/core'
import {ensure, type LinkRequest} from '@blocklink/core/internal'
import {
  addAnchorLineRule,
  addWikilinkRule,
  findLinks,
  readTexts,
  rowLines,
  stripMarkers
} from '@blocklink/markdown-it-syntax/internal'
import {addNestingRule} from '@blocklink/note/internal'
import type {Element, Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import createMarkdownIt, {type Env, type MarkdownIt, type Token} from 'markdown-it'
import footnote from 'markdown-it-footnote'
import {
  childrenOf,
  isBlank,
  isTag,
  type Node,
  setChildren,
  textNode,
  verbatim,
  walk
} from './nodes.js'
import type {TreeSource} from './syntax/source.js'

/** The `env` of one parse. */
interface Parse extends Env {
  keepMarkers?: boolean
  texts?: ReturnType<typeof readTexts>
  requests: LinkRequest[]
}

const engines = new Map<string, MarkdownIt>()

/** Parses Markdown with markdown-it into hast, in which wikilinks are already nodes. */
export class MarkdownParser {
  readonly #dialect: Options['dialect']
  readonly #pages = new WeakMap<TreeSource, {env: Parse; byLine: Map<number, Token>}>()

  constructor({dialect}: Options) {
    this.#dialect = dialect
  }

  /** Parses an excerpt and removes its markers. */
  excerpt(markdown: string): {tree: Root; rows: number[]} {
    const md = this.#engine(this.#dialect?.html !== false)
    const env: Parse = {requests: []}
    const tree = toHast(md.render(markdown, env), env)
    return {tree, rows: rowLines(env.texts ?? [])}
  }

  /** Parses lines of the page that its engine mistook for table rows. `starts` has the position of each line. */
  blocks(markdown: string, starts: Point[]): Node[] {
    // The page's engine may not allow raw HTML.
    const md = this.#engine(false)
    const env: Parse = {requests: [], keepMarkers: true}
    const tokens = md.parse(markdown, env)
    for (const request of env.requests) {
      const start = starts[request.line - 1] as Point
      Object.assign(request, {line: start.line, column: request.column + start.column - 1})
    }
    const lines = tokens.flatMap(({level, map, nesting}) =>
      level === 0 && nesting >= 0 && map ? [map] : []
    )
    const nodes = childrenOf(toHast(md.renderer.render(tokens, md.options, env), env)).filter(
      (node) => !isBlank(node)
    )
    for (const [index, [from, to]] of lines.entries()) {
      const [node, start, end] = [nodes[index], starts[from], starts[to - 1]]
      if (node && start && end)
        node.position = {
          start: {line: start.line, column: start.column},
          end: {line: end.line, column: end.column}
        }
    }
    return nodes
  }

  /**
   * Parses the page's paragraph or heading that starts on a line, without its markers. Its tags become `raw`
   * nodes, so the result is undefined if it has tags and `hasRaw` is false.
   */
  phrasing(source: TreeSource, line: number, hasRaw: boolean): Node[] | undefined {
    const md = this.#engine(this.#dialect?.html !== false)
    const page = ensure(this.#pages, source, () => {
      const env: Parse = {requests: []}
      const texts = md.parse(source.text, env).filter(({type}) => type === 'inline')
      return {env, byLine: new Map(texts.map((token) => [(token.map?.[0] ?? -1) + 1, token]))}
    })
    const children = page.byLine.get(line)?.children
    if (!children || children.some(({type}) => type === 'footnote_ref')) return undefined
    const tags = children.filter(({type}) => type === 'html_inline')
    if (tags.length > 0 && !hasRaw) return undefined
    const raw = tags.map(({content}) => content)
    const tokens = children.map((token) =>
      tags.includes(token) ? ({...token, content: '<!---->'} as Token) : token
    )
    const tree = toHast(md.renderer.renderInline(tokens, md.options, page.env), page.env)
    walk(tree, (node) => {
      if (node.type === 'comment') Object.assign(node, {type: 'raw', value: raw.shift()})
    })
    return childrenOf(tree)
  }

  #engine(html: boolean): MarkdownIt {
    const code = this.#dialect?.indentedCode !== false
    const key = `${html} ${code}`
    return ensure(engines, key, () => createEngine(html, code))
  }
}

function createEngine(html: boolean, code: boolean): MarkdownIt {
  const md = createMarkdownIt({html, linkify: true})
    .use(footnote)
    .use(addAnchorLineRule)
    .use(addWikilinkRule)
    .use(addNestingRule)
  md.linkify.set({fuzzyLink: false})
  md.disable(code ? ['footnote_inline'] : ['footnote_inline', 'code'])

  md.core.ruler.after('block', 'blocklink_anchors', (state) => {
    const env = state.env as Parse
    env.texts = readTexts(state.tokens)
    if (!env.keepMarkers) stripMarkers(state)
  })
  md.core.ruler.after('linkify', 'blocklink', (state) => {
    const env = state.env as Parse
    let lines: string[] | undefined
    for (const {request, token} of findLinks(
      env.texts ?? [],
      () => (lines ??= state.src.split('\n')),
      state.env
    )) {
      token.attrSet('data-blocklink', String(env.requests.push(request) - 1))
    }
  })

  const {rules} = md.renderer
  rules.block_link = rules.block_embed = (tokens, index, _options, _env, renderer) =>
    `<span${renderer.renderAttrs(tokens[index] as Token)}></span>`
  // These rules write the same elements as GFM does.
  rules.s_open = () => '<del>'
  rules.s_close = () => '</del>'
  rules.footnote_caption = (tokens, index) => String(Number(tokens[index]?.meta?.id) + 1)
  rules.footnote_block_open = () => '<section data-footnotes class="footnotes">\n<ol>\n'
  return md
}

function toHast(html: string, {requests, keepMarkers}: Parse): Root {
  const tree = fromHtml(html, {fragment: true})
  walk(tree, (node) => {
    if (node.type === 'text' && (!keepMarkers || node.value.includes('[['))) verbatim.add(node)
    if (isTag(node, 'li')) addCheckbox(node)
    if (!('children' in node)) return
    setChildren(
      node,
      childrenOf(node).map((child) => withRequest(child, requests))
    )
  })
  return tree
}

function withRequest(node: Node, requests: LinkRequest[]): Node {
  delete node.position
  if (node.type !== 'element') return node
  const request = requests[Number(node.properties.dataBlocklink)]
  delete node.properties.dataBlocklink
  if (!request) {
    verbatim.add(node)
    return node
  }
  const {line, column, embed} = request
  if (request.type === 'markdown')
    return {...node, position: {start: {line, column}, end: {line, column}}}
  return {
    type: 'wikilink',
    reference: request.reference,
    style: request.style,
    embed,
    line,
    column
  }
}

/** Adds a checkbox to a task item, since markdown-it has no task lists. */
function addCheckbox(item: Element): void {
  const first = childrenOf(item).find((node) => !isBlank(node))
  const parent = isTag(first, 'p') ? first : item
  const [text] = parent.children
  if (text?.type !== 'text' || !/^\[[ xX]\]\s/.test(text.value)) return
  const properties = {type: 'checkbox', checked: text.value[1] !== ' ', disabled: true}
  parent.children.splice(
    0,
    1,
    {type: 'element', tagName: 'input', properties, children: []},
    textNode(text.value.slice(3))
  )
  item.properties.className = ['task-list-item']
}
