// An embed inside text shares that text's emphasis, so a `*` in the embed could pair with one outside it.
import {ensure, Slot} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {createParser, grammarOf, offsetsIn} from '@blocklink/note/internal'
import type {Env, MarkdownIt, StateInline, Token} from 'markdown-it'
import type {Draft} from './draft.js'
import type {Writer} from './writer.js'

/**
 * A `*`, `_` or `~~` that can open or close emphasis. If it does, its token gets a tag and loses its
 * content. Of the two tokens of a `**`, one gets no tag.
 */
interface Delimiter {
  start: number
  size: number
  token: Token
}

interface Recording extends Env {
  content: string
  delimiters: Delimiter[]
}

const recorders = new Slot<MarkdownIt, MarkdownIt>()

/** Whether a text has a delimiter that could pair with one in an embed. */
export function mayPairWithEmbed(content: string): boolean {
  return /[*_~]/.test(content) || content.indexOf('![[') !== content.lastIndexOf('![[')
}

/** If a paragraph's delimiters could pair with others, writes its pairs as tags and escapes the rest. */
export function sealEmphasis(draft: Draft, writer: Writer, {inline}: TokenBlock): void {
  const {outline} = draft
  const text = outline.texts.find((one) => one.inline === inline)
  const content = inline?.content ?? ''
  if (!text || !/[*_~]/.test(content)) return
  const delimiters = delimitersIn(content, outline.md, outline.env)
  // An opening delimiter after a space cannot close anything.
  const mayPair = ({start, token}: Delimiter): boolean =>
    token.nesting > 0 ? !/\s[*_~]*$/.test(content.slice(0, start)) : token.content !== ''
  if (!delimiters.some(mayPair)) return

  const at = offsetsIn(outline, text)
  for (const {start, size, token} of delimiters) {
    const tag = `<${token.nesting < 0 ? '/' : ''}${token.tag === 's' ? 'del' : token.tag}>`
    const written = token.tag ? writer.html(tag) : token.content.replace(/./g, '\\$&')
    draft.replace({start: at(start), end: at(start) + size}, written)
  }
}

function delimitersIn(content: string, twin: MarkdownIt, env: Env): Delimiter[] {
  const md = ensure(recorders, twin, () => createRecorder(twin))
  const recording: Recording = {...env, content, delimiters: []}
  md.inline.parse(content, md, recording, [])
  return recording.delimiters
}

/** markdown-it's delimiters have no positions, so this copy of a parser records them. */
function createRecorder(twin: MarkdownIt): MarkdownIt {
  const md = createParser(grammarOf(twin))
  md.inline.ruler2.disable('fragments_join')
  for (const {name, fn: rule} of [...md.inline.ruler.__rules__]) {
    if (name !== 'emphasis' && name !== 'strikethrough') continue
    md.inline.ruler.at(name, (state: StateInline, silent: boolean) => {
      const {content, delimiters} = state.env as Recording
      const {pos, level, src} = state
      const known = state.delimiters.length
      if (!rule(state, silent)) return false
      // Emphasis in a link's label or an image's description cannot pair with any outside it.
      if (level > 0 || src !== content || isInUrl(content, pos)) return true
      const size = name === 'emphasis' ? 1 : 2
      state.delimiters.slice(known).forEach(({open, close, token}, index, {length}) => {
        const start = state.pos - (length - index) * size
        if (open || close) delimiters.push({start, size, token: state.tokens[token] as Token})
      })
      return true
    })
  }
  return md
}

/** A backslash would become a part of a bare URL. */
function isInUrl(content: string, offset: number): boolean {
  const inside = /(?<=(?::\/\/|www\.)[^\s<>()]*)[*_~]+[\p{L}\p{N}/]/uy
  inside.lastIndex = offset
  return inside.test(content)
}
