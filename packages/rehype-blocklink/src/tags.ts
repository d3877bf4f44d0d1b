import type {BlockKind} from '@blocklink/core/internal'
import type {Element} from 'hast'
import {classesOf, type Node} from './nodes.js'

const tagsByKind: Partial<Record<BlockKind, string>> = {
  paragraph: 'p',
  heading: 'h1 h2 h3 h4 h5 h6',
  list: 'ol ul',
  item: 'li',
  quote: 'blockquote',
  table: 'table',
  code: 'pre',
  hidden: 'head',
  other:
    'address article aside body caption center dd details dialog div dl dt fieldset figcaption ' +
    'figure footer form header hgroup hr html legend main menu nav search section summary ' +
    'tbody td tfoot th thead tr'
}

const kinds = new Map(
  Object.entries(tagsByKind).flatMap(([kind, tags]) =>
    tags.split(' ').map((tag) => [tag, kind as BlockKind])
  )
)

/** The kind of block that an element is, unless it is phrasing. */
export function kindOf(node: Node): BlockKind | undefined {
  return node.type === 'element' ? kinds.get(node.tagName) : undefined
}

const opaqueTags =
  /^(?:code|head|iframe|math|mjx-container|noscript|pre|samp|script|select|style|svg|template|textarea|title|xmp)$/
const opaqueClasses =
  /^(?:blocklink-(?:embed|missing|missing-fragment)|katex(?:-display|-error)?|math(?:-inline|-display)?|MathJax|mermaid)$/

/** Whether an element's text is not prose, or is the finished work of an earlier run. */
export function isOpaque(element: Element): boolean {
  return (
    opaqueTags.test(element.tagName) || classesOf(element).some((name) => opaqueClasses.test(name))
  )
}

/** Whether an element is display math, which KaTeX and MathJax write as phrasing. */
export function isDisplayMath(node: Node): boolean {
  if (node.type !== 'element') return false
  return (
    classesOf(node).includes('katex-display') ||
    (isOpaque(node) && /^(?:true|block)$/.test(String(node.properties.display)))
  )
}

/** 1 for unparsed HTML that opens an opaque element, -1 for that which closes one, else 0. */
export function opaqueStep(html: string): number {
  const [, slash, name = ''] = /^<(\/?)([a-z-]+)(?:\s[^<>]*)?(?<!\/)>$/i.exec(html) ?? []
  return opaqueTags.test(name.toLowerCase()) ? (slash ? -1 : 1) : 0
}

/** Whether an element holds the list of footnotes, in the markup of GFM, markdown-it or Hugo. */
export function isFootnotes(node: Node): boolean {
  return (
    node.type === 'element' &&
    ('dataFootnotes' in node.properties || classesOf(node).includes('footnotes'))
  )
}

/** Whether an element is a footnote's call, or its way back. */
export function isFootnoteLink(node: Node | undefined): boolean {
  if (node?.type !== 'element' || node.tagName !== 'a') return false
  const {properties} = node
  return (
    'dataFootnoteRef' in properties ||
    'dataFootnoteBackref' in properties ||
    /^#(?:user-content-)?fn(?:ref)?[-:\d]/.test(String(properties.href))
  )
}

export function isBackLink(node: Node | undefined): boolean {
  return isFootnoteLink(node) && /fnref/.test(String((node as Element).properties.href))
}
