import type {Result} from '@blocklink/core'
import {blockHtmlId, type Task} from '@blocklink/core/internal'
import {type Linker, openPage} from '@blocklink/linker/internal'
import {idsInHtml} from '@blocklink/note/internal'
import type {Root} from 'hast'
import {Excerpts} from './excerpts.js'
import {mergeFootnotes} from './footnotes.js'
import {readHeadings} from './headings.js'
import {hostOf, htmlIn, type Pipeline} from './host.js'
import {MarkdownParser} from './markdown.js'
import {removePositions} from './nodes.js'
import {type Run, read, transformPassage} from './passage.js'
import {PageBlocks, standIn} from './self-embeds.js'

interface Context extends Pipeline {
  linker: Linker
  path: string | undefined
  /** The file's content: Markdown, HTML or nothing. */
  text: string
}

/** Change a page's tree in place. */
export function* transformPage(tree: Root, context: Context): Task<Result> {
  const {linker, render, path, text} = context
  const parser = new MarkdownParser(linker.options)
  const found = read(tree, text, parser, linker.options)
  const headings = readHeadings(found, linker.options)
  const isMarkdown = found.source.language === 'markdown'
  const {html, elementIds} = htmlIn(tree)
  const passage = openPage(linker, {
    path,
    source: isMarkdown ? found.source.text : standIn(found, headings.facts),
    headings: () => headings.facts,
    html: () => html,
    htmlIds: () => elementIds,
    host: hostOf(context, found, parser, linker),
    // Lines of HTML do not count from the note's front matter.
    lineOffset: isMarkdown ? undefined : 0
  })
  const {page} = passage
  // Links may lead to blocks that an earlier run has named.
  const prefix = blockHtmlId('', linker.options)
  for (const id of [...elementIds, ...idsInHtml(html.join(''))])
    if (prefix && id.startsWith(prefix)) page.blockIds.add(id.slice(prefix.length))

  const embedsItself = found.sites.some(
    ({request}) => request.type === 'wikilink' && request.embed && !request.reference.name
  )
  const run: Run = {
    parser,
    excerpts: new Excerpts(parser, render),
    own: embedsItself && !isMarkdown ? new PageBlocks(found, headings.blocks) : undefined,
    footnotes: []
  }
  yield* transformPassage(found, headings, passage, run)
  for (const section of run.footnotes) removePositions(section)
  mergeFootnotes(tree, run.footnotes, found.swallowed)
  return page.finish()
}
