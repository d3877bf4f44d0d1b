import {formatWikilink, idPattern} from '@blocklink/core/internal'
import type {Nodes, Paragraph, Parents} from 'mdast'
import {defaultHandlers, type Info, type Options, type State} from 'mdast-util-to-markdown'
import {gapBetween} from './gap.js'
import type {BlockAnchor, BlockEmbed, BlockLink, BlocklinkElement} from './nodes.js'

/** Create an extension for `mdast-util-to-markdown` that writes anchors, links and embeds back. */
export function blocklinkToMarkdown(): Options {
  return {
    handlers: {
      blockAnchor: anchor,
      blockLink: wikilink,
      blockEmbed: wikilink,
      blocklinkElement: element,
      blockquote: (...args) => outdent(defaultHandlers.blockquote(...args)),
      list: (...args) => outdent(defaultHandlers.list(...args))
    },
    join: [keepGap],
    // Text that would read back as a marker.
    unsafe: [
      {
        character: '^',
        before: '[ \\t\\r\\n\\u00A0\\]]',
        after: `${idPattern}\\n$`,
        inConstruct: 'phrasing'
      }
    ]
  }
}

// A container puts its prefix on every line of its content, but a lazy marker's meaning lies in
// going without. So the marker is written after one NUL, which no parsed text holds, for each
// container that it has left, and each of those takes one NUL off along with its prefix.
function outdent(value: string): string {
  return value.includes('\0') ? value.replace(/^[> ]*\0/gm, '') : value
}

function anchor(node: BlockAnchor, parent: Parents | undefined, state: State): string {
  const siblings: Nodes[] = parent?.children ?? []
  const previous = siblings[siblings.lastIndexOf(node) - 1]
  if (!previous && !node.outdent) return `^${node.id}`
  if (!node.ownLine && previous && previous.type !== 'blockAnchor') return ` ^${node.id}`
  const open = state.stack.filter((name) => name === 'blockquote' || name === 'list').length
  // A lazy line needs a paragraph to continue, and a break is all that shows nothing there.
  return `${previous ? '' : '\\'}\n${'\0'.repeat(Math.min(node.outdent ?? 0, open))}^${node.id}`
}

function wikilink(node: BlockLink | BlockEmbed, _: Parents | undefined, state: State): string {
  const prefix = node.type === 'blockEmbed' ? `${node.style ?? ''}!` : ''
  return prefix + formatWikilink(node, (state.stack as string[]).includes('tableCell'))
}

/** Markdown has no such element, so its content stands for it. */
function element(node: BlocklinkElement, _: Parents | undefined, state: State, info: Info): string {
  const {hName, hProperties} = node.data
  if (typeof hProperties.src === 'string') {
    return state.handle({type: 'image', url: hProperties.src}, undefined, state, info)
  }
  return hName === 'div'
    ? state.containerFlow({type: 'root', children: node.children}, info)
    : state.containerPhrasing({...node, type: 'paragraph'} as Paragraph, info)
}

/** The blank lines before a marker decide whether it names a block, so they stay as they were. */
function keepGap(left: Nodes, right: Nodes): number | undefined {
  const gap = gapBetween(left, right) ?? 1
  if (
    gap === 0 &&
    (isMarkers(right) || (isMarkers(left) && /^(?:paragraph|list)$/.test(right.type)))
  )
    return 0
  return gap > 1 && isMarkers(right) ? 2 : undefined
}

function isMarkers(node: Nodes): boolean {
  return node.type === 'paragraph' && node.children[0]?.type === 'blockAnchor'
}
