import type {Point} from '@blocklink/core'
import {type LinkPlace, type LinkRequest, placeInside} from '@blocklink/core/internal'
import type {Env, Token} from './markdown-it-types.js'
import {locator, type Text} from './texts.js'
import {linkStarts, wikilinkOf} from './wikilink.js'

/** A link, image or embed among inline tokens. */
export interface TokenLink {
  request: LinkRequest
  token: Token
  /** The list that contains the token. */
  siblings: Token[]
  text: Text
  /** The link's offset in the text's content. */
  start: number
}

/** The data that markdown-it-footnote stores in `env`. An inline footnote has `tokens` and `content`. */
interface FootnoteEnv {
  footnotes?: {list?: Array<{tokens?: Token[]; content?: string}>}
}

/** Returns the links in texts that have been through the inline pass. */
export function findLinks(texts: Text[], lines: () => readonly string[], env: Env): TokenLink[] {
  const links: TokenLink[] = []
  const footnotes = new Set<object>()

  for (const text of texts) {
    const {content, inline, sectionDepth} = text
    if (!content.includes('[')) continue
    let locate: ((offset: number) => Point) | undefined

    const visit = (siblings: Token[], outer: LinkPlace, base: number): void => {
      const places = [outer]
      for (const token of siblings) {
        if (token.type === 'text') continue
        if (token.nesting < 0 && places.length > 1) places.pop()
        const place = places.at(-1) as LinkPlace
        if (token.nesting > 0) places.push(placeInside(place, token.type === 'link_open'))

        const wikilink = wikilinkOf(token)
        const start = wikilink?.start ?? linkStarts.get(token)
        if (start !== undefined) {
          locate ??= locator(text, lines())
          const {line, column} = locate(base + start)
          const embed = token.type === 'block_embed' || token.type === 'image'
          const request: LinkRequest = wikilink
            ? {
                type: 'wikilink',
                reference: wikilink.reference,
                style: wikilink.style,
                embed,
                place,
                sectionDepth,
                line,
                column
              }
            : {
                type: 'markdown',
                url: String(token.attrGet(embed ? 'src' : 'href')),
                alt: token.content,
                embed,
                place,
                sectionDepth,
                line,
                column
              }
          links.push({request, token, siblings, text, start: base + start})
        } else if (token.type === 'footnote_ref') {
          const note = (env as FootnoteEnv).footnotes?.list?.[token.meta?.id as number]
          // markdown-it-footnote gives a footnote inside an inline footnote the same number as the outer one.
          if (!note?.tokens || footnotes.has(note)) continue
          footnotes.add(note)
          visit(note.tokens, 'phrase', content.indexOf(`^[${note.content}`) + 2)
        }
      }
    }
    // Another plugin may have removed the start of the content, such as a callout's type.
    visit(inline.children ?? [], text.place, Math.max(content.indexOf(inline.content), 0))
  }
  return links
}

/** Returns the line numbers of the table rows that the texts belong to. */
export function rowLines(texts: Text[]): number[] {
  return texts.filter(({place, left}) => place === 'cell' && !left).map(({end}) => end)
}
