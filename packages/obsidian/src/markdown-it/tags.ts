import {type MarkdownIt, type Token, tagTokens} from '@blocklink/markdown-it-syntax/internal'
import {tagsAmong} from '@blocklink/note/internal'
import type {Settings} from '../options.js'

/** Puts each tag in a link or, if it has no URL, in a span. */
export function addTags(md: MarkdownIt, urlOf: Settings['tags']): void {
  // Before escapes have been joined with the text around them: `\#a` is no tag.
  md.core.ruler.before('text_join', 'tags', (state) => {
    const text = (content: string): Token =>
      Object.assign(new state.Token('text', '', 0), {content})
    for (const {children, content} of state.tokens) {
      if (!children || !content.includes('#')) continue
      // The last tag is done first, so that the indexes of the others stay valid.
      for (const {name, token, index} of tagsAmong(children).reverse()) {
        const href = typeof urlOf === 'function' ? urlOf(name) : undefined
        const attributes = {class: 'blocklink-tag', ...(href !== undefined && {href})}
        const [open, close] = tagTokens(state, {tag: href === undefined ? 'span' : 'a', attributes})
        const after = text(token.content.slice(index + name.length + 1))
        token.content = token.content.slice(0, index)
        children.splice(children.indexOf(token) + 1, 0, open, text(`#${name}`), close, after)
      }
    }
  })
}
