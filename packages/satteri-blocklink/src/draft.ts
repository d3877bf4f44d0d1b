import {mayContainHtmlIds} from '@blocklink/core/internal'
import type {Nodes, Parent, Root, RootContent, Text} from 'mdast'
import type {MdastVisitorContext} from 'satteri'

const textBlocks = new Set(['paragraph', 'table', 'tableRow', 'tableCell'])
const containers = new Set(['list', 'listItem', 'blockquote'])
const emphases = new Set(['strong', 'emphasis', 'delete'])
const withValue = new Set(['text', 'inlineCode'])
const bare = new Set(['paragraph', 'strong', 'emphasis', 'blockquote', 'tableRow', 'tableCell'])
/** Deeper nodes are not read, since code that walks a tree has a limited stack. */
const maxRead = 500
/** Matches a character that every heading needs. */
const heading = /#|[=-][ \t]*$/m

/** Returns false if a text cannot contain a marker, a wikilink, a definition, a local link or an image size. */
export function mayHoldSyntax(markdown: string): boolean {
  return /\^|\[\[|\]:|\]\((?!https?:\/\/)|\|\s*\d[\w .%]*\]/.test(markdown)
}

/** The methods with which a plugin changes Sätteri's tree. */
export type Editor = Pick<MdastVisitorContext, 'replaceNode' | 'setProperty'>

/** A node of the draft, with the Sätteri node that it was copied from. */
interface Copy {
  node: Nodes
  original: Nodes
  /** The copies of the node's original children, or undefined if they were not read. */
  children: Copy[] | undefined
}

/**
 * A mutable copy of Sätteri's read-only tree. Reading a node from Sätteri or passing one back costs far more
 * than rendering it, so blocks with nothing to change are not read.
 */
export class Draft {
  readonly tree: Root
  /** True if a part of the tree was too deep to read. */
  isCut = false
  readonly #source: string
  readonly #hasDefinitions: boolean
  readonly #root: Copy

  constructor(root: Readonly<Root>, source: string) {
    this.#source = source
    this.#hasDefinitions = source.includes(']:')
    this.#root = this.#copy(root, false, 0)
    this.tree = this.#root.node as Root
  }

  /** Passes the nodes that have changed to Sätteri. */
  commit(editor: Editor): void {
    commit(this.#root, editor)
  }

  #copy(original: Nodes, idle: boolean, depth: number): Copy {
    const node = withoutChildren(original)
    if (!('children' in node)) return {node, original, children: undefined}
    this.isCut ||= depth > maxRead
    if (idle || depth > maxRead) return {node, original, children: undefined}

    const children = childrenOf(original).map((child, at, siblings) => {
      // A quote's first words may make it a callout, which decides where its id goes.
      const opensQuote = at === 0 && node.type === 'blockquote'
      const isIdle = emphases.has(child.type)
        ? textBlocks.has(node.type) && this.#isPlain(child)
        : !opensQuote && this.#isIdle(child, siblings[at + 1])
      return this.#copy(child, isIdle, depth + 1)
    })
    node.children = children.map((child) => child.node) as never
    return {node, original, children}
  }

  /** Returns true if emphasis contains no link, marker or tag. */
  #isPlain({position}: Nodes): boolean {
    return (
      !!position && !/[[\]^<]/.test(this.#source.slice(position.start.offset, position.end.offset))
    )
  }

  /** Returns true if a block contains no link, marker, heading or id, and no marker below it may name it. */
  #isIdle({type, position}: Nodes, next: Nodes | undefined): boolean {
    if (!(textBlocks.has(type) || containers.has(type)) || !position) return false
    if (this.#source[next?.position?.start.offset ?? -1] === '^') return false
    const text = this.#source.slice(position.start.offset, position.end.offset)
    if (mayHoldSyntax(text) || (this.#hasDefinitions && text.includes('['))) return false
    if (mayContainHtmlIds(text)) return false
    return !(containers.has(type) && heading.test(text))
  }
}

function commit(copy: Copy, editor: Editor): void {
  const {node, original, children = []} = copy
  const isSame = sameFields(node, original)
  if (isSame && sameChildren(copy)) {
    for (const child of children) commit(child, editor)
    return
  }
  const changed = withOriginals(node, copiesIn(copy))
  if (isSame) editor.setProperty(original as Root, 'children', childrenOf(changed) as never)
  else editor.replaceNode(original, changed as never)
}

/** Returns a copy and all its descendants, by their nodes. */
function copiesIn(copy: Copy, found: Map<Nodes, Copy> = new Map()): Map<Nodes, Copy> {
  found.set(copy.node, copy)
  for (const child of copy.children ?? []) copiesIn(child, found)
  return found
}

/** Replaces the unchanged nodes in a part of the draft with Sätteri's own. */
function withOriginals(node: Nodes, copies: Map<Nodes, Copy>): Nodes {
  const copy = copies.get(node)
  if (copy && isUnchanged(copy)) return copy.original
  if (!('children' in node)) return node
  const isUnread = copy && !copy.children
  node.children = (
    isUnread
      ? childrenOf(copy.original)
      : node.children.map((child) => withOriginals(child, copies))
  ) as never
  return node
}

function isUnchanged(copy: Copy): boolean {
  const {node, original, children = []} = copy
  return sameFields(node, original) && sameChildren(copy) && children.every(isUnchanged)
}

function sameChildren({node, children}: Copy): boolean {
  if (!children) return true
  const now = childrenOf(node)
  return now.length === children.length && children.every((child, at) => child.node === now[at])
}

/** Copies a node's fields one by one, since spreading it would read its children. */
function withoutChildren(node: Nodes): Nodes {
  const {type, position, data} = node
  // Most nodes have only these fields, and an object literal is many times faster than the loop.
  if (!data && withValue.has(type)) return {type, value: (node as Text).value, position} as Nodes
  if (!data && bare.has(type)) return {type, position, children: []} as Nodes
  const fields: Record<string, unknown> = {}
  for (const key in node) fields[key] = key === 'children' ? [] : fieldOf(node, key)
  if (data) fields.data = {...data}
  return fields as unknown as Nodes
}

function childrenOf(node: Nodes): RootContent[] {
  return (node as Partial<Parent>).children ?? []
}

function fieldOf(value: object | undefined, key: string): unknown {
  return (value as Record<string, unknown> | undefined)?.[key]
}

function sameFields(node: Nodes, original: Nodes): boolean {
  for (const key in node) {
    if (key === 'children' || key === 'data') continue
    if (fieldOf(node, key) !== fieldOf(original, key)) return false
  }
  for (const key in node.data) {
    if (fieldOf(node.data, key) !== fieldOf(original.data, key)) return false
  }
  return true
}
