import {type Passage, rebaseAttribute, rebaseHtml} from '@blocklink/linker/internal'
import type {MdxNode} from '../mdx/nodes.js'
import type {TreeScan} from './scan.js'

/** Rebases the relative URLs in a passage's raw HTML and JSX. */
export function rebaseTags({tags}: TreeScan, passage: Passage): void {
  for (const [node] of tags) {
    if (node.type === 'html') node.value = rebaseHtml(passage, node.value)
    const {name: tag, attributes = []} = node as MdxNode
    for (const attribute of attributes) {
      const {name, value} = attribute
      if (tag && name && typeof value === 'string')
        attribute.value = rebaseAttribute(passage, tag, name, value)
    }
  }
}
