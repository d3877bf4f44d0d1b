import {tagsAmong} from '@blocklink/note/internal'
import type {MarkdownIt, Token} from 'markdown-it'

/** Make a link of each tag in a text. */
export function tags(md: MarkdownIt, urlOf: (tag: string) => string): void {
  // Before escapes have been joined with the text around them: `\#a` is no tag.
  md.core.ruler.before('text_join', 'tags', (state) => {
    const text = (content: string): Token =>
      Object.assign(new state.Token('text', '', 0), {content})
    for (const {children, content} of state.tokens) {
      if (!children || !content.includes('#')) continue
      // From the last, so that the places of the others hold.
      for (const {name, token, index} of tagsAmong(children).reverse()) {
        const open = new state.Token('link_open', 'a', 1)
        open.attrs = [
          ['class', 'blocklink-tag'],
          ['href', urlOf(name)]
        ]
        const after = text(token.content.slice(index + name.length + 1))
        token.content = token.content.slice(0, index)
        children.splice(
          children.indexOf(token) + 1,
          0,
          open,
          text(`#${name}`),
          new state.Token('link_close', 'a', -1),
          after
        )
      }
    }
  })
}
