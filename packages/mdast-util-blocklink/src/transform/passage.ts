import {type Task, wait} from '@blocklink/core/internal'
import {type Passage, type ResolvedEmbed, resolveLinks} from '@blocklink/linker/internal'
import type {Heading, Nodes, Root, RootContent} from 'mdast'
import type {Scope} from '../mdx/scope.js'
import {unmaskTree} from '../mdx/unmask.js'
import {setIds, takeAnchors} from './anchors.js'
import {Edits} from './edits.js'
import {elementNode} from './element.js'
import {type Embed, phraseOf, placeEmbeds} from './embeds.js'
import {setHeadingIds} from './headings.js'
import {inlined, linkNode} from './links.js'
import {rebaseTags} from './raw-html.js'
import {type NodeBlock, pointOf, requestFor, type Site, type Survey, survey} from './survey.js'

/** What the passages of one page share. */
export interface Run {
  /** Parse an excerpt into a tree that may be changed. */
  parse(markdown: string): Root
  /** Gathers what must stand at the page's top level: the footnotes of embeds. */
  hoisted: RootContent[]
  scope: Scope
}

/** Turn the anchors, links and embeds of a surveyed tree into nodes that hast understands. */
export function* transformPassage(found: Survey, passage: Passage, run: Run): Task<void> {
  const edits = new Edits()
  const placed = takeAnchors(found.marked, edits, passage)
  const anchors = passage.declare(placed.filter(({block}) => !block || found.isRendered(block)))
  passage.checkRows(found.rows)
  const answers = yield* wait(
    resolveLinks(
      passage,
      found.sites.map((site) => requestFor(site, found))
    )
  )
  setHeadingIds(
    found.headings.map(({node}) => node as Heading),
    passage
  )

  const embeds = new Map<NodeBlock, Map<RootContent, Embed>>()
  for (const [index, site] of found.sites.entries()) {
    const {node, parent, block} = site
    const answer = answers[index]
    let replacement: RootContent | undefined

    if (answer?.type === 'embed') {
      const embed = yield* expand(answer, site, passage, run)
      if (embed && parent === block.node && site.place !== 'phrase') {
        embeds.set(block, (embeds.get(block) ?? new Map()).set(node, embed))
      } else {
        replacement = (embed && phraseOf(embed)) ?? elementNode(answer.link)
      }
    } else if (answer) {
      replacement = linkNode(node, answer, found.definitions)
    } else if (passage.embedding) {
      replacement = inlined(node, found.definitions)
    }
    if (replacement) parent.children[site.index] = replacement
  }

  for (const [block, inside] of embeds) placeEmbeds(block, inside, edits)
  setIds(anchors, edits, passage.page.options)
  if (passage.embedding) {
    rebaseTags(found, passage)
    detach(found, passage, edits, run)
  }
  edits.apply()
}

function* expand(
  answer: ResolvedEmbed,
  site: Site,
  outer: Passage,
  run: Run
): Task<Embed | undefined> {
  let tree: Root
  try {
    tree = run.parse(answer.passage.markdown)
    if (answer.passage.embedding?.excerpt.converted === 'mdx') unmaskTree(tree)
    run.scope.adopt(tree, answer.passage)
  } catch (error) {
    // Not all Markdown is valid MDX.
    const message = `"${answer.link.text}" cannot be parsed here, so it is a link: ${(error as Error).message}`
    outer.report(pointOf(site.node), 'bad-embed', message)
    return undefined
  }
  yield* transformPassage(survey(tree), answer.passage, run)
  // Its positions are in the excerpt, and would mislead a plugin that looks them up in the file.
  if (!outer.embedding) removePositions(tree)
  return {answer, content: tree.children}
}

/** Keep an excerpt's definitions and those of the page from reaching each other. */
function detach(found: Survey, passage: Passage, edits: Edits, run: Run): void {
  for (const node of found.footnotes) {
    node.identifier = node.label = `embed-${passage.serial}-${node.identifier}`
  }
  for (const block of found.hidden) {
    const {node} = block
    if (node.type === 'paragraph') continue
    edits.set(block, [])
    if (block.kind === 'footnote') run.hoisted.push(node as RootContent)
  }
}

export function removePositions(node: Nodes): void {
  delete node.position
  if ('children' in node) for (const child of node.children) removePositions(child)
}
