import {blockHtmlId, encodeFragment} from '@blocklink/core/internal'
import {groupTags} from '@blocklink/note/internal'
import {detailsOf} from './details.js'
import {wordsOf} from './digest.js'
import type {OutputFile, Site} from './types.js'

/** The version of every JSON file. It changes only if a field goes or changes its meaning. */
const version = 1

/** The JSON files of a site. Each is a few lists of records. `tagUrl` is for a site that has pages for its tags. */
export function jsonFiles(
  folder: string,
  site: Site,
  tagUrl?: (tag: string) => string
): OutputFile[] {
  const {pages, attachments} = site
  const {digestOf} = detailsOf(site)

  function* blocks(): Iterable<object> {
    for (const {path, url} of pages) {
      for (const {id, type, line, text} of wordsOf(digestOf({path})).blocks) {
        yield {path, id, url: `${url}#${encodeFragment(blockHtmlId(id, {}))}`, type, line, text}
      }
    }
  }

  function* texts(): Iterable<object> {
    for (const {path, url, title, tags} of pages)
      yield {path, url, title, tags, text: wordsOf(digestOf({path})).text}
  }

  function* edges(): Iterable<object> {
    for (const {path} of pages) {
      const found = new Map<string, {from: string; to: string; links: number; embeds: number}>()
      for (const {to, embed} of digestOf({path}).links) {
        const edge = found.get(to.path) ?? {from: path, to: to.path, links: 0, embeds: 0}
        edge[embed ? 'embeds' : 'links']++
        found.set(to.path, edge)
      }
      yield* found.values()
    }
  }

  const nodes = (): object[] => pages.map(({path, url, title}) => ({path, url, title}))
  const files: Record<string, () => Record<string, Iterable<object>>> = {
    routes: () => ({pages: nodes(), attachments: attachments.map(({path, url}) => ({path, url}))}),
    blocks: () => ({blocks: blocks()}),
    backlinks: () => ({backlinks: pages.flatMap(({backlinks}) => backlinks)}),
    graph: () => ({nodes: nodes(), edges: edges()}),
    tags: () => ({tags: groupTags(pages).map((entry) => ({...entry, url: tagUrl?.(entry.tag)}))}),
    search: () => ({pages: texts()})
  }
  return Object.entries(files).map(([name, lists]) => ({
    path: `${folder && `${folder}/`}${name}.json`,
    content: () => serialize(lists())
  }))
}

/** In parts, since a large vault's outgrows a string; a record to a line, for short diffs. */
function* serialize(lists: Record<string, Iterable<object>>): Iterable<string> {
  yield `{"version":${version}`
  for (const [name, records] of Object.entries(lists)) {
    yield `,\n"${name}":[`
    let separator = '\n'
    for (const record of records) {
      // Without `<`, the text can stand in a `<script>` as it is.
      yield separator + JSON.stringify(record).replaceAll('<', '\\u003c')
      separator = ',\n'
    }
    yield '\n]'
  }
  yield '}\n'
}
