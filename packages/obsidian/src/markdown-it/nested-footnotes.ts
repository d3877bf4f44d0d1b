import type {StateCore, Token} from '@blocklink/markdown-it-syntax/internal'

/** Moves a footnote's definition out of any other one, whose text markdown-it-footnote would otherwise lose. */
export function unnestFootnotes(state: StateCore): void {
  if (!state.src.includes('[^')) return
  const result: Token[] = []
  const open: Token[][] = []
  for (const token of state.tokens) {
    if (token.type === 'footnote_reference_open') open.push([])
    const list = open.at(-1) ?? result
    list.push(token)
    if (token.type === 'footnote_reference_close')
      for (const one of open.pop() ?? []) result.push(one)
  }
  state.tokens = result
}
