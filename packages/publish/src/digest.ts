import {deflateRawSync, inflateRawSync} from 'node:zlib'
import type {Diagnostic} from '@blocklink/core'
import {isNotePath} from '@blocklink/core/internal'
import {type Answer, inspect, inspectProperties, type Linker} from '@blocklink/linker/internal'
import {
  type NamedBlock,
  type Note,
  namedBlocks,
  propertyLinks,
  propertySentence,
  readProse,
  sentenceAt,
  squeeze
} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {htmlUrls} from './html-urls.js'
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
  /** Its `Words`, compressed: they are as large as the note, and only the JSON needs them. */
  packed: string
}

export interface Words {
  blocks: NamedBlock[]
  /** What a reader sees, outside code blocks and embeds. */
  text: string
}

export function wordsOf({packed}: Digest): Words {
  return JSON.parse(inflateRawSync(Buffer.from(packed, 'latin1')).toString())
}

export function digestOf(linker: Linker, ends: LinkEnds, note: Note): Digest {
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
  // A link in front matter publishes no attachment.
  const links = propertyLinks(note).flatMap((link): Backlink[] => {
    const {target, url = '', fragment} = targets.get(`${link.line}:${link.column}`) ?? {}
    if (target === undefined || target === path || !isNotePath(target)) return []
    const to = ends.target(target, url, fragment)
    return [{from: sourceOf(link), to, embed: false, sentence: propertySentence(link)}]
  })
  const inHtml = htmlUrls(store, note)
  const attachments = new Set(inHtml.flatMap(({target}) => target ?? []))
  const places = prose.flatMap(({value, links: offsets}) =>
    offsets.map((offset) => ({value, offset}))
  )
  for (const [index, question] of outline.links.entries()) {
    const {line, column} = note.origin(question)
    const {target, url = '', fragment} = targets.get(`${line}:${column}`) ?? {}
    if (target === undefined || target === path) continue
    attachments.add(target)
    // A wikilink in another link's label is just text.
    if (!isNotePath(target) || answers[index]?.type === 'text') continue
    const {value = '', offset = 0} = places[index] ?? {}
    // A copy, since a part of a string keeps the whole of it in memory.
    const sentence = Buffer.from(sentenceAt(value, offset)).toString()
    links.push({
      from: sourceOf(question),
      to: ends.target(target, url, fragment),
      embed: question.embed,
      sentence
    })
  }

  const lines = prose.map(({value}) => squeeze(value)).filter(Boolean)
  const words: Words = {blocks: namedBlocks(note, prose), text: lines.join('\n')}
  const formulas = checkFormulas(note)
  note.release()
  return {
    diagnostics: [...properties.diagnostics, ...result.diagnostics, ...formulas],
    links,
    attachments: [...attachments].filter((file) => !isNotePath(file)),
    htmlUrls: inHtml.map(({url, target}) => [url, target && store.target(target).url]),
    tags,
    packed: deflateRawSync(JSON.stringify(words), {level: 1, chunkSize: 4096}).toString('latin1')
  }
}
