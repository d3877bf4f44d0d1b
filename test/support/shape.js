import {parse} from './html.js'

const isFootnote = ({tagName, properties}) =>
  tagName === 'sup' || properties.className?.some((name) => /footnote/.test(name))

/**
 * The tags and words of some HTML, as one string, without what engines write each in their own
 * way: white space outside code, footnotes, and the `<p>` of a loose item.
 */
export function shapeOf(node, attributes = []) {
  if (typeof node === 'string') return shapeOf(parse(node), attributes)
  if (node.type === 'text')
    return node.parent?.tagName === 'code' && node.parent.parent.tagName === 'pre'
      ? node.value
      : node.value.replace(/\s+/g, '')
  if (!node.children || (node.type === 'element' && isFootnote(node))) return ''
  const content = node.children.map((child) => shapeOf(child, attributes)).join('')
  if (
    node.type === 'root' ||
    (node.tagName === 'p' && node.parent.tagName === 'li' && !node.properties.id)
  )
    return content

  const kept = attributes
    .filter((name) => node.properties[name])
    .map((name) => ` ${name}=${node.properties[name]}`)
  const carriesId =
    node.properties.className?.includes('blocklink-block') || (node.tagName === 'span' && !content)
  if (carriesId && kept.length === 0) return content
  return `<${node.tagName}${kept.join('')}>${content}</>`
}
