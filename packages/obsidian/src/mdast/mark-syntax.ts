import {ensure, type Splice} from '@blocklink/core/internal'
import type {Token} from '@blocklink/markdown-it-syntax/internal'
import {
  createParser,
  grammarOf,
  inlineRanges,
  type Note,
  type Outline,
  offsetsIn,
  parseCallout,
  tagRanges
} from '@blocklink/note/internal'
import {Rewrite, type Step} from '@blocklink/note/internal/published'
import type {MarkdownIt} from 'markdown-it'
import mark from 'markdown-it-mark'
import type {Settings} from '../options.js'
import {rewritten} from '../rewritten.js'
import {close, formulaMarks, opens, separator} from './marks.js'

/** Returns a published note with its inline syntax and formulas marked for `transformTree`. */
export function markSyntax(note: Note, settings: Settings): Note {
  const rewrite = new Rewrite(note, note.dialect)
  function apply(isOn: unknown, sign: string, run: (outline: Outline) => Splice[]): void {
    const step: Step = {
      applies: (markdown) => Boolean(isOn) && markdown.includes(sign),
      run: (outline) => run(outline).sort((left, right) => left.start - right.start)
    }
    rewrite.apply(step)
  }
  // The content of a footnote is ordinary text for the later steps.
  apply(settings.inlineFootnotes, '^[', (outline) => delimitersIn(outline, '^['))
  apply(settings.tags, '#', markTags)
  apply(settings.marks, '==', (outline) => delimitersIn(outline, '=='))
  apply(settings.callouts, '\\[!', markEscapedCallouts)
  apply(settings.math, '$', (outline) => [...fenceBlocks(outline), ...codeSpans(outline)])
  return rewritten(note, rewrite)
}

const recorders = new WeakMap<MarkdownIt, MarkdownIt>()

/** Returns a parser like the outline's, whose tokens for `==` and inline footnotes have their offsets in `map`. */
function recorderFor(md: MarkdownIt): MarkdownIt {
  const recorder = createParser(grammarOf(md)).use(mark)
  for (const {name, fn} of recorder.inline.ruler.__rules__) {
    if (name !== 'mark' && name !== 'footnote_inline') continue
    recorder.inline.ruler.at(name, (state, silent) => {
      const {pos: start, tokens} = state
      if (!fn(state, silent)) return false
      // A run of equals signs ends in one token for each pair.
      const count = silent ? 0 : name === 'mark' ? (state.pos - start) >> 1 : 1
      for (let at = 1; at <= count; at++)
        (tokens.at(-at) as Token).map = [name === 'mark' ? state.pos - 2 * at : start, state.pos]
      return true
    })
  }
  return recorder
}

function delimitersIn(outline: Outline, sign: '==' | '^['): Splice[] {
  const md = ensure(recorders, outline.md, () => recorderFor(outline.md))
  return outline.texts.flatMap((text) => {
    const {content} = text.inline
    if (!content.includes(sign)) return []
    const tokens: Token[] = []
    md.inline.parse(content, md, {references: outline.env.references}, tokens)
    const at = offsetsIn(outline, text)
    const replace = (start: number, size: number, value: string): Splice => ({
      start: at(start),
      end: at(start) + size,
      text: value
    })
    return tokens.flatMap(({type, map}) => {
      if (!map || (type === 'footnote_ref') !== (sign === '^[')) return []
      if (type === 'footnote_ref')
        return [replace(map[0], 2, opens.footnote), replace(map[1] - 1, 1, close)]
      return type === 'text' ? [] : replace(map[0], 2, type === 'mark_open' ? opens.mark : close)
    })
  })
}

function markTags(outline: Outline): Splice[] {
  return tagRanges(outline).flatMap(({start, end}) => [
    {start, end: start, text: opens.tag},
    {start: end, end, text: close}
  ])
}

/** A tree has lost the backslash of `> \[!note]`. */
function markEscapedCallouts(outline: Outline): Splice[] {
  return outline.texts.flatMap((text) => {
    if (text.content[0] !== '\\' || !parseCallout(text.content.slice(1))) return []
    const start = offsetsIn(outline, text)(0)
    return {start, end: start, text: separator}
  })
}

/** Turns each `$$` block into a `math` fence. */
function fenceBlocks({blocks, lines, offsets}: Outline): Splice[] {
  return blocks.flatMap(({open, line, end}) => {
    if (open.type !== 'math_block') return []
    const fence = '~'.repeat(longestRun(open.content, /~+/g) + 3)
    return [line, end].map((at) => {
      const {0: dollars = '', index = 0} = /\$\$+/.exec(lines[at - 1] ?? '') ?? {}
      const start = offsets.lineStart(at) + index
      return {start, end: start + dollars.length, text: at === line ? `${fence}math ` : fence}
    })
  })
}

/** Turns each inline formula into a code span. */
function codeSpans(outline: Outline): Splice[] {
  return outline.texts.flatMap((text) => {
    const {content} = text
    if (!content.includes('$')) return []
    const at = offsetsIn(outline, text)
    // No stray backtick of the text can pair with a longer run.
    const ticks = '`'.repeat(longestRun(content, /`+/g) + 1)
    const apart = (index: number): string => (/[`$]/.test(content[index] ?? '') ? separator : '')
    return inlineRanges(content, outline.md, outline.env).flatMap(({kind, start, end}) => {
      if (kind !== 'math') return []
      const size = content[start + 1] === '$' ? 2 : 1
      const opening = apart(start - 1) + ticks + formulaMarks[size === 2 ? 'display' : 'inline']
      return [
        {start: at(start), end: at(start) + size, text: opening},
        {
          start: at(end - size),
          end: at(end - size) + size,
          text: apart(end - size - 1) + ticks + apart(end)
        }
      ]
    })
  })
}

function longestRun(text: string, run: RegExp): number {
  return (text.match(run) ?? []).reduce((size, found) => Math.max(size, found.length), 0)
}
