import type {Options} from '@blocklink/core'
import {chain} from '@blocklink/core/internal'
import type {HostParser, HostTargets} from '@blocklink/linker/internal'
import {idsInHtml} from '@blocklink/note/internal'
import type {Root} from 'hast'
import {toHast} from 'mdast-util-to-hast'
import {type Render, toRoot} from './excerpts.js'
import {readHeadings} from './headings.js'
import type {MarkdownParser} from './markdown.js'
import {walk} from './nodes.js'
import {read} from './passage.js'

/** What the plugin can reach of the way from Markdown to a page's tree. */
export interface Pipeline {
  /** The processor's own parser. */
  parse: ((markdown: string) => unknown) | undefined
  render: Render | undefined
}

/** The parser of a page: the processor's if that reads Markdown, or else the `render` option. */
export function hostOf(
  {parse, render}: Pipeline,
  isMarkdown: boolean,
  parser: MarkdownParser,
  options: Options
): HostParser {
  function targetsIn(tree: Root, text: string): HostTargets {
    const found = read(tree, text, parser, options)
    return {
      blocks: found.anchors.flatMap(({id, block, duplicateOf}) =>
        block && !duplicateOf ? id : []
      ),
      headings: readHeadings(found, options).facts,
      htmlIds: idsIn(tree)
    }
  }

  if (isMarkdown && parse) {
    const treeOf = (markdown: string): Root =>
      toHast(parse(markdown) as Parameters<typeof toHast>[0], {allowDangerousHtml: true}) as Root
    return {settings: 'parse', read: (markdown) => targetsIn(treeOf(markdown), markdown)}
  }
  return {
    settings: 'render',
    read:
      render &&
      ((markdown, path) =>
        chain(render(markdown, {path}), (value) =>
          // A page of HTML is read without its Markdown, and so without its escapes.
          targetsIn(toRoot(value, path), isMarkdown ? markdown : '')
        ))
  }
}

/** The ids in a tree, those in HTML that is not parsed yet included. */
export function idsIn(tree: Root): string[] {
  const ids: string[] = []
  let raw = ''
  walk(tree, (node) => {
    if (node.type === 'raw') raw += node.value
    if (node.type !== 'element') return
    const id = node.properties.id ?? (node.tagName === 'a' ? node.properties.name : undefined)
    if (id) ids.push(String(id))
  })
  return ids.concat(idsInHtml(raw))
}
