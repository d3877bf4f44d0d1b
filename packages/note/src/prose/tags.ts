import {type Range, splice} from '@blocklink/core/internal'
import {listOf} from '@blocklink/linker/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Token} from 'markdown-it'
import type {Note} from '../note.js'
import {offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'

/** `Emoji_Component` has skin tones, the letters of flags and the joiner, but also `#` and `*`. */
const tag =
  /(?<=^|\s)#((?:[\p{L}\p{M}\p{N}\p{Extended_Pictographic}\p{Join_Control}_/-]|(?![#*])\p{Emoji_Component})+)/gu

/** Returns true if a name, written after a `#`, would be parsed as exactly that tag. */
export function isTag(name: string): boolean {
  return (
    `#${name}`.match(tag)?.[0] === `#${name}` && /[^\d/]/.test(name) && !/^\/|\/\/|\/$/.test(name)
  )
}

export function frontMatterTags({frontMatter}: Pick<Note, 'frontMatter'>): string[] {
  return (
    listOf(frontMatter, 'tag', 'tags')
      // An entry of a list may contain a space, but `tags: a b` and `#a #b` are two tags each.
      .flatMap((entry) => entry.split(typeof frontMatter.tags === 'string' ? /\s+/ : /\s+(?=#)/))
      .map((entry) => entry.replace(/^#|\/+$/g, ''))
      .filter(Boolean)
  )
}

/** Returns the tags in some inline tokens, each with its text token and the index of its `#` in that token. */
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
 * Returns those of some offsets at which a tag's name starts, with that name. Tokens have no positions, so a
 * number is inserted at each offset, and is then read back from the tags that `tagsIn` finds.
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

/** Returns the ranges of the tags in an outline's Markdown, including their `#`. */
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
