import type {Env, RendererRule, StateCore, Token} from '@blocklink/markdown-it-syntax/internal'

/** Tokens that have been through the whole chain of rules, with the `env` of their parse. */
export type Parsed = {
  tokens: Token[]
  env: Env
}

/** The `meta` of a `blocklink_content` token. */
export type Content = Parsed & {inline: boolean}

/** Wraps finished tokens in a single token, so that the page's later rules do not process them again. */
export function contentToken(state: StateCore, {tokens, env}: Parsed, inline = false): Token {
  const token = new state.Token('blocklink_content', '', 0)
  token.meta = {tokens, env, inline} satisfies Content
  token.block = !inline
  return token
}

export const renderContent: RendererRule = (tokens, index, options, _, renderer) => {
  const {tokens: content, env, inline} = (tokens[index] as Token).meta as Content
  return inline
    ? renderer.renderInline(content, options, env)
    : renderer.render(content, options, env)
}

/** Returns a list of tokens in which each embed's content token is replaced with the tokens inside it. */
export function withContentOpen(tokens: Token[], opened: Token[] = []): Token[] {
  for (const token of tokens) {
    if (token.type === 'blocklink_content') withContentOpen((token.meta as Content).tokens, opened)
    else opened.push(token)
  }
  return opened
}
