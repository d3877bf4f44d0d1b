import {formatWikilink, idPattern} from '@blocklink/core/internal'
import type {Nodes, Paragraph, Parents, Root} from 'mdast'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import {gapBetween} from './gap.js'
import type {BlockAnchor, BlockEmbed, BlockLink, BlocklinkElement} from './nodes.js'

/** Creates an extension for `mdast-util-to-markdown` that writes anchors, links and embeds back. */
export function blocklinkToMarkdown(): Options {
  return {
    handlers: {
      blockAnchor: anchor,
      blockLink: wikilink,
      blockEmbed: wikilink,
      blocklinkElement: element,
      root
    },
    join: [keepGap],
    // Text that would be parsed as a marker must be escaped.
    unsafe: [
      {
        character: '^',
        before: '[\\s\\]]',
        after: `${idPattern}\\n$`,
        inConstruct: 'phrasing'
      }
    ]
  }
}

const phrasingType =
  /^(?:text|mdxText|mdxJsxText|inline|emphasis|strong|delete|break|link|image|footnoteRef)/

/** The serializations that started at a root, and so can write lazy lines. */
const outdenting = new WeakSet<State>()

// A container puts its prefix on every line of its content, but a lazy marker must go without it.
// So the marker is written after one NUL, which no parsed text contains, for each container that it
// has left. Each of those containers then removes one NUL together with its own prefix.
// The handlers are wrapped here, since importing the default ones would bundle all of them.
function root(node: Root, _: Parents | undefined, state: State, info: Info): string {
  for (const name of outdenting.has(state) ? [] : (['blockquote', 'list'] as const)) {
    const handle = state.handlers[name]
    state.handlers[name] = (...args) => {
      const value = handle(...args)
      return value.includes('\0') ? value.replace(/^[> ]*\0/gm, '') : value
    }
  }
  outdenting.add(state)
  return node.children.some(({type}) => phrasingType.test(type))
    ? state.containerPhrasing(node, info)
    : state.containerFlow(node, info)
}

function anchor(node: BlockAnchor, parent: Parents | undefined, state: State): string {
  const siblings: Nodes[] = parent?.children ?? []
  const previous = siblings[siblings.lastIndexOf(node) - 1]
  if (!previous && !node.outdent) return `^${node.id}`
  if (!node.ownLine && previous && previous.type !== 'blockAnchor') return ` ^${node.id}`
  const containers = outdenting.has(state) ? state.stack : []
  const open = containers.filter((name) => name === 'blockquote' || name === 'list').length
  // A lazy line must continue a paragraph, and a hard break is the only content that displays nothing.
  return `${previous ? '' : '\\'}\n${'\0'.repeat(Math.min(node.outdent ?? 0, open))}^${node.id}`
}

function wikilink(node: BlockLink | BlockEmbed, _: Parents | undefined, state: State): string {
  const prefix = node.type === 'blockEmbed' ? `${node.style ?? ''}!` : ''
  return prefix + formatWikilink(node, (state.stack as string[]).includes('tableCell'))
}

/** Markdown has no such element, so only its content is written. */
function element(node: BlocklinkElement, _: Parents | undefined, state: State, info: Info): string {
  const {hName, hProperties} = node.data
  if (typeof hProperties.src === 'string') {
    return state.handle({type: 'image', url: hProperties.src}, undefined, state, info)
  }
  return hName === 'div'
    ? state.containerFlow({type: 'root', children: node.children}, info)
    : state.containerPhrasing({...node, type: 'paragraph'} as Paragraph, info)
}

/** The number of blank lines before a marker decides whether it names a block, so it is preserved. */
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
