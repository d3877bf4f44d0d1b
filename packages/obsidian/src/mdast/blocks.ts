import {calloutAttributes, headingAttributes, parseCallout} from '@blocklink/note/internal'
import type {
  Blockquote,
  ListItem,
  Paragraph,
  Parent,
  PhrasingContent,
  RootContent,
  Text
} from 'mdast'
import {parseTask} from '../task.js'
import {element, text} from './nodes.js'

/** Returns the text that opens a quote or an item, with its paragraph, inside any wrappers that carry ids. */
function openingText(
  container: Parent
): {first: Text; paragraph: Paragraph; parent: Parent} | undefined {
  const [node] = container.children
  const {className} =
    (node?.data as {hProperties?: {className?: unknown}} | undefined)?.hProperties ?? {}
  if (String(className) === 'blocklink-block') return openingText(node as Parent)
  const first = node?.type === 'paragraph' ? node.children[0] : undefined
  return first?.type === 'text'
    ? {first, paragraph: node as Paragraph, parent: container}
    : undefined
}

/** Returns the callout for a quote that starts with `[!type]`. */
export function calloutNode(quote: Blockquote): RootContent | undefined {
  const opening = openingText(quote)
  const marker = opening && parseCallout(opening.first.value.split('\n', 1)[0] ?? '')
  if (!marker) return undefined
  const {first, paragraph, parent} = opening

  first.value = first.value.slice(marker.end)
  const title = takeFirstLine(paragraph.children)
  if (paragraph.children.length === 0) parent.children.shift()
  const isEmpty = (node: RootContent): boolean =>
    node.type === 'text' ? !node.value : 'children' in node && node.children.length === 0
  if (title.every(isEmpty)) title.unshift(text(marker.defaultTitle))

  const shown = marker.depth > 0 ? [element('span', headingAttributes(marker), title)] : title
  return element(marker.fold ? 'details' : 'div', calloutAttributes(marker), [
    element(marker.fold ? 'summary' : 'p', {class: 'callout-title'}, shown),
    element('div', {class: 'callout-content'}, quote.children)
  ])
}

/** Removes the nodes before the first line break that is inside no emphasis or link, and returns them. */
function takeFirstLine(nodes: PhrasingContent[]): RootContent[] {
  const at = nodes.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n'))
  )
  const line = nodes.splice(0, at < 0 ? nodes.length : at)
  const last = nodes.shift()
  if (last?.type !== 'text') return line
  const end = last.value.indexOf('\n')
  if (end + 1 < last.value.length) nodes.unshift(text(last.value.slice(end + 1)))
  return [...line, text(last.value.slice(0, end))]
}

/** Gives an item a checkbox for any state, and records the state in `data-task`. */
export function markTask(item: ListItem): void {
  let status = typeof item.checked === 'boolean' ? (item.checked ? 'x' : ' ') : undefined
  const {first, paragraph} = (status === undefined && openingText(item)) || {}
  const task = first && parseTask(first.value, paragraph?.children.length === 1)
  if (task) {
    first.value = first.value.slice(task.end)
    status = task.status
  }
  if (status === undefined) return
  const {hProperties} = (item.data ?? {}) as {hProperties?: object}
  Object.assign(item, {
    checked: status !== ' ',
    data: {...item.data, hProperties: {...hProperties, 'data-task': status}}
  })
}
