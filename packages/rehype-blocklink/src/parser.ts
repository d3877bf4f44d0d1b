import type {Awaitable, Options} from '@blocklink/core'
import {chain, type Heading, idsInHtml, LinkTargets} from '@blocklink/core/internal'
import {Indexer, type Linker, type NoteFile, thin} from '@blocklink/linker/internal'
import {asNote, outlineIndexer, outlineOfNote} from '@blocklink/note/internal'
import type {Root} from 'hast'
import {raw} from 'hast-util-raw'
import {toHast} from 'mdast-util-to-hast'
import {VFile} from 'vfile'
import {type Render, toRoot} from './excerpts.js'
import {readHeadings} from './headings.js'
import type {MarkdownParser} from './markdown.js'
import {walk} from './nodes.js'
import {read} from './passage.js'
import type {TreeScan} from './scan.js'

/** The steps from Markdown to a page's tree that the plugin can run by itself. */
export interface Pipeline {
  /** The processor's own parser. */
  parse: ((markdown: string) => unknown) | undefined
  render: Render | undefined
}

/**
 * Returns the indexer for a page. Link targets come from the processor's parser if that reads Markdown,
 * or else from the option `render`. HTML has no source lines, so excerpts are always cut by the outline.
 */
export function indexerFor(
  {parse, render}: Pipeline,
  page: TreeScan,
  parser: MarkdownParser,
  linker: Linker
): Indexer {
  const isMarkdown = page.source.language === 'markdown'
  const parsesHtml = hasParsedHtml(page.blocks[0]?.node as Root)
  const toTree =
    isMarkdown && parse ? (markdown: string) => parseToHast(parse, markdown, parsesHtml) : render
  if (!toTree) return outlineIndexer

  function targets(note: NoteFile): Awaitable<LinkTargets> {
    // Once HTML is parsed, any tag that is left open may take in the blocks below it.
    const markdown = note.body.includes('<') ? note.markdown : thin(note.markdown)
    return chain((toTree as Render)(markdown, {path: note.path}), (value) =>
      // A page of HTML is scanned without its Markdown, so escapes are lost here too.
      targetsIn(toRoot(value, note.path), isMarkdown ? markdown : '', note, parser, linker.options)
    )
  }
  return new Indexer(
    {index: outlineOfNote, targets},
    linker.indexCache(`${isMarkdown} ${parsesHtml}`)
  )
}

function parseToHast(
  parse: (markdown: string) => unknown,
  markdown: string,
  parsesHtml: boolean
): Root {
  const tree = toHast(parse(markdown) as Parameters<typeof toHast>[0], {allowDangerousHtml: true})
  return (parsesHtml ? raw(tree, {file: new VFile(markdown)}) : tree) as Root
}

function targetsIn(
  tree: Root,
  text: string,
  note: NoteFile,
  parser: MarkdownParser,
  options: Options
): LinkTargets {
  const scan = read(tree, text, parser, options)
  const ids = scan.anchors.flatMap(({id, block}) => (block ? id : []))
  return new LinkTargets(
    new Set(ids),
    withSources(readHeadings(scan, options).facts, note),
    htmlIdsIn(tree)
  )
}

/** Adds each heading's Markdown, which a link may spell and which HTML no longer has. */
export function withSources(headings: Heading[], note: NoteFile): Heading[] {
  const sources = asNote(note).targets.headings.filter(({isUnrendered}) => !isUnrendered)
  if (sources.length !== headings.length) return headings
  return headings.map((heading, at) => ({...sources[at], ...heading}))
}

/** Returns true if a tree has been through `rehype-raw` or another HTML parser, which sets `quirksMode` on the root. */
function hasParsedHtml({data}: Root): boolean {
  return data !== undefined && 'quirksMode' in data
}

/** Returns the ids of a tree's elements, and those in its unparsed HTML. */
export function htmlIdsIn(tree: Root): string[] {
  let html = ''
  const ids: string[] = []
  walk(tree, (node) => {
    if (node.type === 'raw') html += node.value
    if (node.type !== 'element') return
    const id = node.properties.id ?? (node.tagName === 'a' ? node.properties.name : undefined)
    if (id) ids.push(String(id))
  })
  return [...ids, ...idsInHtml(html)]
}
