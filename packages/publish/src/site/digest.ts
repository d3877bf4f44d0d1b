import type {SearchPage} from '@blocklink/client/internal'
import type {Diagnostic} from '@blocklink/core'
import {blockHtmlId, encodeFragment, isNotePath} from '@blocklink/core/internal'
import {type Answer, inspect, inspectProperties, type Linker} from '@blocklink/linker/internal'
import {
  mayHoldFence,
  type Note,
  namedBlocks,
  propertyLinks,
  propertySentence,
  readProse,
  sentenceAround,
  squeeze
} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {copyOf} from '../copy.js'
import {isDiagram} from '../features/diagrams.js'
import {type Property, propertiesOf} from '../features/properties.js'
import {hashOf} from '../hash.js'
import type {HtmlLink} from '../html-urls.js'
import {isMostlyRtl} from '../language.js'
import {checkFormulas} from '../math/check.js'
import {toJson} from '../to-json.js'
import type {Backlink} from '../types.js'
import type {LinkEnds} from './link-ends.js'

/** All that a site keeps of a published note. It holds while the note and what it links to do. */
export interface Digest {
  /** Its front matter, as text. */
  head: string
  title: string
  tags: string[]
  hasDiagram: boolean
  /** The paths of the attachments that it uses. */
  attachments: string[]
  /** Its opening words. */
  summary: string
  hasTitleHeading: boolean
  mayHoldQuery: boolean
  hasBlocks: boolean
  /** Most of its letters are written from right to left. */
  isRtl: boolean
  /** The values of its front matter that its page shows. */
  properties: Property[]
  diagnostics: Diagnostic[]
  /** Its links to other pages. */
  links: Link[]
  /** Of all that a site's lists, such as those of tags and folders, take from it. */
  listingHash: string
  /** Of `json.links`. */
  linksHash: string
  /**
   * Its parts of the site's JSON files: the records of its links and of its blocks, and its `text` and `places`
   * for search. As bytes they take no room in the heap, and a file is put together from them in no time.
   */
  json: Record<'links' | 'blocks' | 'text' | 'places', Buffer>
}

/** A link from one page to another. */
export interface Link {
  from: string
  to: string
  embed: boolean
  /** Where its `Backlink` lies in `json.links`. */
  start: number
  end: number
  /** That of its entry, or of an earlier one with the same links to that page. */
  revision: number
}

/** `shown` has the keys of front matter that a page shows. */
export function digestOf(
  linker: Linker,
  ends: LinkEnds,
  note: Note,
  inHtml: HtmlLink[],
  shown: readonly string[]
): Digest {
  const store = storeOf(linker.resolver) as Store
  const {path, outline} = note
  const {prose, tags} = readProse(note)
  const answers: Array<Answer | undefined> = []
  const result = inspect(linker, note, (answer, {embedding}) => embedding || answers.push(answer))
  const properties = inspectProperties(linker, note)
  const targets = new Map(
    [...properties.links, ...result.links].map((link) => [`${link.line}:${link.column}`, link])
  )

  const {placeOf, sourceOf} = ends.placesIn(note)
  const links = propertyLinks(note).flatMap((link): Backlink[] => {
    const {target, url = '', fragment} = targets.get(`${link.line}:${link.column}`) ?? {}
    if (target === undefined || target === path || !isNotePath(target)) return []
    const to = ends.target(target, url, fragment)
    const sentence = propertySentence(link)
    return [
      {
        from: sourceOf(link),
        to,
        embed: false,
        sentence,
        start: link.property.length + 2,
        end: sentence.length
      }
    ]
  })
  const values = propertiesOf(note, shown, properties.links)
  // A link in front matter publishes no attachment, unless the page shows it.
  const used = [...inHtml, ...values.flatMap((property) => property.values)]
  const attachments = new Set(used.flatMap(({target}) => target ?? []))
  const places = prose
    .filter(({links}) => links.length > 0)
    .flatMap(({value, links: offsets, linkEnds}) =>
      offsets.map((offset, index) => ({value, offset, end: linkEnds[index] ?? offset}))
    )
  for (const [index, question] of outline.links.entries()) {
    const {line, column} = note.origin(question)
    const {target, url = '', fragment} = targets.get(`${line}:${column}`) ?? {}
    if (target === undefined || target === path) continue
    attachments.add(target)
    // A wikilink in another link's label is just text.
    if (!isNotePath(target) || answers[index]?.type === 'text') continue
    const {value = '', offset = 0, end = 0} = places[index] ?? {}
    const {sentence, at} = sentenceAround(value, offset)
    links.push({
      from: sourceOf(question),
      to: ends.target(target, url, fragment),
      embed: question.embed,
      sentence,
      start: at,
      end: Math.min(at + squeeze(value.slice(offset, end)).length, sentence.length)
    })
  }

  const lines = prose
    .map(({text, value}) => ({text, words: squeeze(value)}))
    .filter(({words}) => words)
  const text = lines.map(({words}) => words).join('\n')
  const landings: SearchPage['places'] = []
  for (const [index, line] of lines.entries()) {
    const {id, heading = ''} = placeOf(line.text.end)
    if (id !== (landings.at(-1)?.[1] ?? '')) landings.push([index, id, heading])
  }
  const opening = lines.find(
    (line) => line.text.place === 'paragraph' && !/^!\[|^#\S/.test(line.text.content)
  )
  const blocks = namedBlocks(note, prose).map(({id, ...block}) => {
    const url = `${store.target(path).url}#${encodeFragment(blockHtmlId(id, {}))}`
    return toJson({path, id, url, ...block})
  })
  const packed = pack(links)
  const listed = {
    head: note.text.slice(0, note.head.offset),
    title: note.title,
    tags,
    hasDiagram: outline.blocks.some(({open}) => isDiagram(open)),
    attachments: [...attachments].filter((file) => !isNotePath(file))
  }
  const digest = {
    ...listed,
    listingHash: hashOf(JSON.stringify(listed)),
    summary: copyOf(shortened(opening?.words ?? '')),
    hasTitleHeading: note.titleHeading !== undefined,
    mayHoldQuery: mayHoldFence(note.text, 'foam-query'),
    hasBlocks: note.targets.ids.size > 0,
    isRtl: isMostlyRtl(text),
    properties: values,
    diagnostics: [...properties.diagnostics, ...result.diagnostics, ...checkFormulas(note)],
    links: packed.links,
    linksHash: hashOf(packed.json),
    json: {
      links: packed.json,
      blocks: Buffer.from(blocks.join(',\n')),
      text: Buffer.from(toJson(text)),
      places: Buffer.from(toJson(landings))
    }
  }
  note.release()
  return digest
}

function pack(backlinks: Backlink[]): {links: Link[]; json: Buffer} {
  const json = Buffer.from(backlinks.map((link) => `${toJson(link)}\n`).join(''))
  let end = -1
  const links = backlinks.map(({from, to, embed}) => {
    const start = end + 1
    end = json.indexOf(0x0a, start)
    return {from: from.path, to: to.path, embed, start, end, revision: 0}
  })
  return {links, json}
}

/** As much as a search engine shows, up to the end of a word. */
function shortened(text: string): string {
  return text.length <= 160
    ? text
    : `${text.slice(0, 159).replace(/\s\S{0,30}$|\p{Surrogate}$/u, '')}…`
}
