import {fromHtml} from 'hast-util-from-html'
import {selectAll} from 'hast-util-select'
import {toString as textContent} from 'hast-util-to-string'

export const squeeze = (text) => String(text).replace(/\s+/g, '')

/** Parse as a browser does, and give each element its `parent`. */
export function parse(html, fragment = true) {
  const tree = fromHtml(html, {fragment})
  for (const node of [tree, ...selectAll('*', tree)]) {
    for (const child of node.children) Object.defineProperty(child, 'parent', {value: node})
  }
  return tree
}

export const textOf = (node) => squeeze(textContent(node))

const hasClass = (node, name) => node.properties?.className?.includes(name)

/** The block that an element with an id stands for. */
export function blockOf(node) {
  const elements = (parent) => parent.children.filter(({type}) => type === 'element')
  if (node.tagName === 'span' && node.children.length === 0) return node.parent
  if (!hasClass(node, 'blocklink-block')) return node
  const inside = elements(node)
  if (node.children.length === 0)
    return elements(node.parent)[elements(node.parent).indexOf(node) + 1] ?? node
  return inside.length === 1 ? blockOf(inside[0]) : node
}

/** `{id: [tag, text]}` for every block id. */
export function blocksOf(tree) {
  return Object.fromEntries(
    selectAll('[id^="^"]', tree).map((node) => {
      const block = blockOf(node)
      return [node.properties.id.slice(1), [block.tagName, textOf(block)]]
    })
  )
}

/** `[text, href]` for every link but those to an embed's source. */
export function linksOf(tree) {
  return selectAll('a[href]:not(.blocklink-source)', tree).map((node) => [
    textOf(node),
    decodeURIComponent(node.properties.href)
  ])
}

const blockTags = 'p, div, ul, ol, blockquote, table, pre, hr, h1, h2, h3, h4, h5, h6'

/** What is wrong with a page: repeated ids, empty paragraphs, bad nesting, dead fragments. */
export function faultsOf(tree) {
  const ids = selectAll('[id]', tree).map((node) => node.properties.id)
  const known = new Set(ids)
  const hashes = selectAll('a[href^="#"]', tree).map((node) =>
    decodeURIComponent(node.properties.href)
  )
  return [
    ...(known.size === ids.length ? [] : ids.filter((id, index) => ids.indexOf(id) !== index)).map(
      (id) => `repeated id ${id}`
    ),
    ...selectAll('p', tree)
      .filter((node) => node.children.every(({type, value}) => type === 'text' && !value.trim()))
      .map(() => 'empty paragraph'),
    ...selectAll(`:is(span, em, strong, a, h1, h2, h3, h4, h5, h6) :is(${blockTags})`, tree).map(
      (node) => `${node.tagName} in ${node.parent.tagName}`
    ),
    ...hashes.filter((hash) => !known.has(hash.slice(1))).map((hash) => `no target for ${hash}`)
  ]
}
