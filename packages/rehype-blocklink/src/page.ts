import type {Result} from '@blocklink/core'
import {blockHtmlId, type Task} from '@blocklink/core/internal'
import {type Linker, openPage, type Passage} from '@blocklink/linker/internal'
import type {Root} from 'hast'
import {Excerpts} from './excerpts.js'
import {readHeadings} from './headings.js'
import {MarkdownParser} from './markdown.js'
import {htmlIdsIn, indexerFor, type Pipeline, withSources} from './parser.js'
import {read, renderTree} from './passage.js'
import {PageBlocks, standIn} from './self-embeds.js'

interface Context extends Pipeline {
  linker: Linker
  path: string | undefined
  /** The file's content, which is Markdown, HTML or empty. */
  text: string
}

/** Changes a page's tree in place. */
export function* transformPage(tree: Root, context: Context): Task<Result> {
  const {linker, render, path, text} = context
  const parser = new MarkdownParser(linker.options)
  const scan = read(tree, text, parser, linker.options)
  const headings = readHeadings(scan, linker.options)
  const isMarkdown = scan.source.language === 'markdown'
  const htmlIds = htmlIdsIn(tree)
  const passage: Passage = openPage(linker, {
    path,
    source: isMarkdown ? scan.source.text : standIn(scan, headings.facts),
    headings: () => withSources(headings.facts, passage.page.stored ?? passage.page.note),
    htmlIds: () => htmlIds,
    indexer: indexerFor(context, scan, parser, linker),
    // The lines of HTML are not counted from the note's front matter.
    lineOffset: isMarkdown ? undefined : 0
  })
  // Links may lead to blocks that an earlier run has given ids.
  const prefix = blockHtmlId('', linker.options)
  for (const id of htmlIds)
    if (prefix && id.startsWith(prefix)) passage.page.blockIds.add(id.slice(prefix.length))

  const embedsItself = scan.links.some(
    ({request}) => request.type === 'wikilink' && request.embed && !request.reference.name
  )
  const own = embedsItself && !isMarkdown ? new PageBlocks(scan, headings.blocks) : undefined
  yield* renderTree(scan, headings, passage, {parser, excerpts: new Excerpts(parser, render), own})
  return passage.page.finish()
}
