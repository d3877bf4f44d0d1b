import {deflateRawSync, inflateRawSync} from 'node:zlib'
import type {Diagnostic} from '@blocklink/core'
import {decodeUrl, isNotePath} from '@blocklink/core/internal'
import {type Answer, inspect, inspectProperties, type Linker} from '@blocklink/linker/internal'
import {
  type NamedBlock,
  type Note,
  namedBlocks,
  propertyLinks,
  propertySentence,
  readProse,
  sentenceAround,
  squeeze
} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {isDiagram} from './features/diagrams.js'
import {type Property, propertiesOf} from './features/properties.js'
import {htmlUrls} from './html-urls.js'
import {isMostlyRtl} from './language.js'
import type {LinkEnds} from './link-ends.js'
import {checkFormulas} from './math/check.js'
import type {Backlink} from './types.js'

/** All that a site keeps of a published note. It holds while the note and what it links to do. */
export interface Digest {
  diagnostics: Diagnostic[]
  /** Its links to other pages. */
  links: Backlink[]
  /** The paths of the attachments that it uses. */
  attachments: string[]
  /** The URLs in its raw HTML, of which the vault's graph knows nothing, and what each became. */
  htmlUrls: Array<[written: string, published: string | undefined]>
  tags: string[]
  /** The values of its front matter that its page shows. */
  properties: Property[]
  /** Its opening words. */
  summary: string
  /** Most of its letters are written from right to left. */
  isRtl: boolean
  hasDiagram: boolean
  /** Its `Words`, compressed: they are as large as the note, and only the JSON needs them. */
  packed: string
}

export interface Words {
  blocks: NamedBlock[]
  /** What a reader sees, outside code blocks and embeds, with a line for each paragraph, heading and cell. */
  text: string
  /** From which line of `text` on an id in the HTML leads there, and the heading above. */
  places: Array<[line: number, id: string, heading: string]>
}

export function wordsOf({packed}: Digest): Words {
  return JSON.parse(inflateRawSync(Buffer.from(packed, 'latin1')).toString())
}

/** `shown` has the keys of front matter that a page shows. */
export function digestOf(
  linker: Linker,
  ends: LinkEnds,
  note: Note,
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

  const sourceOf = ends.sourcesIn(note)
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
  const inHtml = htmlUrls(store, note)
  const values = propertiesOf(note, shown, properties.links)
  // A link in front matter publishes no attachment, unless the page shows it.
  const used = [...inHtml, ...values.flatMap((property) => property.values)]
  const attachments = new Set(used.flatMap(({target}) => target ?? []))
  const places = prose.flatMap(({value, links: offsets, linkEnds}) =>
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
      sentence: copyOf(sentence),
      start: at,
      end: Math.min(at + squeeze(value.slice(offset, end)).length, sentence.length)
    })
  }

  const lines = prose
    .map(({text, value}) => ({text, words: squeeze(value)}))
    .filter(({words}) => words)
  const words: Words = {
    blocks: namedBlocks(note, prose),
    text: lines.map((line) => line.words).join('\n'),
    places: []
  }
  for (const [index, {text}] of lines.entries()) {
    const {url, heading = ''} = sourceOf({line: text.end, column: 1})
    const id = decodeUrl(/#(.*)/.exec(url)?.[1] ?? '')
    if (id !== (words.places.at(-1)?.[1] ?? '')) words.places.push([index, id, heading])
  }
  const opening = lines.find(
    ({text}) => text.place === 'paragraph' && !/^!\[|^#\S/.test(text.content)
  )
  const hasDiagram = outline.blocks.some(({open}) => isDiagram(open))
  const formulas = checkFormulas(note)
  note.release()
  return {
    diagnostics: [...properties.diagnostics, ...result.diagnostics, ...formulas],
    links,
    attachments: [...attachments].filter((file) => !isNotePath(file)),
    htmlUrls: inHtml.map(({url, target}) => [url, target && store.target(target).url]),
    tags,
    properties: values,
    summary: copyOf(shortened(opening?.words ?? '')),
    isRtl: isMostlyRtl(words.text),
    hasDiagram,
    packed: deflateRawSync(JSON.stringify(words), {level: 1, chunkSize: 4096}).toString('latin1')
  }
}

/** A part of a string keeps the whole of it in memory, and a copy does not. */
function copyOf(text: string): string {
  return Buffer.from(text).toString()
}

/** As much as a search engine shows, up to the end of a word. */
function shortened(text: string): string {
  return text.length <= 160
    ? text
    : `${text.slice(0, 159).replace(/\s\S{0,30}$|\p{Surrogate}$/u, '')}…`
}
