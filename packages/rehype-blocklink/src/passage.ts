import type {Options} from '@blocklink/core'
import {propertiesOf, type Task, wait} from '@blocklink/core/internal'
import {
  type Passage,
  type ResolvedEmbed,
  type ResolvedLink,
  rebaseAttribute,
  rebaseHtml,
  resolveLinks
} from '@blocklink/linker/internal'
import type {Element, Root, Text} from 'hast'
import {type NodeBlock, writeBlocks} from './blocks.js'
import {type Embed, phraseOf, placeEmbeds} from './embeds.js'
import type {Excerpts} from './excerpts.js'
import {prefixFootnotes, takeFootnotes} from './footnotes.js'
import {type Headings, readHeadings, setHeadingIds} from './headings.js'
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
import type {PageBlocks} from './self-embeds.js'
import {type Site, type Survey, survey} from './survey.js'
import {restorePunctuation} from './syntax/punctuation.js'
import {TreeSource} from './syntax/source.js'
import {isFootnoteLink} from './tags.js'

/** What the passages of one page share. */
export interface Run {
  parser: MarkdownParser
  excerpts: Excerpts
  /** The page's blocks, if it embeds them and has no Markdown. */
  own: PageBlocks | undefined
  /** Gathers the lists of footnotes that embeds bring. */
  footnotes: Element[]
}

/** Find the syntax in a tree that came from a text. */
export function read(tree: Root, text: string, parser: MarkdownParser, options: Options): Survey {
  return survey(tree, new TreeSource(text, tree), parser, options.idPrefix ?? '^')
}

/** Set the ids of a surveyed tree, and put the answers in the places of its links. */
export function* transformPassage(
  found: Survey,
  headings: Headings,
  passage: Passage,
  run: Run
): Task<void> {
  const anchors = passage.declare(found.anchors)
  passage.checkRows(found.rows)
  for (const cut of found.cuts) passage.reportCut(cut, cut.fixed)
  const requests = found.sites.map(({request}) => request)
  if (found.source.language !== 'markdown') yield* restorePunctuation(requests, passage)
  const answers = yield* wait(resolveLinks(passage, requests))
  setHeadingIds(headings, passage)

  const embeds = new Map<NodeBlock, Map<Node, Embed>>()
  for (const [at, site] of found.sites.entries()) {
    const {siblings, index, block, request} = site
    const node = siblings[index] as Node
    const answer = answers[at]
    if (answer?.type === 'embed') {
      const embed = yield* expand(answer, site, run)
      if (request.place === 'phrase') siblings[index] = phraseOf(embed) ?? elementNode(answer.link)
      else embeds.set(block, (embeds.get(block) ?? new Map()).set(node, embed))
    } else if (answer) {
      siblings[index] = linkNode(node, answer)
    }
  }

  for (const [block, inside] of embeds) placeEmbeds(block, inside)
  setIds(anchors, passage.page.options)
  writeBlocks(found.blocks)
}

/** Make the relative URLs of an excerpt lead where they do on its own page. Links get an answer. */
function rebaseUrls(tree: Root, {sites}: Survey, passage: Passage): void {
  const links = new Set(sites.map(({siblings, index}) => siblings[index]))
  walk(tree, (node) => {
    if ((node.type as string) === 'raw')
      Object.assign(node, {value: rebaseHtml(passage, (node as Text).value)})
    if (node.type !== 'element' || links.has(node) || isFootnoteLink(node)) return
    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value === 'string')
        node.properties[name] = rebaseAttribute(passage, node.tagName, name, value)
    }
  })
}

function linkNode(node: Node, answer: Exclude<ResolvedLink, ResolvedEmbed>): Node {
  if (answer.type === 'text') return textNode(answer.value)
  if (answer.type === 'element' || node.type !== 'element') return elementNode(answer.element)
  if (answer.element.tag === 'span') return elementNode(answer.element, node.children)
  const {className, ...url} = propertiesOf(answer.element)
  Object.assign(node.properties, url)
  if (className) node.properties.className = [...classesOf(node), String(className)].filter(Boolean)
  return node
}

function* expand(answer: ResolvedEmbed, {request}: Site, run: Run): Task<Embed> {
  const {passage} = answer
  const {options} = passage.page
  let tree: Root
  let text = ''
  if (run.own && !passage.embedding?.target && request.type === 'wikilink') {
    tree = run.own.cut(request.reference.fragment ?? '', passage)
  } else {
    const rendered = yield* run.excerpts.get(passage)
    tree = rendered.tree
    text = passage.markdown
    passage.checkRows(rendered.rows)
    prefixFootnotes(tree, `embed-${passage.serial}-`)
  }

  const found = read(tree, text, run.parser, options)
  rebaseUrls(tree, found, passage)
  yield* transformPassage(found, readHeadings(found, options), passage, run)
  // They are places in the excerpt, and would mislead a plugin that looks them up in the file.
  if (passage.depth === 1) removePositions(tree)
  const footnotes = takeFootnotes(tree)
  if (footnotes) run.footnotes.push(footnotes)
  return {answer, content: childrenOf(tree)}
}
