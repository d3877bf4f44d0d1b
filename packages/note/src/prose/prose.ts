// What a reader sees of a note: its words, its sentences and its tags.
import {compareText, headingTitle} from '@blocklink/core/internal'
import {type Text, visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Token} from 'markdown-it'
import {listOf} from '../front-matter/fields.js'
import type {Note} from '../note.js'

/** A paragraph, heading or cell as plain text. */
export interface Prose {
  text: Text
  value: string
  /** For each of its links, in the order of `outline.links`, the offset in `value`. */
  links: number[]
}

/** A callout's type, or a task's box. */
const lead = /^\[(?:![\w-]+(?:\|[^\]]*)?\][+-]?|[ xX]\](?= ))/
const tag = /(?<=^|\s)#([\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+)/gu
/** A stop, unless it ends an abbreviation. */
const sentenceEnd = /(?<!\b(?:\p{L}\.\p{L}|cf|etc|vs|Dr|Mrs?|Ms))[.!?…]["'”’)]*\s+|[。！？]/gu
const maxSentence = 300

/** Read a note's texts, and its tags: those of its front matter, then those in its text. */
export function readProse(note: Note): {prose: Prose[]; tags: string[]} {
  const outline = note.borrow()
  const names = listOf(note.frontMatter, 'tag', 'tags').flatMap((entry) =>
    // A list's entry may hold a space; `tags: a b` and `#a #b` are two.
    entry.split(typeof note.frontMatter.tags === 'string' ? /\s+/ : /\s+(?=#)/)
  )
  const prose = new Map<Text, Prose>()
  const offsets = new Map<Token, number>()

  const links = outline.readLinks((text, tokens) => {
    let value = ''
    let inLink = false
    for (const token of tokens) {
      offsets.set(token, value.length)
      if (token.type.startsWith('link_')) inLink = token.nesting > 0
      if (token.type === 'text' && !inLink && token.content.includes('#')) {
        for (const {1: name = '', index} of token.content.matchAll(tag)) {
          const startsWord = index > 0 || !/\S/.test(value.at(-1) ?? '')
          if (startsWord && /[^\d/]/.test(name)) names.push(name)
        }
      }
      value += textOf(token)
    }
    if (text.place === 'heading') value = headingTitle(value)
    prose.set(text, {
      text,
      value: value.replace(lead, (match) => ' '.repeat(match.length)),
      links: []
    })
  })
  for (const {text, token} of links) prose.get(text)?.links.push(offsets.get(token) ?? 0)

  const tags = new Map<string, string>()
  for (const name of names.map((entry) => entry.replace(/^#|\/+$/g, '')).filter(Boolean)) {
    if (!tags.has(name.toLowerCase())) tags.set(name.toLowerCase(), name)
  }
  return {prose: [...prose.values()], tags: [...tags.values()]}
}

/** Whether a name can stand after a `#` in a text, as the whole of a tag. */
export function isTag(name: string): boolean {
  return (
    `#${name}`.match(tag)?.[0] === `#${name}` && /[^\d/]/.test(name) && !/^\/|\/[/]|\/$/.test(name)
  )
}

/** Code keeps its backticks, or `[[a]]` in it would look like a link that was missed. */
function textOf(token: Token): string {
  if (token.type === 'code_inline') return `\`${token.content}\``
  return token.type === 'html_inline' && /^<br/i.test(token.content) ? ' ' : visibleText([token])
}

/** The sentence at an offset, cut short if it is very long. */
export function sentenceAt(value: string, offset: number): string {
  const from = Math.max(offset - maxSentence / 2, 0)
  const near = value.slice(from, from + maxSentence)
  let start = from > 0 ? undefined : 0
  let end = from + maxSentence < value.length ? undefined : near.length
  for (const {0: stop, index} of near.matchAll(sentenceEnd)) {
    const after = index + stop.length
    if (from + after > offset) {
      end = after
      break
    }
    start = after
  }
  const sentence = squeeze(near.slice(start, end).replace(/\p{Surrogate}/gu, ''))
  return `${start === undefined ? '…' : ''}${sentence}${end === undefined ? '…' : ''}`
}

/** With one space for each run of white space, and none at the ends. */
export function squeeze(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}

/** Each tag, in its first spelling, with the notes that have it. */
export function groupTags(
  notes: Iterable<{path: string; tags: string[]}>
): Array<{tag: string; paths: string[]}> {
  const found = new Map<string, {tag: string; paths: string[]}>()
  for (const {path, tags} of notes) {
    for (const name of tags) {
      const key = name.toLowerCase()
      if (!found.get(key)?.paths.push(path)) found.set(key, {tag: name, paths: [path]})
    }
  }
  return [...found].sort(([left], [right]) => compareText(left, right)).map(([, entry]) => entry)
}
