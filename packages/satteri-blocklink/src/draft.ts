import type {Nodes, Parent, Root, RootContent} from 'mdast'

/** Blocks that hold no other block, and so no heading or definition. */
const skippable = new Set(['paragraph', 'table', 'tableCell'])

/**
 * A tree that can be changed, over one of Sätteri's, which cannot. To read a node from Sätteri or
 * hand one back costs far more than to render it, so this does both for as few as it can.
 */
export class Draft {
  readonly tree: Root
  readonly #source: string
  readonly #originals = new Map<Nodes, Nodes>()
  /** The blocks whose content was not read. */
  readonly #shells = new Set<Nodes>()

  constructor(root: Readonly<Root>, source: string) {
    this.#source = source
    this.tree = this.#copy(root, undefined) as Root
  }

  /** The tree as it is now, with Sätteri's own node wherever nothing has changed. */
  finish(): Root {
    return this.#merge(this.tree) as Root
  }

  #copy(original: Nodes, next: Nodes | undefined): Nodes {
    const node = {} as Nodes
    for (const key in original) {
      const value = key === 'children' ? [] : fieldOf(original, key)
      if (value !== undefined) (node as unknown as Record<string, unknown>)[key] = value
    }
    if (node.data) node.data = {...node.data}
    this.#originals.set(node, original)

    if (this.#isIdle(node, next)) {
      this.#shells.add(node)
    } else if ('children' in node) {
      const {children = []} = original as Partial<Parent>
      node.children = children.map((child, at) => this.#copy(child, children[at + 1])) as never
    }
    return node
  }

  /** Whether a block has no link or marker, and no marker below that may name it. */
  #isIdle({type, position}: Nodes, next: Nodes | undefined): boolean {
    if (!position || !skippable.has(type)) return false
    const end = (next?.position?.start.offset ?? position.end.offset ?? 0) + 1
    return !/[[^]/.test(this.#source.slice(position.start.offset, end))
  }

  #merge(node: Nodes): Nodes {
    const original = this.#originals.get(node)
    let same = original !== undefined && sameFields(node, original)
    if (!('children' in node)) return same ? (original as Nodes) : node

    if (this.#shells.has(node)) {
      return same ? (original as Nodes) : ({...node, children: childrenOf(original)} as Nodes)
    }
    const children = node.children.map((child) => this.#merge(child))
    if (same) {
      const before = childrenOf(original)
      same =
        before.length === children.length && children.every((child, at) => child === before[at])
    }
    return same ? (original as Nodes) : ({...node, children} as Nodes)
  }
}

function childrenOf(node: Nodes | undefined): RootContent[] {
  return (node as Partial<Parent> | undefined)?.children ?? []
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
