import {
  fileNameOf,
  isNotePath,
  parseLocalUrl,
  parseReference,
  scanWikilink,
  slugSegment,
  withoutNoteExtension
} from '@blocklink/core/internal'
import type {Element} from 'hast'
import {childrenOf, isTag, type Node, textNode, textOf, verbatim} from '../nodes.js'
import {isFootnoteLink} from '../tags.js'
import {bracketsOf} from './brackets.js'
import type {Match} from './match.js'
import type {TreeSource} from './source.js'

const delimiters = new Map(
  Object.entries({em: '*', strong: '**', del: '~~', s: '~~', code: '`', mark: '=='})
)

/** Find the wikilinks among siblings from the tree alone. Each starts and ends in a text. */
export function findInText(nodes: Node[], source: TreeSource): Match[] {
  if (!nodes.some((node) => node.type === 'text' && node.value.includes('['))) return []
  const parts = nodes.map(spell)
  const text = parts.join('')
  const matches: Match[] = []
  let start = 0
  let end = 0

  for (const [child, node] of nodes.entries()) {
    if (node.type === 'text' && !verbatim.has(node)) {
      const offsets = source.language === 'html' ? bracketsOf(node, source) : undefined
      for (const {index} of node.value.matchAll(/\[/g)) {
        const found = start + index >= end && scanWikilink(text, start + index)
        if (!found) continue
        const last = {child, index: found.end - 1 - start}
        while (last.index >= (parts[last.child] as string).length) {
          last.index -= (parts[last.child++] as string).length
        }
        if (nodes[last.child]?.type !== 'text') continue

        const {reference} = found
        if (last.child > child) reference.name = withUnderscores(reference.name)
        const offset = offsets?.get(index)
        const point = offset === undefined ? undefined : source.offsets.pointOf(offset)
        matches.push({first: {child, index}, last, reference, point})
        end = found.end
      }
    }
    start += (parts[child] as string).length
  }
  return matches
}

/** Undo emphasis that starts or ends inside a wikilink, as in `[[_a]] and [[b_]]`. */
export function untangle(nodes: Node[]): Node[] {
  if (!nodes.some(isEmphasis)) return nodes
  const parts = nodes.map(spell)
  const text = parts.join('')
  const crossed = new Set<Node>()
  let start = 0
  let reach = 0

  for (const [child, node] of nodes.entries()) {
    const part = parts[child] as string
    const end = start + part.length
    const entered = reach > start && reach < end
    if (isEmphasis(node) || (node.type === 'text' && !verbatim.has(node))) {
      for (const {index} of part.matchAll(/\[(?=\[)/g)) {
        const found = start + index >= reach && scanWikilink(text, start + index)
        if (found) reach = found.end
        if (found && reach > end && isEmphasis(node)) crossed.add(node)
      }
    }
    if (entered && isEmphasis(node)) crossed.add(node)
    start = end
  }

  return nodes.flatMap((node) => {
    if (!crossed.has(node)) return node
    const delimiter = delimiters.get((node as Element).tagName) ?? ''
    return [textNode(delimiter), ...childrenOf(node), textNode(delimiter)]
  })
}

function isEmphasis(node: Node): boolean {
  return (
    isTag(node, 'em', 'strong') &&
    node.children.every((child) => child.type === 'text' && !verbatim.has(child))
  )
}

/** The Markdown that a node inside a wikilink would have been. A line ending rules that out. */
function spell(node: Node): string {
  if (node.type === 'text' || node.type === 'raw') return node.value
  if (node.type !== 'element') return '\n'
  if (node.tagName === 'a') return spellLink(node)
  const [call] = node.children
  if (node.tagName === 'sup' && isFootnoteLink(call)) {
    return `[^${String((call as Element).properties.href).replace(/^.*?fn[-:]?/, '')}]`
  }
  const delimiter = delimiters.get(node.tagName)
  if (delimiter === undefined && node.tagName !== 'span') return '\n'
  return (delimiter ?? '') + childrenOf(node).map(spell).join('') + (delimiter ?? '')
}

function spellLink(link: Element): string {
  const text = textOf(link)
  const href = String(link.properties.href ?? '')
  const path = parseLocalUrl(href)?.name
  if (path === undefined)
    return href.replace(/^(?:https?:\/\/|mailto:)/, '') === text.replace(/^https?:\/\//, '')
      ? text
      : '\n'
  // Foam defines `[name]: name.md "Title"`, which makes a link of a wikilink's inner brackets.
  if (isNotePath(path) && link.properties.title) return `[${text}]`
  const key = (name: string): string => slugSegment(withoutNoteExtension(fileNameOf(name)))
  return path && key(path) === key(parseReference(text)?.name ?? '') ? `[${text}]` : '\n'
}

/** Emphasis in a name was `_` where it can have been, as in `__init__`: few file names hold `*`. */
function withUnderscores(name: string): string {
  return name.replace(/(?<![\p{L}\p{N}*])\*+|\*+(?![\p{L}\p{N}*])/gu, (stars) =>
    '_'.repeat(stars.length)
  )
}
