import {type Range, splice} from '@blocklink/core/internal'
import {listOf} from '@blocklink/linker/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Token} from 'markdown-it'
import type {Note} from '../note.js'
import {offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'

const tag = /(?<=^|\s)#([\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+)/gu

/** Whether a name can stand after a `#` in a text, as the whole of a tag. */
export function isTag(name: string): boolean {
  return (
    `#${name}`.match(tag)?.[0] === `#${name}` && /[^\d/]/.test(name) && !/^\/|\/\/|\/$/.test(name)
  )
}

export function frontMatterTags({frontMatter}: Pick<Note, 'frontMatter'>): string[] {
  return (
    listOf(frontMatter, 'tag', 'tags')
      // A list's entry may hold a space; `tags: a b` and `#a #b` are two.
      .flatMap((entry) => entry.split(typeof frontMatter.tags === 'string' ? /\s+/ : /\s+(?=#)/))
      .map((entry) => entry.replace(/^#|\/+$/g, ''))
      .filter(Boolean)
  )
}

/** The tags among inline tokens, each with the text token that holds it and the index of its `#` there. */
export function tagsAmong(tokens: Token[]): Array<{name: string; token: Token; index: number}> {
  const found = []
  let inLink = false
  for (const [position, token] of tokens.entries()) {
    if (token.type.startsWith('link_')) inLink = token.nesting > 0
    if (token.type !== 'text' || inLink || !token.content.includes('#')) continue
    for (const {1: name = '', index} of token.content.matchAll(tag)) {
      if (/[^\d/]/.test(name) && (index > 0 || startsWord(tokens, position)))
        found.push({name: name.replace(/\/+$/, ''), token, index})
    }
  }
  return found
}

function startsWord(tokens: Token[], position: number): boolean {
  for (let at = position - 1; at >= 0; at--) {
    const token = tokens[at] as Token
    if (token.type === 'html_inline' && /^<br/i.test(token.content)) return true
    const text = token.type === 'code_inline' ? '`' : visibleText([token])
    if (text) return /\s$/.test(text)
  }
  return true
}

/**
 * Those of some offsets in a text at which the name of a tag starts, each with that name. Tokens have no
 * positions, so each offset gets a number, and the tags that `tagsIn` then finds say which do.
 */
export function tagsAt(
  text: string,
  starts: number[],
  tagsIn: (text: string) => string[]
): Array<{start: number; name: string}> {
  if (starts.length === 0) return []
  const numbers = starts.map((start, index) => ({start, end: start, text: `ǂ${index}ǂ`}))
  return tagsIn(splice(text, numbers)).flatMap((found) => {
    const [, index, name = ''] = /^ǂ(\d+)ǂ(.*)/.exec(found) ?? []
    const start = starts[Number(index)]
    return start === undefined ? [] : {start, name: name.replace(/ǂ\d+ǂ/g, '')}
  })
}

/** Where the tags stand in an outline's Markdown, with their `#`. */
export function tagRanges(outline: Outline): Array<Range & {name: string}> {
  return outline.texts.flatMap((text) => {
    const {content} = text.inline
    const starts = Array.from(content.matchAll(/(?<!&)#(?=[^\s#])/g), ({index}) => index + 1)
    const tags = tagsAt(content, starts, (numbered) =>
      tagsAmong(outline.parseInline(numbered)).map(({name}) => name)
    )
    if (tags.length === 0) return []
    const at = offsetsIn(outline, text)
    return tags
      .filter(({start, name}) => /[^\d/]/.test(name) && content.startsWith(name, start))
      .map(({start, name}) => ({name, start: at(start - 1), end: at(start + name.length - 1) + 1}))
  })
}
