import {type StateCore, type Token, tagTokens} from '@blocklink/markdown-it-syntax/internal'
import {playerOf} from '@blocklink/note/internal/published'

/** Turns each image of a YouTube video into a player, unless it is inside a link, where it could not be played. */
export function videos(state: StateCore): void {
  if (!state.src.includes('youtu')) return
  for (const block of state.tokens) {
    let isInLink = false
    block.children &&= block.children.flatMap((token): Token | Token[] => {
      if (token.type.startsWith('link_')) isInLink = token.nesting > 0
      if (token.type !== 'image' || isInLink) return token
      const [src, width, height] = ['src', 'width', 'height'].map((name) => token.attrGet(name))
      const player = playerOf(String(src), token.content, {width, height})
      return player ? tagTokens(state, player) : token
    })
  }
}
