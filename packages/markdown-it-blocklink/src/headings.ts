import {headingTitle} from '@blocklink/core/internal'
import type {HostParser, Passage} from '@blocklink/linker/internal'
import type {StateCore, Token} from '@blocklink/markdown-it-syntax/internal'
import {textToken, visibleText, wikilinkOf} from '@blocklink/markdown-it-syntax/internal'
import type {SourceHeading} from '@blocklink/note/internal'

/** The opening, inline and closing token of each heading. */
function headingsIn(tokens: Token[]): Array<[Token, Token, Token]> {
  const found: Array<[Token, Token, Token]> = []
  for (let index = 0; index < tokens.length - 2; index++) {
    if (tokens[index]?.type === 'heading_open')
      found.push(tokens.slice(index, index + 3) as [Token, Token, Token])
  }
  return found
}

function idOf(token: Token): string | undefined {
  return token.attrGet('id')?.toString()
}

export function pageHeadings(tokens: Token[]): SourceHeading[] {
  return headingsIn(tokens).map(([open, inline]) => ({
    depth: Number(open.tag.slice(1)),
    text: visibleText(inline.children ?? []),
    id: idOf(open),
    source: inline.content
  }))
}

/** Give the page's headings their ids if it needs them, and embedded ones ids of their own. */
export function setHeadingIds(tokens: Token[], passage: Passage, host: HostParser): void {
  const {page, embedding} = passage
  if (!embedding && !page.idsToSet) return

  for (const [index, [open, inline, close]] of headingsIn(tokens).entries()) {
    // The host would slug the label that the `label` option makes, which other pages cannot know.
    const isRelabelled = page.options.label && inline.content.includes('[[')
    if (!embedding && host.slugsHeadings && !isRelabelled) continue
    const id = embedding
      ? passage.headingId(visibleText(inline.children ?? []))
      : page.idsToSet?.[index]
    if (id) open.attrSet('id', id)
    const depth = Number(open.tag.slice(1))
    const unlisted = passage.unlistedHeading(depth)
    open.tag = close.tag = unlisted?.tag ?? `h${passage.headingDepth(depth)}`
    if (unlisted) {
      for (const [name, value] of Object.entries(unlisted.attributes)) open.attrJoin(name, value)
      open.type = 'blocklink_heading_open'
      close.type = 'blocklink_heading_close'
    }
    const tail = inline.children?.at(-1)
    if (page.options.dialect?.customHeadingIds && tail?.type === 'text')
      tail.content = headingTitle(tail.content)
  }
}

/** In a probe, put each wikilink's label in its place, as the host will see it on the page. */
export function showLabels(state: StateCore): void {
  for (const [, inline] of headingsIn(state.tokens)) {
    inline.children = (inline.children ?? []).map((token) =>
      wikilinkOf(token) ? textToken(state, visibleText([token])) : token
    )
  }
}
