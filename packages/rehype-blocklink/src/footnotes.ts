// An excerpt is rendered by itself, so its footnotes are numbered from one and listed at its end. This file
// merges them with those of the page.
import {decodeUrl, numberFootnotes} from '@blocklink/core/internal'
import type {Element, Root} from 'hast'
import {
  childrenOf,
  isBlank,
  isTag,
  type Node,
  type Parent,
  setChildren,
  textNode,
  walk
} from './nodes.js'
import {isFootnoteLink, isFootnotes} from './tags.js'

/** Makes the ids of an excerpt's footnotes unique on the page. Call it before the excerpt's own embeds are added. */
export function prefixFootnotes(tree: Root, prefix: string): void {
  const rename = (id: unknown): string => String(id).replace(/fn(?:ref)?[-:]?/, `$&-${prefix}`)
  walk(tree, (node) => {
    if (node.type !== 'element') return
    if (isFootnotes(node))
      for (const {properties} of itemsOf(node)) properties.id &&= rename(properties.id)
    // Hugo puts the id of a reference on the `sup` around it.
    if (node.tagName === 'sup' && isFootnoteLink(node.children[0]))
      node.properties.id &&= rename(node.properties.id)
    if (isFootnoteLink(node)) {
      node.properties.id &&= rename(node.properties.id)
      node.properties.href = rename(node.properties.href)
    }
  })
}

/** Removes the list of footnotes from the end of an excerpt, and returns it. */
export function takeFootnotes(tree: Root): Element | undefined {
  const nodes = childrenOf(tree)
  const section = nodes.findLast(isFootnotes) as Element | undefined
  if (!section) return undefined
  let start = nodes.indexOf(section)
  const rest = nodes.slice(start + 1)
  while (isBlank(nodes[start - 1])) start--
  // markdown-it puts a thematic break before the list.
  const rule = nodes[start - 1]
  if (isTag(rule, 'hr') && rule.properties.className) start--
  setChildren(tree, [...nodes.slice(0, start), ...rest])
  return section
}

/**
 * Makes one list of the page's footnotes and those of its embeds, numbered in the order of reading. A footnote
 * is dropped if all its references were inside wikilinks, which `swallowed` lists.
 */
export function mergeFootnotes(tree: Root, embedded: Element[], swallowed: Node[]): void {
  const dropped = new Set<string>()
  walk({type: 'root', children: swallowed} as Root, (node) => {
    if (isTag(node, 'a') && isFootnoteLink(node)) dropped.add(targetOf(node))
  })
  if (embedded.length === 0 && dropped.size === 0) return

  let own: Element | undefined
  let holder: Parent = tree
  walk(tree, (node) => {
    const found = childrenOf(node).find((child) => isFootnotes(child) && listOf(child as Element))
    if (!own && (found || isTag(node, 'body', 'main', 'article'))) {
      holder = node as Parent
      own = found as Element | undefined
    }
  })
  const sections = own ? [own, ...embedded] : embedded
  const [section] = sections
  const list = section && listOf(section)
  if (!section || !list) return

  const items = sections.flatMap(itemsOf)
  const byId = new Map(items.map((item) => [decodeUrl(String(item.properties.id)), item]))
  const references = new Map<Element, Element>()
  const numbers = numberFootnotes<Element>((footnote) => {
    const found: Element[] = []
    walk(footnote ?? tree, (node) => {
      const item = isTag(node, 'a') && byId.get(targetOf(node))
      if (item) references.set(node, item)
      if (item) found.push(item)
      return node !== own
    })
    return found
  })
  for (const [link, item] of references) {
    walk(link, (text) => {
      if (text.type === 'text')
        text.value = text.value.replace(/\d+/, String((numbers.get(item) ?? 0) + 1))
    })
  }

  const uncalled = own
    ? itemsOf(own).filter(
        (item) => !numbers.has(item) && !dropped.has(decodeUrl(String(item.properties.id)))
      )
    : []
  const kept = [...numbers.keys(), ...uncalled]
  setChildren(list, [textNode('\n'), ...kept.flatMap((item) => [item, textNode('\n')])])
  const others = childrenOf(holder).filter((node) => node !== section)
  if (kept.length === 0) setChildren(holder, others)
  else if (!own) setChildren(holder, [...others, textNode('\n'), section])
}

function targetOf(link: Element): string {
  return decodeUrl(String(link.properties.href)).replace(/^#/, '')
}

function listOf(section: Element): Element | undefined {
  return childrenOf(section).find((node) => isTag(node, 'ol'))
}

function itemsOf(section: Element): Element[] {
  const list = listOf(section)
  return list ? childrenOf(list).filter((node) => isTag(node, 'li')) : []
}
