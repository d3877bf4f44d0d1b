import type {Dialect} from '@blocklink/core'
import {addAnchorLineRule, addWikilinkRule} from '@blocklink/markdown-it-syntax/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import footnote from 'markdown-it-footnote'
import {useFastStates} from './fast-states.js'
import {addFenceRules, addJsxRule} from './host-blocks.js'
import {addMathRule} from './math.js'
import {addScriptRule} from './mdx-script.js'

const parsers = new Map<string, MarkdownIt>()

/** The parser for a note's outline. Its block pass costs a fiftieth of a remark render. */
export function parserFor(path: string, dialect: Dialect = {}): MarkdownIt {
  const mdx = isMdx(path, dialect)
  const html = !mdx && dialect.html !== false
  const code = !mdx && dialect.indentedCode !== false
  const key = `${mdx} ${html} ${code} ${dialect.math}`

  let md = parsers.get(key)
  if (!md) {
    md = createMarkdownIt({html}).use(footnote).use(addAnchorLineRule).use(addWikilinkRule)
    useFastStates(md)
    addFenceRules(md)
    if (dialect.math) addMathRule(md)
    if (mdx) md.use(addJsxRule).use(addScriptRule)
    if (!code) md.disable('code')
    // URLs are only looked up here, never rendered.
    md.normalizeLink = (url) => url
    md.validateLink = () => true
    parsers.set(key, md)
  }
  return md
}

export function isMdx(path: string, dialect: Dialect | undefined): boolean {
  return dialect?.mdx === true || /\.mdx$/i.test(path)
}
