import {readMarkup} from '@blocklink/core/internal'
import {decodeHTML} from 'entities'
import type {Parent, RootContent} from 'mdast'
import {formulaHtml} from '../math/render.js'
import type {Settings} from '../options.js'
import {formulaMarks, separator} from './marks.js'
import {element, text} from './nodes.js'

/** Returns the node for a formula that `markSyntax` has turned into code, or undefined for any other node. */
export function formulaNode(node: RootContent, {math, mathJax}: Settings): RootContent | undefined {
  const isBlock = node.type === 'code' && node.lang === 'math'
  const mark = node.type === 'inlineCode' ? node.value[0] : undefined
  const isDisplay = isBlock || mark === formulaMarks.display
  if (!('value' in node) || !(isDisplay || mark === formulaMarks.inline)) return undefined
  const firstLine = isBlock && node.meta ? `${node.meta}\n` : ''
  const tex = isBlock ? firstLine + node.value : node.value.slice(1).replaceAll(separator, '')

  if (math === 'host') {
    // These are the elements that remark-math makes, and that rehype-katex and rehype-mathjax look for.
    const classes = `language-math math-${isDisplay ? 'display' : 'inline'}`
    const code = element('code', {class: classes}, [text(tex)])
    return isBlock ? element('pre', {}, [code]) : code
  }
  const nodes = parseMarkup(formulaHtml(tex, isDisplay, mathJax))
  return isDisplay ? element(isBlock ? 'div' : 'span', {class: 'math-display'}, nodes) : nodes[0]
}

/** Turns well-formed markup into nodes, so that it needs no `allowDangerousHtml` and works in MDX. */
function parseMarkup(html: string): RootContent[] {
  const {tags, endTags} = readMarkup(html)
  const top: RootContent[] = []
  const open = [top]
  let offset = 0
  for (const tag of [...tags, ...endTags].sort((left, right) => left.start - right.start)) {
    const siblings = open.at(-1) ?? top
    if (tag.start > offset) siblings.push(text(decodeHTML(html.slice(offset, tag.start))))
    offset = tag.end
    if (!('attributes' in tag)) {
      open.pop()
      continue
    }
    const attributes = (tag as (typeof tags)[number]).attributes.map(
      ({name, nameStart, start, end}) => [
        html.slice(nameStart, nameStart + name.length),
        decodeHTML(html.slice(start, end))
      ]
    )
    const node = element(tag.name, Object.fromEntries(attributes), [])
    siblings.push(node)
    if (html[tag.end - 2] !== '/') open.push((node as Parent).children)
  }
  return top
}
