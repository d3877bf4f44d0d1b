import {ensure} from '@blocklink/core/internal'
import {isMdx, type Syntax} from '@blocklink/linker/internal'
import {addAnchorLineRule, addWikilinkRule} from '@blocklink/markdown-it-syntax/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import footnote from 'markdown-it-footnote'
import {useFastStates, useFastText} from './fast-states.js'
import {addContainerRule, addJsxRule, addMathBlockRule} from './host-blocks.js'
import {addMathRule} from './math.js'
import {addScriptRule} from './mdx-script.js'
import {addNestingRule} from './nesting.js'

/** The settings in which the outline's parsers differ. */
type Grammar = Record<'mdx' | 'html' | 'code' | 'math' | 'mathFences', boolean>

const parsers = new Map<number, MarkdownIt>()
const grammars = new WeakMap<MarkdownIt, Grammar>()

/** Returns the parser for a note's outline. */
export function parserFor(path: string, syntax: Syntax = {}): MarkdownIt {
  const mdx = isMdx(path, syntax)
  const grammar = {
    mdx,
    html: !mdx && syntax.html !== false,
    code: !mdx && syntax.indentedCode !== false,
    math: syntax.math === true,
    mathFences: syntax.mathFences !== false
  }
  let key = 0
  for (const isOn of Object.values(grammar)) key = key * 2 + Number(isOn)
  return ensure(parsers, key, () => createParser(grammar))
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
  addContainerRule(md)
  if (grammar.math) addMathRule(md)
  if (grammar.mdx) md.use(addJsxRule).use(addScriptRule)
  if (!grammar.code) md.disable('code')
  // URLs are only looked up here, never rendered.
  md.normalizeLink = md.normalizeLinkText = (url) => url
  md.validateLink = () => true
  grammars.set(md, grammar)
  return md
}
