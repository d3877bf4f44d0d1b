import type {Nodes, Parent, Root, RootContent} from 'mdast'

const textBlocks = new Set(['paragraph', 'table', 'tableRow', 'tableCell'])
const containers = new Set(['list', 'listItem', 'blockquote'])
/** Code that walks a tree has only so much stack. */
const maxRead = 500
/** What a heading cannot be written without. */
const heading = /#|[=-][ \t]*$/m

/** Whether there may be a marker, a wikilink, a definition, a link into the site or a size. */
export function mayHoldSyntax(markdown: string): boolean {
  return /\^|\[\[|\]:|\]\((?!https?:\/\/)|\|\s*\d[\w .%]*\]/.test(markdown)
}

/**
 * A changeable copy of Sätteri's read-only tree. Reading a node from Sätteri, or handing one back,
 * costs far more than rendering it, so blocks with nothing to change are left unread.
 */
export class Draft {
  readonly tree: Root
  /** A part of the tree was too deep to read. */
  isCut = false
  readonly #source: string
  readonly #hasDefinitions: boolean
  readonly #originals = new Map<Nodes, Nodes>()
  /** The blocks whose content was not read. */
  readonly #shells = new Set<Nodes>()

  constructor(root: Readonly<Root>, source: string) {
    this.#source = source
    this.#hasDefinitions = source.includes(']:')
    this.tree = this.#copy(root, false, 0) as Root
  }

  /** The tree as it is now, with Sätteri's own node wherever nothing has changed. */
  finish(): Root {
    return this.#merge(this.tree) as Root
  }

  #copy(original: Nodes, idle: boolean, depth: number): Nodes {
    const node = withoutChildren(original)
    if (node.data) node.data = {...node.data}
    this.#originals.set(node, original)

    const isTooDeep = depth > maxRead && 'children' in node
    this.isCut ||= isTooDeep
    if (idle || isTooDeep) {
      this.#shells.add(node)
    } else if ('children' in node) {
      const {children = []} = original as Partial<Parent>
      node.children = children.map((child, at) => {
        // A quote's first words may make it a callout, which decides where its id goes.
        const opensQuote = at === 0 && node.type === 'blockquote'
        return this.#copy(child, !opensQuote && this.#isIdle(child, children[at + 1]), depth + 1)
      }) as never
    }
    return node
  }

  /** Whether a block has no link, marker or heading, and no marker below that may name it. */
  #isIdle({type, position}: Nodes, next: Nodes | undefined): boolean {
    if (!position || !(textBlocks.has(type) || containers.has(type))) return false
    if (this.#source[next?.position?.start.offset ?? -1] === '^') return false
    const text = this.#source.slice(position.start.offset, position.end.offset)
    if (mayHoldSyntax(text) || (this.#hasDefinitions && text.includes('['))) return false
    return !(containers.has(type) && heading.test(text))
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

/** To spread a parent would read its children. */
function withoutChildren(node: Nodes): Nodes {
  if (!('children' in node)) return {...node}
  const fields: Record<string, unknown> = {}
  for (const key in node) fields[key] = key === 'children' ? [] : fieldOf(node, key)
  return fields as unknown as Nodes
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
