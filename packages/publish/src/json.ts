import {ensure} from '@blocklink/core/internal'
import {groupTags} from '@blocklink/note/internal'
import {hashOf} from './hash.js'
import {once} from './lazy.js'
import {detailsOf} from './site/details.js'
import type {DigestEntry} from './site/digests.js'
import {bytesOf} from './site/stash.js'
import {toJson, withFields} from './to-json.js'
import type {OutputFile, Site} from './types.js'
import type {Part} from './write.js'

/** The version of every JSON file. It changes only if a field goes or changes its meaning. */
const version = 1

/** The records of a list, as parts of JSON. Each item is one record, or several that are already joined. */
type Records = Iterable<Part[]>

/** Returns the JSON files of a site. Pass `tagUrl` if the site has pages for its tags. */
export function jsonFiles(
  folder: string,
  site: Site,
  tagUrl?: (tag: string) => string
): Array<{path: string; key(): string; content(): Iterable<Part>}> {
  const {pages, attachments} = site
  const {digests, digestOf, listingKey} = detailsOf(site)

  function* blocks(): Records {
    for (const {json} of pages.map(digestOf))
      if (json.blocks.length > 0) yield [bytesOf(json.blocks)]
  }

  function* backlinks(): Records {
    for (const {path} of pages) yield* recordsOf(digests.backlinksOf(path))
  }

  function* texts(): Records {
    for (const {path, url, title, tags} of pages)
      yield withFields({path, url, title, tags}, {text: bytesOf(digestOf({path}).json.text)})
  }

  function* edges(): Records {
    for (const {links} of pages.map(digestOf)) {
      const found = new Map<string, {from: string; to: string; links: number; embeds: number}>()
      for (const {from, to, embed} of links) {
        const edge = ensure(found, to, () => ({from, to, links: 0, embeds: 0}))
        edge[embed ? 'embeds' : 'links']++
      }
      yield* recordsOf([...found.values()])
    }
  }

  const nodes = (): Records => recordsOf(pages.map(({path, url, title}) => ({path, url, title})))
  const files: Record<string, () => Record<string, Records>> = {
    routes: () => ({
      pages: nodes(),
      attachments: recordsOf(attachments.map(({path, url}) => ({path, url})))
    }),
    blocks: () => ({blocks: blocks()}),
    backlinks: () => ({backlinks: backlinks()}),
    graph: () => ({nodes: nodes(), edges: edges()}),
    tags: () => ({
      tags: recordsOf(groupTags(pages).map((entry) => ({...entry, url: tagUrl?.(entry.tag)})))
    }),
    search: () => ({pages: texts()})
  }
  // Each file's key covers only what it takes from the notes, so most edits leave most files up to date.
  const keyOf = (part: (entry: DigestEntry) => string): (() => string) =>
    once(() => hashOf(listingKey() + pages.map(({path}) => part(digests.entryOf(path))).join()))
  const linksKey = keyOf(({digest}) => digest.linksHash)
  const contentKey = keyOf(({hash}) => hash)
  const keys: Record<string, () => string> = {
    routes: listingKey,
    tags: listingKey,
    backlinks: linksKey,
    graph: linksKey
  }
  return Object.entries(files).map(([name, lists]) => ({
    path: `${folder && `${folder}/`}${name}.json`,
    key: keys[name] ?? contentKey,
    content: () => serialize(lists())
  }))
}

/** Returns the JSON files for a custom target, whose parts must be strings. */
export function publicJsonFiles(folder: string, site: Site): OutputFile[] {
  function* asText(parts: Iterable<Part>): Iterable<string> {
    for (const part of parts) yield part.toString()
  }
  return jsonFiles(folder, site).map(({path, content}) => ({
    path,
    content: () => asText(content())
  }))
}

function recordsOf(values: object[]): Records {
  return values.length > 0 ? [[values.map(toJson).join(',\n')]] : []
}

/**
 * Yields JSON in parts, since that of a large vault is too long for a string. Each record has its own line, for short
 * diffs.
 */
function* serialize(lists: Record<string, Records>): Iterable<Part> {
  yield `{"version":${version}`
  for (const [name, records] of Object.entries(lists)) {
    yield `,\n"${name}":[`
    let separator = '\n'
    for (const parts of records) {
      yield separator
      yield* parts
      separator = ',\n'
    }
    yield '\n]'
  }
  yield '}\n'
}
