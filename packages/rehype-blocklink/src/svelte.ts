// mdsvex hands its HTML to Svelte, which compiles braces as code, and it writes text without escaping it.
import type {Root} from 'hast'
import {type Node, walk} from './nodes.js'

/** Returns the path of a file from mdsvex, whose old version of vfile has other fields. */
export function mdsvexPathOf(file: object): string | undefined {
  return 'contents' in file && 'filename' in file ? String(file.filename) : undefined
}

/** Escapes the text of embeds and links, which mdsvex has not seen. */
export function escapeForSvelte(tree: Root): void {
  walk(tree, (node) => {
    if (!(node as {data?: {blocklink?: unknown}}).data?.blocklink) return true
    walk(node, escapeNode)
    return false
  })
}

function escapeNode(node: Node | Root): void {
  const reference = (sign: string): string => `&#${sign.charCodeAt(0)};`
  if (node.type === 'text')
    Object.assign(node, {type: 'raw', value: node.value.replace(/[&<{}]/g, reference)})
  if (node.type !== 'element') return
  for (const [name, value] of Object.entries(node.properties))
    if (typeof value === 'string') node.properties[name] = value.replace(/["{}]/g, reference)
}
