import {playerOf} from '@blocklink/note/internal/published'
import type {FootnoteDefinition, Image, Parent, PhrasingContent, Root, RootContent} from 'mdast'
import type {Settings} from '../options.js'
import {calloutNode, markTask} from './blocks.js'
import {anyMark, close, opens, separator} from './marks.js'
import {formulaNode} from './math.js'
import {element, text} from './nodes.js'

/** Turns callouts, tasks, line breaks and all that `markSyntax` has marked into nodes. */
export function transformTree(tree: Root, settings: Settings): void {
  const footnotes: FootnoteDefinition[] = []
  visit(tree)
  for (const footnote of footnotes) tree.children.push(footnote)

  function visit(parent: Parent): void {
    // A player inside a link could not be played.
    const isLink = parent.type.startsWith('link')
    parent.children = withSpans(parent.children, spanNode).flatMap(
      (node): RootContent | RootContent[] => {
        const formula = settings.math ? formulaNode(node, settings) : undefined
        if (formula) return formula
        if (node.type === 'text') return textNodes(node, settings.lineBreaks)
        if ('alt' in node && node.alt)
          node.alt = node.alt
            .split(anyMark)
            .filter((_, at) => at % 2 === 0)
            .join('')
            .replace(/[\uFDD9-\uFDDB]/g, '')
        const player = node.type === 'image' && settings.videos && !isLink && playerNode(node)
        if (player) return player
        if (node.type === 'listItem' && settings.tasks) markTask(node)
        const result =
          (node.type === 'blockquote' && settings.callouts && calloutNode(node)) || node
        if ('children' in result) visit(result)
        return result
      }
    )
  }

  function spanNode(opening: string, children: RootContent[]): RootContent {
    if (opening === opens.mark) return element('mark', {}, children)
    if (opening === opens.tag) {
      const name = children
        .map((node) => ('value' in node ? node.value : ''))
        .join('')
        .slice(1)
      const url = typeof settings.tags === 'function' ? settings.tags(name) : undefined
      const span = element('span', {class: 'blocklink-tag'}, children)
      if (url === undefined) return span
      const data = {hProperties: {className: ['blocklink-tag']}} as never
      return {type: 'link', url, title: null, data, children: children as PhrasingContent[]}
    }
    const identifier = `inline-${footnotes.length + 1}`
    const paragraph = {type: 'paragraph' as const, children: children as PhrasingContent[]}
    footnotes.push({
      type: 'footnoteDefinition',
      identifier,
      label: identifier,
      children: [paragraph]
    })
    visit(paragraph)
    return {type: 'footnoteReference', identifier, label: identifier}
  }
}

/** Wraps the nodes between each pair of marks. A mark whose partner is in another parent is dropped. */
function withSpans(
  nodes: RootContent[],
  wrap: (opening: string, children: RootContent[]) => RootContent
): RootContent[] {
  if (!nodes.some((node) => node.type === 'text' && anyMark.test(node.value))) return nodes
  const result: RootContent[] = []
  const open: Array<[opening: string, start: number]> = []
  for (const node of nodes) {
    if (node.type !== 'text') result.push(node)
    for (const [at, part] of (node.type === 'text' ? node.value.split(anyMark) : []).entries()) {
      if (at % 2 === 0 && part) result.push(text(part))
      if (at % 2 === 0) continue
      const [opening, start = 0] = part === close ? (open.pop() ?? []) : []
      if (opening) result.push(wrap(opening, result.splice(start)))
      else if (part !== close) open.push([part, result.length])
    }
  }
  return result
}

function textNodes(node: RootContent & {value: string}, lineBreaks: boolean): RootContent[] {
  node.value = node.value.replaceAll(separator, '')
  if (!lineBreaks || !node.value.includes('\n')) return [node]
  return node.value
    .split(/\r?\n/)
    .flatMap((line, at): RootContent[] => [
      ...(at > 0 ? [{type: 'break' as const}] : []),
      ...(line ? [text(line)] : [])
    ])
}

function playerNode({url, alt, data}: Image): RootContent | undefined {
  const player = playerOf(url, alt ?? '', (data as {hProperties?: object} | undefined)?.hProperties)
  return player && element(player.tag, player.attributes, [])
}
