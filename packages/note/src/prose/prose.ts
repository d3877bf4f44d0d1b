// What a reader sees of a note: its words, its sentences and its tags.
import type {Splice} from '@blocklink/core/internal'
import {compareText, headingTitle, type Range} from '@blocklink/core/internal'
import {type Text, visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Token} from 'markdown-it'
import type {Note} from '../note.js'
import {frontMatterTags, tagsAmong} from './tags.js'

/** A paragraph, heading or cell as plain text. */
export interface Prose {
  text: Text
  value: string
  /** For each of its links, in the order of `outline.links`, the offset in `value`. */
  links: number[]
  /** Where the words of each of those end. */
  linkEnds: number[]
  /** Changes to `value` for the parts that a page does not show as text: TeX, and the names of embeds. */
  unshown: Splice[]
}

/** A callout's type, or a task's box. */
const lead = /^\[(?:![\w-]+(?:\|[^\]]*)?\][+-]?|[ xX]\](?= ))/
/** A stop, unless it ends an abbreviation. */
const sentenceEnd = /(?<!\b(?:\p{L}\.\p{L}|cf|etc|vs|Dr|Mrs?|Ms))[.!?…]["'”’)]*\s+|[。！？]/gu
const maxSentence = 300

/** Read a note's texts, and its tags: those of its front matter, then those in its text. */
export function readProse(note: Note): {prose: Prose[]; tags: string[]} {
  const outline = note.borrow()
  const names = frontMatterTags(note)
  const prose = new Map<Text, Prose>()
  const spans = new Map<Token, Range>()

  const links = outline.readLinks((text, tokens) => {
    let value = ''
    let open: Token | undefined
    const unshown: Splice[] = []
    for (const token of tokens) {
      const start = value.length
      value += textOf(token)
      const isTex = token.type === 'math_inline' && /[\\^_{]/.test(token.content)
      if (isTex || token.type === 'block_embed')
        unshown.push({start, end: value.length, text: isTex ? '…' : ' '})
      if (token.type === 'link_open') open = token
      if (token.type === 'link_close' && open)
        spans.set(open, {start: spans.get(open)?.start ?? start, end: start})
      else if (token.type !== 'text') spans.set(token, {start, end: value.length})
    }
    if (text.content.includes('#')) for (const {name} of tagsAmong(tokens)) names.push(name)
    if (text.place === 'heading') value = headingTitle(value)
    prose.set(text, {
      text,
      value: value.replace(lead, (match) => ' '.repeat(match.length)),
      links: [],
      linkEnds: [],
      unshown
    })
  })
  for (const {text, token} of links) {
    const {start = 0, end = 0} = spans.get(token) ?? {}
    prose.get(text)?.links.push(start)
    prose.get(text)?.linkEnds.push(end)
  }

  const tags = new Map<string, string>()
  for (const name of names) {
    if (!tags.has(name.toLowerCase())) tags.set(name.toLowerCase(), name)
  }
  return {prose: [...prose.values()], tags: [...tags.values()]}
}

/** Code keeps its backticks, or `[[a]]` in it would look like a link that was missed. */
function textOf(token: Token): string {
  if (token.type === 'code_inline') return `\`${token.content}\``
  return token.type === 'html_inline' && /^<br/i.test(token.content) ? ' ' : visibleText([token])
}

/** The sentence at an offset, cut short if it is very long. */
export function sentenceAt(value: string, offset: number): string {
  return sentenceAround(value, offset).sentence
}

/** The same, with the offset in it of what stands at `offset`. */
export function sentenceAround(value: string, offset: number): {sentence: string; at: number} {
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
  const before = `${start === undefined ? '…' : ''}${squeeze(`${near.slice(start, offset - from)}.`)}`
  return {
    sentence: `${start === undefined ? '…' : ''}${sentence}${end === undefined ? '…' : ''}`,
    at: before.length - 1
  }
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
