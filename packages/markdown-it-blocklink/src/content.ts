import type {ResolvedEmbed} from '@blocklink/linker/internal'
import type {Env, RendererRule, StateCore, Token} from '@blocklink/markdown-it-syntax/internal'

/** An excerpt that has been through the whole chain of rules, as a page would. */
export interface Embed {
  answer: ResolvedEmbed
  tokens: Token[]
  /** The tokens of its footnotes, which belong at the end of the page. */
  footnotes: Token[]
  env: Env
}

/** The `meta` of a `blocklink_content` token. */
export type Content = {tokens: Token[]; env: Env; inline: boolean; embed?: Embed}

/** Finished tokens in a token of their own, where the page's later rules do not go over them again. */
export function contentToken(state: StateCore, content: Content): Token {
  const token = new state.Token('blocklink_content', '', 0)
  token.meta = content
  token.block = !content.inline
  return token
}

export const renderContent: RendererRule = (tokens, index, options, _, renderer) => {
  const {tokens: content, env, inline} = (tokens[index] as Token).meta as Content
  return inline
    ? renderer.renderInline(content, options, env)
    : renderer.render(content, options, env)
}

/** Some tokens with the blocks of their embeds among them. */
export function withContentOpen(tokens: Token[], opened: Token[] = []): Token[] {
  for (const token of tokens) {
    if (token.type === 'blocklink_content') withContentOpen((token.meta as Content).tokens, opened)
    else opened.push(token)
  }
  return opened
}
