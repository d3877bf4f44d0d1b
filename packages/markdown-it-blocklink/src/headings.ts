import {type Heading, headingTitle} from '@blocklink/core/internal'
import type {HeadingChange, Passage} from '@blocklink/linker/internal'
import {
  type StateCore,
  type Token,
  textToken,
  visibleText,
  wikilinkOf
} from '@blocklink/markdown-it-syntax/internal'

/** Returns the opening, inline and closing token of each heading. */
export function headingTokens(tokens: Token[]): Array<[Token, Token, Token]> {
  const found: Array<[Token, Token, Token]> = []
  for (let index = 0; index < tokens.length - 2; index++) {
    if (tokens[index]?.type === 'heading_open')
      found.push(tokens.slice(index, index + 3) as [Token, Token, Token])
  }
  return found
}

/** `written` is the heading's Markdown before its marker was removed. */
export function headingOf(open: Token, inline: Token, written: string = inline.content): Heading {
  const children = inline.children ?? []
  return {
    depth: Number(open.tag.slice(1)),
    text: visibleText(children),
    id: open.attrGet('id')?.toString(),
    written,
    hasFootnote: children.some(({type}) => type === 'footnote_ref')
  }
}

/** `setsIds` tells whether a later plugin gives the page's own headings their ids. */
export function changeHeadings(
  tokens: Token[],
  changes: HeadingChange[],
  passage: Passage,
  setsIds: () => boolean
): void {
  if (changes.length === 0) return
  const {options} = passage.page
  for (const [index, [open, inline, close]] of headingTokens(tokens).entries()) {
    // That plugin would slug the label that the option `label` makes, which other pages cannot know.
    const isRelabelled = options.label && inline.content.includes('[[')
    const change = changes[index]
    if (!change || (!passage.embedding && setsIds() && !isRelabelled)) continue
    const {id, depth, unlisted} = change
    if (id) open.attrSet('id', id)
    open.tag = close.tag = unlisted?.tag ?? `h${depth}`
    if (unlisted) {
      for (const [name, value] of Object.entries(unlisted.attributes)) open.attrJoin(name, value)
      open.type = 'blocklink_heading_open'
      close.type = 'blocklink_heading_close'
    }
    const tail = inline.children?.at(-1)
    if (options.dialect?.customHeadingIds && tail?.type === 'text')
      tail.content = headingTitle(tail.content)
  }
}

/** While a note is indexed, replaces each wikilink in a heading with its label, as on the note's page. */
export function showLabels(state: StateCore): void {
  for (const [, inline] of headingTokens(state.tokens)) {
    inline.children = (inline.children ?? []).map((token) =>
      wikilinkOf(token) ? textToken(state, visibleText([token])) : token
    )
  }
}
