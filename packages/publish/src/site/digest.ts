import type {SearchPage} from '@blocklink/client/internal'
import type {Diagnostic, Point} from '@blocklink/core'
import {blockHtmlId, encodeFragment, isNotePath} from '@blocklink/core/internal'
import type {Linker, ResolvedLink} from '@blocklink/linker/internal'
import {
  inspect,
  inspectProperties,
  type LinkSpan,
  linkSpans,
  type Note,
  namedBlocks,
  propertyLinks,
  propertySentence,
  readProse,
  sentenceAround,
  squeeze
} from '@blocklink/note/internal'
import {isBase, type Store, storeOf} from '@blocklink/vault/internal'
import {checkNote} from '../check-note.js'
import {copyOf} from '../copy.js'
import {coverOf} from '../features/cover.js'
import {isDiagram} from '../features/diagrams.js'
import type {ShownKeys} from '../features/properties.js'
import {type Property, propertiesOf} from '../features/properties.js'
import type {FilePages} from '../file-pages/index.js'
import {hashOf} from '../hash.js'
import type {HtmlLink} from '../html-urls.js'
import {isMostlyRtl} from '../language.js'
import {mayContainQuery, showsBase, withoutInlineQueries} from '../query/find.js'
import {toJson} from '../to-json.js'
import {type Link, packLinks, type WordedLink} from './links.js'
import {passagesOf, propertyPassages} from './passages.js'
import {placeOfLink, placesIn} from './places.js'
import type {Stash, Stashed} from './stash.js'

/** The data that a site caches for a published note. It is valid until the note or one of its targets changes. */
export interface Digest {
  /** The note's front matter, as text. */
  head: string
  url: string
  title: string
  tags: string[]
  hasDiagram: boolean
  /** The paths of the attachments that the note uses. */
  attachments: string[]
  /** The note's opening words. */
  summary: string
  hasTitleHeading: boolean
  mayContainQuery: boolean
  /** False if the note has none of Dataview's inline fields. */
  mayHaveFields: boolean
  /** The pages of the canvases and bases that the note leads to. */
  filePages: string[]
  /** The canvas or base, if this is the page of one. */
  file: string | undefined
  blockIds: string[]
  hasHtmlLinks: boolean
  /** True if most of the note's letters are written from right to left. */
  isRtl: boolean
  /** The values from the front matter that the page shows. */
  properties: Property[]
  /** The URL of the picture at the top of the page. */
  cover: string | undefined
  diagnostics: Diagnostic[]
  /** The note's links to other pages. */
  links: Link[]
  /** A hash of all that the site's lists, such as those of tags and folders, take from the note. */
  listingHash: string
  /** A hash of the note's links and their wordings. */
  linksHash: string
  /** The JSON of the `Wording` of each link. */
  wordings: Buffer
  /** The note's parts of the site's JSON files, already serialized: its block records, its text, and its passages and their places for the search index. */
  json: Record<'blocks' | 'text' | 'passages' | 'places', Stashed>
}

/** Computes a note's digest. */
export function digestOf(
  linker: Linker,
  filePages: FilePages,
  note: Note,
  inHtml: HtmlLink[],
  shown: ShownKeys,
  stash: Stash
): Digest {
  const store = storeOf(linker.resolver) as Store
  const {path, outline} = note
  const {prose, tags} = readProse(note)
  const resolved: Array<ResolvedLink | undefined> = []
  const result = inspect(linker, note, (link, {embedding}) => embedding || resolved.push(link))
  const properties = inspectProperties(linker, note)
  const targets = new Map(
    [...properties.links, ...result.links].map((link) => [`${link.line}:${link.column}`, link])
  )

  const isShown = (line: number): boolean => {
    const block = outline.blockAt(line)
    return !block || outline.isRendered(block)
  }
  const placeOf = placesIn(note, linker.options)
  const links: WordedLink[] = []
  /** Records the link at a point of the note, if it leads to another page. Returns the path of its target. */
  function add(
    point: Point & {embed?: boolean},
    words: (target: string) => [string, number, number] | undefined
  ): string | undefined {
    const {line, column} = note.origin(point)
    const {target, url, fragment} = targets.get(`${line}:${column}`) ?? {}
    const sentence = target !== undefined && target !== path && isNotePath(target) && words(target)
    if (sentence) {
      const to = placeOfLink(() => store.note(target) as Note, url, fragment)
      links.push({
        to: target,
        embed: point.embed === true,
        wording: [placeOf(point.line).place, line, to, ...sentence]
      })
    }
    return target
  }

  const values = propertiesOf(note, shown, properties.links)
  const shownTargets = values.flatMap((property) => property.values.map(({target}) => target))
  for (const link of propertyLinks(note)) {
    add({line: link.line, column: link.column}, (target) => {
      if (filePages.fileOf(target) && !shownTargets.includes(target)) return undefined
      const sentence = propertySentence(link)
      return [sentence, link.property.length + 2, sentence.length]
    })
  }
  const cover = coverOf(linker, note, shown.cover)
  // A link in front matter publishes an attachment only if the page shows that property.
  const used = [...inHtml, cover, ...values.flatMap((property) => property.values)]
  const attachments = new Set(used.flatMap(({target}) => target ?? []))
  const places = prose
    .filter(({links}) => links.length > 0)
    .flatMap(({value, links: offsets, linkEnds}) =>
      offsets.map((offset, index) => ({value, offset, end: linkEnds[index] ?? offset}))
    )
  const linkedBases: string[] = []
  for (const [index, request] of outline.links.entries()) {
    const target = add(request, () => {
      // A wikilink in another link's label is just text.
      if (resolved[index]?.type === 'text' || !isShown(request.line)) return undefined
      const {value = '', offset = 0, end = 0} = places[index] ?? {}
      // A paragraph may be far longer than any sentence, and have thousands of links.
      const before = withoutInlineQueries(value.slice(Math.max(offset - 2000, 0), offset))
      const after = withoutInlineQueries(value.slice(offset, offset + 2000))
      const {sentence, at} = sentenceAround(before + after, before.length)
      return [
        sentence,
        at,
        Math.min(at + squeeze(value.slice(offset, end)).length, sentence.length)
      ]
    })
    if (target !== undefined) attachments.add(target)
    if (isBase(target) && !showsBase(linkSpans(outline)[index] as LinkSpan))
      linkedBases.push(target)
  }
  const file = filePages.fileOf(path)
  if (file) attachments.add(file)
  const pages = [
    ...[...attachments].filter((target) => filePages.fileOf(target)),
    ...linkedBases.flatMap((base) => filePages.pageOf(base) ?? [])
  ]

  const lines = [
    ...propertyPassages(values),
    ...passagesOf(outline, prose).filter(({line}) => isShown(line))
  ]
  const passages = lines.map(({words}) => words).join('\n')
  const text = prose
    .flatMap((one) => (isShown(one.text.end) && withoutInlineQueries(squeeze(one.value))) || [])
    .join('\n')
  const storedText = stash.put(toJson(text))
  const landings: SearchPage['places'] = []
  let heading = ''
  for (const [index, line] of lines.entries()) {
    if (line.kind === 'heading') heading = line.words
    const {id} = placeOf(line.line)
    if (id !== (landings.at(-1)?.[1] ?? '')) landings.push([index, id, heading])
  }
  const opening = lines.find(({kind}) => kind === 'prose')
  const {url} = store.target(path)
  const blocks = namedBlocks(note, prose).map(({id, ...block}) => {
    return toJson({path, id, url: `${url}#${encodeFragment(blockHtmlId(id, {}))}`, ...block})
  })
  const packed = packLinks(path, links, stash)
  const listed = {
    url,
    head: note.text.slice(0, note.head.offset),
    title: note.title,
    summary: copyOf(shortened(opening?.words.replaceAll('`', '') ?? '')),
    tags,
    hasDiagram: outline.blocks.some(({open}) => isDiagram(open)),
    attachments: [...attachments].filter((target) => !isNotePath(target))
  }
  const digest = {
    ...listed,
    listingHash: hashOf(JSON.stringify(listed)),
    hasTitleHeading: note.titleHeading !== undefined,
    mayContainQuery: mayContainQuery(note.text),
    mayHaveFields: note.text.includes('::'),
    filePages: pages,
    file,
    hasHtmlLinks: inHtml.length > 0,
    blockIds: [...note.targets.ids],
    isRtl: isMostlyRtl(
      lines
        .flatMap(({kind, words}) => (kind === 'code' ? [] : words))
        .slice(0, 100)
        .join(' ')
    ),
    properties: values,
    cover: cover.url,
    diagnostics: [
      ...properties.diagnostics,
      ...cover.diagnostics,
      ...result.diagnostics,
      ...checkNote(note)
    ],
    links: packed.links,
    wordings: packed.json,
    linksHash: hashOf(
      JSON.stringify(links.map(({to, embed}) => [to, embed])) + hashOf(packed.json)
    ),
    json: {
      blocks: stash.put(blocks.join(',\n')),
      text: storedText,
      passages: passages === text ? storedText : stash.put(toJson(passages)),
      places: stash.put(toJson(landings))
    }
  }
  note.release()
  return digest
}

/** Shortens a text to the length that a search engine shows, at the end of a word. */
function shortened(text: string): string {
  return text.length <= 160
    ? text
    : `${text.slice(0, 159).replace(/\s\S{0,30}$|\p{Surrogate}$/u, '')}…`
}
