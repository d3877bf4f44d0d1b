import {layOut} from '@blocklink/core/internal'
import {type Passage, type ResolvedEmbed, rebaseHtml} from '@blocklink/linker/internal'
import {
  elementTokens,
  type StateCore,
  type Token,
  tagTokens
} from '@blocklink/markdown-it-syntax/internal'
import {contentToken, type Parsed} from './content.js'
import {embedEnv} from './env.js'
import type {Host} from './host.js'

export interface Embed {
  resolved: ResolvedEmbed
  content: Parsed
}

/** Parses an excerpt with the whole chain of rules, among which the plugin's own renders the passage. */
export function parseExcerpt(state: StateCore, passage: Passage, host: Host): Parsed {
  const env = embedEnv(state.env, passage)
  const file = passage.embedding?.target && passage.page.linker.vault.fileOf?.(passage.path ?? '')
  if (file) host.enterNote?.(env, file)
  const tokens = state.md.parse(passage.markdown, env)
  if (passage.markdown.includes('<')) rebaseTokens(tokens, passage)
  return {tokens, env}
}

/** Rebases the URLs in a passage's raw HTML. */
export function rebaseTokens(tokens: Token[], passage: Passage): void {
  for (const token of tokens.flatMap((block) => block.children ?? block)) {
    if (token.type === 'html_block' || token.type === 'html_inline')
      token.content = rebaseHtml(passage, token.content)
  }
}

/** Returns an embed as a span, or undefined if its content is not one paragraph. */
export function spanOf(
  state: StateCore,
  {resolved, content: {tokens, env}}: Embed
): Token[] | undefined {
  if (tokens.length !== 3 || tokens[0]?.type !== 'paragraph_open') return undefined
  const [open, close] = tagTokens(state, {...resolved.container, tag: 'span'})
  return [open, contentToken(state, {tokens: tokens[1]?.children ?? [], env}, true), close]
}

function blockOf(state: StateCore, {resolved, content}: Embed): Token[] {
  const [open, close] = tagTokens(state, resolved.container)
  const source = inlineToken(state, elementTokens(state, resolved.source))
  return [open, contentToken(state, content), source, close]
}

function inlineToken(state: StateCore, children: Token[]): Token {
  return Object.assign(new state.Token('inline', '', 0), {children})
}

/**
 * Puts embeds into their paragraphs and cells, and splits those where needed. Returns the tokens
 * that replace each split paragraph, by its opening token.
 */
export function placeEmbeds(state: StateCore, embeds: Map<Token, Embed>): Map<Token, Token[]> {
  const split = new Map<Token, Token[]>()
  if (embeds.size === 0) return split

  const engine = {
    embeds,
    spanOf: (embed: Embed) => spanOf(state, embed),
    textOf: ({type, content}: Token) =>
      type === 'text' ? content : /^(?:soft|hard)break$/.test(type) ? '\n' : undefined,
    withText: (token: Token, content: string) => Object.assign(token, {content})
  }
  const result: Token[] = []
  for (let index = 0; index < state.tokens.length; index++) {
    const inline = state.tokens[index] as Token
    if (!inline.children?.some((child) => embeds.has(child))) {
      result.push(inline)
      continue
    }
    const open = result.at(-1) as Token
    const place = open.type === 'paragraph_open' ? 'paragraph' : 'cell'
    const pieces = layOut(inline.children, place, engine)
    const [only] = pieces

    if (pieces.length === 1 && only && 'run' in only) {
      result.push(Object.assign(inline, {children: only.run}))
    } else if (place === 'cell') {
      for (const piece of pieces)
        result.push(
          ...('run' in piece ? [inlineToken(state, piece.run)] : blockOf(state, piece.embed))
        )
    } else {
      // Plugins put tokens of their own before a paragraph's end, such as a footnote's link back.
      let end = index + 1
      while (end < state.tokens.length && state.tokens[end]?.type !== 'paragraph_close') end++
      const tokens = pieces.flatMap((piece) =>
        'run' in piece ? paragraphOf(state, piece.run, open.hidden) : blockOf(state, piece.embed)
      )
      for (const [name, value] of open.attrs ?? []) tokens[0]?.attrJoin(name, value)
      split.set(open, tokens)
      result.pop()
      for (const token of [...tokens, ...state.tokens.slice(index + 1, end)]) result.push(token)
      index = end
    }
  }
  state.tokens = result
  return split
}

function paragraphOf(state: StateCore, children: Token[], hidden: boolean): Token[] {
  const open = Object.assign(new state.Token('paragraph_open', 'p', 1), {block: true, hidden})
  const close = Object.assign(new state.Token('paragraph_close', 'p', -1), {block: true, hidden})
  const inline = inlineToken(state, children)
  // Task list plugins look here for their `[ ]`.
  inline.content = children[0]?.type === 'text' ? children[0].content : ''
  return [open, inline, close]
}
