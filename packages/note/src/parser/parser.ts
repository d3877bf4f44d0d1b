import type {Dialect} from '@blocklink/core'
import {addAnchorLineRule, addWikilinkRule} from '@blocklink/markdown-it-syntax/internal'
import type {MarkdownIt} from 'markdown-it'
import {createMarkdownIt, footnote} from '#libraries'
import type {Syntax} from '../conventions.js'
import {useFastStates, useFastText} from './fast-states.js'
import {addContainerRule, addJsxRule, addMathBlockRule} from './host-blocks.js'
import {addMathRule} from './math.js'
import {addScriptRule} from './mdx-script.js'
import {addNestingRule} from './nesting.js'

/** All that parsers differ in. */
type Grammar = Record<'mdx' | 'html' | 'code' | 'math' | 'mathFences' | 'containers', boolean>

const parsers = new Map<number, MarkdownIt>()
const grammars = new WeakMap<MarkdownIt, Grammar>()

/** The parser for a note's outline. Its block pass costs a fiftieth of a remark render. */
export function parserFor(path: string, syntax: Syntax = {}): MarkdownIt {
  const mdx = isMdx(path, syntax)
  const grammar = {
    mdx,
    html: !mdx && syntax.html !== false,
    code: !mdx && syntax.indentedCode !== false,
    math: syntax.math === true,
    mathFences: syntax.mathFences !== false,
    containers: syntax.containers !== false
  }
  let key = 0
  for (const isOn of Object.values(grammar)) key = key * 2 + Number(isOn)
  let md = parsers.get(key)
  if (!md) {
    md = createParser(grammar)
    parsers.set(key, md)
  }
  return md
}

export function grammarOf(md: MarkdownIt): Grammar {
  return grammars.get(md) as Grammar
}

export function createParser(grammar: Grammar): MarkdownIt {
  const md = createMarkdownIt({html: grammar.html})
    .use(footnote)
    .use(addAnchorLineRule)
    .use(addWikilinkRule)
    .use(addNestingRule)
    .use(useFastStates)
    .use(useFastText)
  if (grammar.mathFences) addMathBlockRule(md)
  if (grammar.containers) addContainerRule(md)
  if (grammar.math) addMathRule(md)
  if (grammar.mdx) md.use(addJsxRule).use(addScriptRule)
  if (!grammar.code) md.disable('code')
  // URLs are only looked up here, never rendered.
  md.normalizeLink = md.normalizeLinkText = (url) => url
  md.validateLink = () => true
  grammars.set(md, grammar)
  return md
}

export function isMdx(path: string, dialect: Dialect | undefined): boolean {
  return dialect?.mdx === true || /\.mdx$/i.test(path)
}
