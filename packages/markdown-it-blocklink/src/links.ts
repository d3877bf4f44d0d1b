import type {Replacement} from '@blocklink/linker/internal'
import {
  elementTokens,
  type StateCore,
  type Token,
  type TokenLink,
  tagTokens,
  textToken
} from '@blocklink/markdown-it-syntax/internal'

/** Collects replacements of inline tokens, so that each list of tokens is rewritten once. */
export class InlineEdits {
  readonly #state: StateCore
  readonly #replacements = new Map<Token, Token[]>()
  readonly #changed = new Set<Token[]>()

  constructor(state: StateCore) {
    this.#state = state
  }

  set({token, siblings}: TokenLink, tokens: Token[]): void {
    this.#replacements.set(token, tokens)
    this.#changed.add(siblings)
  }

  replaceLink(link: TokenLink, replacement: Replacement): void {
    const {token, siblings} = link
    if (replacement.type === 'text') {
      this.set(link, [textToken(this.#state, replacement.value)])
    } else if (replacement.type === 'element') {
      if (!this.#keepsPlayer(token, replacement.element.attributes.src))
        this.set(link, elementTokens(this.#state, replacement.element))
    } else if (replacement.element.tag === 'span') {
      const [open, close] = tagTokens(this.#state, replacement.element)
      let at = siblings.indexOf(token)
      while (at < siblings.length && siblings[at]?.type !== 'link_close') at++
      this.set(link, [open])
      this.#replacements.set(siblings[at] as Token, [close])
    } else {
      const {class: name, alt, ...rest} = replacement.element.attributes
      for (const [key, value] of Object.entries(rest)) token.attrSet(key, value)
      if (alt !== undefined) dropSize(token)
      if (name) token.attrJoin('class', name)
    }
  }

  /** Gives an image token its URL. Returns true if another plugin renders it as a player. */
  #keepsPlayer(token: Token, src: string | undefined): boolean {
    if (token.type !== 'image' || !src) return false
    const {md, env} = this.#state
    token.attrSet('src', src)
    return !md.renderer.renderInline([token], md.options, env).includes('<img')
  }

  apply(): void {
    // The lists are shared with the footnotes in `env`, so they are changed in place.
    for (const siblings of this.#changed) {
      for (const token of siblings.splice(0)) {
        const replacement = token.type === 'text' ? undefined : this.#replacements.get(token)
        if (replacement) siblings.push(...replacement)
        else siblings.push(token)
      }
    }
  }
}

/** Removes the `|120` from an image's description, which is rendered from its tokens. */
function dropSize(image: Token): void {
  const withoutSize = (text: string): string =>
    text.slice(0, text.lastIndexOf('|')).replace(/\\$/, '').trimEnd()
  const children = image.children ?? []
  const at = children.findLastIndex(({content}) => content.includes('|'))
  const last = children[at]
  if (last) last.content = withoutSize(last.content)
  image.children = children.slice(0, at + 1)
  image.content = withoutSize(image.content)
}
