import {idPattern} from '@blocklink/core/internal'
import type {Parent, RootContent} from 'mdast'

const quartzMarker = new RegExp(String.raw`(?<!\S)\^${idPattern}\s*$`)

/**
 * Quartz looks for markers again in the HTML, where escapes are gone. It would cut `\^C` from a sentence, and overwrite
 * an id. A `span` around the caret prevents that.
 */
export function shieldCarets(parent: Parent): void {
  parent.children = parent.children.flatMap((node): RootContent[] => {
    if ('children' in node && node.type !== 'heading') shieldCarets(node)
    if (node.type !== 'text') return [node]
    const caret = node.value.search(quartzMarker)
    if (caret < 0) return [node]
    return [
      {type: 'text', value: node.value.slice(0, caret)},
      {type: 'text', value: '^', data: {hName: 'span'} as never},
      {type: 'text', value: node.value.slice(caret + 1)}
    ]
  })
}
