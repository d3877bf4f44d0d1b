import {chain} from '@blocklink/core/internal'
import type {HostParser, HostTargets, Linker} from '@blocklink/linker/internal'
import {mayDifferInHtml} from '@blocklink/note/internal'
import type {Root} from 'hast'
import {raw} from 'hast-util-raw'
import {toHast} from 'mdast-util-to-hast'
import {VFile} from 'vfile'
import {type Render, toRoot} from './excerpts.js'
import {readHeadings} from './headings.js'
import type {MarkdownParser} from './markdown.js'
import {walk} from './nodes.js'
import {read} from './passage.js'
import type {Survey} from './survey.js'
import {doubtBy, plainHtml} from './unknown-engine.js'

/** What the plugin can reach of the way from Markdown to a page's tree. */
export interface Pipeline {
  /** The processor's own parser. */
  parse: ((markdown: string) => unknown) | undefined
  render: Render | undefined
}

/** The parser of a page: the processor's if that reads Markdown, or else the `render` option. */
export function hostOf(
  {parse, render}: Pipeline,
  page: Survey,
  parser: MarkdownParser,
  linker: Linker
): HostParser {
  const {options} = linker
  const isMarkdown = page.source.language === 'markdown'

  function targetsIn(tree: Root, text: string): HostTargets {
    const found = read(tree, text, parser, options)
    return {
      blocks: found.anchors.flatMap(({id, block, duplicateOf}) =>
        block && !duplicateOf ? id : []
      ),
      headings: readHeadings(found, options).facts,
      ...htmlIn(tree)
    }
  }

  function hostWith(toHtml: Render, settings: string): HostParser {
    return {
      settings,
      mayDiffer: mayDifferInHtml,
      read: (markdown, path) =>
        chain(toHtml(markdown, {path}), (value) =>
          // A page of HTML is read without its Markdown, and so without its escapes.
          targetsIn(toRoot(value, path), isMarkdown ? markdown : '')
        )
    }
  }

  if (isMarkdown && parse) {
    const parsesHtml = hasParsedHtml(page.blocks[0]?.node as Root)
    return {
      settings: parsesHtml ? 'parse and raw' : 'parse',
      mayDiffer: parsesHtml ? mayDifferInHtml : undefined,
      read(markdown) {
        const mdast = parse(markdown) as Parameters<typeof toHast>[0]
        const tree = toHast(mdast, {allowDangerousHtml: true}) as Root
        return targetsIn(
          parsesHtml ? (raw(tree, {file: new VFile(markdown)}) as Root) : tree,
          markdown
        )
      }
    }
  }
  if (render) return hostWith(render, 'render')
  return {read: undefined, doubt: doubtBy(hostWith(plainHtml, 'plain'), linker)}
}

/** Whether a tree has been through `rehype-raw` or another parser of HTML, which sets `quirksMode` on the root. */
function hasParsedHtml({data}: Root): boolean {
  return data !== undefined && 'quirksMode' in data
}

/** The HTML in a tree that is not parsed yet, and the ids of its elements. */
export function htmlIn(tree: Root): {html: string[]; elementIds: string[]} {
  const html: string[] = []
  const elementIds: string[] = []
  walk(tree, (node) => {
    if (node.type === 'raw') html.push(node.value)
    if (node.type !== 'element') return
    const id = node.properties.id ?? (node.tagName === 'a' ? node.properties.name : undefined)
    if (id) elementIds.push(String(id))
  })
  return {html, elementIds}
}
