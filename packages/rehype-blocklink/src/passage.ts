import type {Options} from '@blocklink/core'
import {propertiesOf, settle, type Task} from '@blocklink/core/internal'
import {
  type Passage,
  type Replacement,
  type ResolvedEmbed,
  rebaseAttribute,
  rebaseHtml,
  renderPassage
} from '@blocklink/linker/internal'
import {outlineOf} from '@blocklink/note/internal'
import type {Element, Root, Text} from 'hast'
import {type NodeBlock, writeBlocks} from './blocks.js'
import {placeEmbeds, spanOf} from './embeds.js'
import type {Excerpts} from './excerpts.js'
import {mergeFootnotes, prefixFootnotes, takeFootnotes} from './footnotes.js'
import {changeHeadings, type Headings, readHeadings} from './headings.js'
import {setIds} from './ids.js'
import type {MarkdownParser} from './markdown.js'
import {
  childrenOf,
  classesOf,
  elementNode,
  type Node,
  removePositions,
  textNode,
  walk
} from './nodes.js'
import {type FoundLink, scanTree, type TreeScan} from './scan.js'
import type {PageBlocks} from './self-embeds.js'
import {restorePunctuation} from './syntax/punctuation.js'
import {TreeSource} from './syntax/source.js'
import {isFootnoteLink} from './tags.js'

/** What the passages of one page share. */
export interface PageState {
  parser: MarkdownParser
  excerpts: Excerpts
  /** The page's blocks, if it embeds some of them and has no Markdown. */
  own: PageBlocks | undefined
}

interface Types {
  block: NodeBlock
  link: FoundLink
  content: Node[]
  /** The section that lists an excerpt's footnotes. */
  footnote: Element
}

/** Finds the markers and wikilinks in a tree that was made from `text`. */
export function read(tree: Root, text: string, parser: MarkdownParser, options: Options): TreeScan {
  return scanTree(tree, new TreeSource(text, tree), parser, options.idPrefix ?? '^')
}

/** Runs the driver over the tree of a page or an excerpt. */
export function* renderTree(
  scan: TreeScan,
  headings: Headings,
  passage: Passage,
  state: PageState
): Task<void> {
  const {anchors, rows, links, blocks} = scan
  for (const cut of scan.cuts) passage.reportCut(cut, cut.fixed)
  if (scan.source.language !== 'markdown')
    yield* restorePunctuation(
      links.map(({request}) => request),
      passage
    )
  if (headings.stale && !passage.embedding) passage.page.renewsHeadingIds = true

  yield* renderPassage<Types>(passage, {
    anchors,
    rows,
    links,
    headings: {
      read: () => headings.facts,
      change: (changes) => changeHeadings(headings, changes, passage)
    },
    replaceLink({siblings, index}, replacement) {
      if (replacement) siblings[index] = linkNode(siblings[index] as Node, replacement)
    },
    renderEmbed: (resolved, link) => settle(renderEmbed(resolved, link, state)),
    readLinks: (excerpt) => outlineOf(excerpt).links,
    replaceWithSpan(embed) {
      const span = spanOf(embed)
      if (span) embed.link.siblings[embed.link.index] = span
      return span !== undefined
    },
    placeEmbeds(embeds) {
      const byNode = new Map(embeds.map((one) => [one.link.siblings[one.link.index] as Node, one]))
      for (const block of new Set(embeds.map(({link}) => link.block))) placeEmbeds(block, byNode)
    },
    setIds(declared) {
      setIds(declared, passage.page.options)
      writeBlocks(blocks)
    },
    addFootnotes(sections) {
      for (const section of sections) removePositions(section)
      mergeFootnotes(blocks[0]?.node as Root, sections, scan.swallowed)
    }
  })
}

/** Adapts an excerpt's HTML to the page, apart from the links, which are resolved. */
function rebaseUrls(tree: Root, scan: TreeScan, passage: Passage): void {
  const links = new Set(scan.links.map(({siblings, index}) => siblings[index]))
  walk(tree, (node) => {
    if ((node.type as string) === 'raw')
      Object.assign(node, {value: rebaseHtml(passage, (node as Text).value)})
    if (node.type === 'comment')
      node.value = rebaseHtml(passage, `<!--${node.value}-->`).slice(4, -3)
    if (node.type !== 'element' || links.has(node) || isFootnoteLink(node)) return
    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value === 'string')
        node.properties[name] = rebaseAttribute(passage, node.tagName, name, value)
    }
  })
}

function linkNode(node: Node, replacement: Replacement): Node {
  if (replacement.type === 'text') return textNode(replacement.value)
  if (replacement.type === 'element' || node.type !== 'element')
    return elementNode(replacement.element)
  if (replacement.element.tag === 'span') return elementNode(replacement.element, node.children)
  const {className, ...url} = propertiesOf(replacement.element)
  Object.assign(node.properties, url)
  if (className) node.properties.className = [...classesOf(node), String(className)].filter(Boolean)
  return node
}

function* renderEmbed(
  {passage}: ResolvedEmbed,
  {request}: FoundLink,
  state: PageState
): Task<{content: Node[]; footnotes: Element[]}> {
  const {options} = passage.page
  let tree: Root
  let text = ''
  if (state.own && !passage.embedding?.target && request.type === 'wikilink') {
    tree = state.own.cut(request.reference.fragment ?? '', passage)
  } else {
    const rendered = yield* state.excerpts.get(passage)
    tree = rendered.tree
    text = passage.markdown
    passage.checkRows(rendered.rows)
    prefixFootnotes(tree, passage.footnotePrefix)
  }

  const scan = read(tree, text, state.parser, options)
  rebaseUrls(tree, scan, passage)
  yield* renderTree(scan, readHeadings(scan, options), passage, state)
  // The positions are in the excerpt, and would mislead a plugin that looks them up in the file.
  if (passage.depth === 1) removePositions(tree)
  const section = takeFootnotes(tree)
  return {content: childrenOf(tree), footnotes: section ? [section] : []}
}
