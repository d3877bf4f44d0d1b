import {ensure, type Range, splice} from '@blocklink/core/internal'
import type {Env, MarkdownIt, StateInline} from 'markdown-it'
import type {Outline} from '../outline/outline.js'
import {createParser, grammarOf} from '../parser/parser.js'

/** A part of inline Markdown in which no other syntax counts. */
export interface InlineRange extends Range {
  kind: 'code' | 'math' | 'html' | 'escape' | 'break'
}

interface Recording extends Env {
  ranges: InlineRange[]
  /** Where the text that is being parsed starts. A footnote or an image's description is parsed apart. */
  base: number
  inImage: boolean
}

const kinds = {
  backticks: 'code',
  math: 'math',
  html_inline: 'html',
  escape: 'escape',
  newline: 'break'
} as const
const recorders = new WeakMap<MarkdownIt, MarkdownIt>()

/** The code, math, tags, escapes and line breaks in inline Markdown, in order, as an outline's parser reads it. */
export function inlineRanges(content: string, md: MarkdownIt, env: Env = {}): InlineRange[] {
  if (!/[`$<\\\n]/.test(content)) return []
  const recorder = ensure(recorders, md, () => createRecorder(md))
  const recording: Recording = {...env, ranges: [], base: 0, inImage: false}
  recorder.inline.parse(content, recorder, recording, [])
  return recording.ranges
}

/** markdown-it's inline tokens have no positions, so this twin of a parser notes where its rules match. */
function createRecorder(twin: MarkdownIt): MarkdownIt {
  const md = createParser(grammarOf(twin))
  for (const {name, fn: rule} of [...md.inline.ruler.__rules__]) {
    if (name === 'image' || name === 'footnote_inline') {
      md.inline.ruler.at(name, (state: StateInline, silent: boolean) => {
        const env = state.env as Recording
        const {base, inImage} = env
        // Both `![` and `^[` are two characters.
        Object.assign(env, {base: base + state.pos + 2, inImage: inImage || name === 'image'})
        const matches = rule(state, silent)
        Object.assign(env, {base, inImage})
        return matches
      })
    } else if (name in kinds) {
      const kind = kinds[name as keyof typeof kinds]
      md.inline.ruler.at(name, (state: StateInline, silent: boolean) => {
        const {pos, tokens} = state
        const {length} = tokens
        if (!rule(state, silent)) return false
        const {ranges, base, inImage} = state.env as Recording
        // Backticks that nothing closes match as well, and make no token.
        if (tokens.length > length && !(kind === 'html' && inImage))
          ranges.push({kind, start: base + pos, end: base + state.pos})
        return true
      })
    }
  }
  return md
}

/** Inline Markdown with its code, math and escapes blanked out, so that every offset stays. */
export function withoutCode(content: string, {md, env}: Outline): string {
  const ranges = inlineRanges(content, md, env).filter(
    ({kind}) => kind !== 'html' && kind !== 'break'
  )
  return splice(
    content,
    ranges.map(({start, end}) => ({start, end, text: '_'.repeat(end - start)}))
  )
}
