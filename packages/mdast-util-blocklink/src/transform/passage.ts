import type {Awaitable} from '@blocklink/core'
import {chain, settle, type Task} from '@blocklink/core/internal'
import {
  type Passage,
  type ResolvedEmbed,
  renderPassage,
  reportUnparsed
} from '@blocklink/linker/internal'
import type {Heading, Nodes, Root, RootContent} from 'mdast'
import type {Scope} from '../mdx/scope.js'
import {unmaskTree} from '../mdx/unmask.js'
import {setIds, takeAnchors} from './anchors.js'
import {Edits} from './edits.js'
import {placeEmbeds, spanOf} from './embeds.js'
import {changeHeading, headingOf} from './headings.js'
import {inlined, linkNode} from './links.js'
import {rebaseTags} from './raw-html.js'
import {type FoundLink, type NodeBlock, scanTree, type TreeScan} from './scan.js'

/** What the passages of one page share. */
export interface PageState {
  /** Parses an excerpt into a tree that may be changed. */
  parse(markdown: string): Root
  /** Adds nodes at the end of the page. */
  append(nodes: readonly RootContent[]): void
  scope: Scope
}

interface Types {
  block: NodeBlock
  link: FoundLink
  content: RootContent[]
  footnote: RootContent
}

/** Runs the driver over the tree of a page or an excerpt. Returns the footnotes that it took from an excerpt. */
export function* renderTree(
  scan: TreeScan,
  passage: Passage,
  state: PageState
): Task<RootContent[]> {
  const {embedding, page} = passage
  const {definitions} = scan
  const edits = new Edits()
  const headings = scan.headings.map(({node}) => node as Heading)
  const anchors = takeAnchors(scan.marked, edits, passage)

  yield* renderPassage<Types>(passage, {
    anchors: anchors.filter(({block}) => !block || scan.isRendered(block)),
    rows: scan.rows,
    links: scan.links,
    headings: {
      read: () => headings.map(headingOf),
      change(changes) {
        for (const [at, change] of changes.entries())
          changeHeading(headings[at] as Heading, change, page.options)
      }
    },
    replaceLink({node, parent, index}, replacement) {
      // An excerpt loses its definitions, so its links must do without.
      const result = replacement
        ? linkNode(node, replacement, definitions)
        : embedding && inlined(node, definitions)
      if (result) parent.children[index] = result
    },
    renderEmbed: (resolved, link) => renderEmbed(resolved, link, passage, state),
    readLinks: ({markdown}) => scanTree(state.parse(markdown)).links.map(({request}) => request),
    replaceWithSpan(embed) {
      const span = spanOf(embed)
      if (span) embed.link.parent.children[embed.link.index] = span
      return span !== undefined
    },
    placeEmbeds(embeds) {
      const byNode = new Map(embeds.map((embed) => [embed.link.node, embed]))
      for (const block of new Set(embeds.map(({link}) => link.block)))
        placeEmbeds(block, byNode, edits)
    },
    setIds: (declared) => setIds(declared, edits, page.options),
    addFootnotes(footnotes) {
      edits.apply()
      state.append(footnotes)
    }
  })

  if (embedding || passage.htmlUrls) rebaseTags(scan, passage)
  if (!embedding) return []
  const footnotes = takeDefinitions(scan, passage, edits)
  edits.apply()
  return footnotes
}

function renderEmbed(
  {passage, link}: ResolvedEmbed,
  {request}: FoundLink,
  outer: Passage,
  state: PageState
): Awaitable<{content: RootContent[]; footnotes: RootContent[]} | undefined> {
  let tree: Root
  try {
    tree = state.parse(passage.markdown)
    if (passage.embedding?.excerpt.converted === 'mdx') unmaskTree(tree)
    state.scope.adopt(tree, passage)
  } catch (error) {
    return reportUnparsed(outer, request, link, error as Error)
  }
  return chain(settle(renderTree(scanTree(tree), passage, state)), (footnotes) => {
    // The positions are in the excerpt, and would mislead a plugin that looks them up in the file.
    if (!outer.embedding) removePositions(tree)
    return {content: tree.children, footnotes}
  })
}

/** Removes an excerpt's definitions, so that they cannot clash with the page's. Returns its footnotes, relabelled. */
function takeDefinitions(scan: TreeScan, {footnotePrefix}: Passage, edits: Edits): RootContent[] {
  for (const node of scan.footnotes) node.identifier = node.label = footnotePrefix + node.identifier
  const definitions = scan.hidden.filter(({node}) => node.type !== 'paragraph')
  for (const block of definitions) edits.set(block, [])
  return definitions.flatMap(({kind, node}) => (kind === 'footnote' ? (node as RootContent) : []))
}

export function removePositions(node: Nodes): void {
  delete node.position
  if ('children' in node) for (const child of node.children) removePositions(child)
}
