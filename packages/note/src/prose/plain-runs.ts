import {type Range, readMarkup} from '@blocklink/core/internal'
import type {Text} from '@blocklink/markdown-it-syntax/internal'
import {expressionEnd} from '../mdx/jsx-scan.js'
import {linkSpans, offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'
import {grammarOf} from '../parser/parser.js'
import {findComments} from '../ranges/comments.js'
import {inlineRanges} from '../ranges/inline.js'

/** A part of one line that is displayed exactly as it is written. */
export interface PlainRun extends Range {
  text: Text
}

/** Matches what Markdown treats as text but is not prose: URLs and paths here, and tags and brackets below. */
const address =
  /<?[a-z][a-z\d+.-]*:\/\/\S*|\bwww\.\S+|[\w.+-]+@[\w.-]+|(?<![\w./-])[\w./-]*\w\.[a-z][a-z\d]{1,4}\b[\w./?=#-]*/gi
const markup = /(?<!\S)#[^\s#]+|\[[^[\]\n]*\]|&#?\w+;|\{[#.][^}\n]*\}|^:::.*/gm

/** Returns the prose of a note's paragraphs, headings and cells, without code, math, comments, HTML, URLs or links. */
export function plainRuns(outline: Outline): PlainRun[] {
  const {markdown, texts} = outline
  const isHidden = new Uint8Array(markdown.length)
  for (const {start, end} of [...linkSpans(outline), ...findComments(outline).comments])
    isHidden.fill(1, start, end)

  return texts.flatMap((text) => {
    const {content} = text.inline
    const at = offsetsIn(outline, text)
    const isSyntax = new Uint8Array(content.length)
    for (const {start, end} of syntaxIn(content, outline)) isSyntax.fill(1, start, end)

    const runs: PlainRun[] = []
    for (let index = 0; index < content.length; index++) {
      const offset = isSyntax[index] || content[index] === '\n' ? -1 : at(index)
      if (offset < 0 || isHidden[offset] || markdown[offset] !== content[index]) continue
      const last = runs.at(-1)
      if (last?.end === offset) last.end++
      else runs.push({text, start: offset, end: offset + 1})
    }
    return runs
  })
}

function syntaxIn(content: string, {md, env}: Outline): Range[] {
  const inline = inlineRanges(content, md, env)
  const found = [address, markup].flatMap((pattern) =>
    Array.from(content.matchAll(pattern), ({0: match, index}) => ({
      start: index,
      end: index + match.length
    }))
  )
  const {tags, endTags} =
    inline.some(({kind}) => kind === 'html') || grammarOf(md).mdx
      ? readMarkup(content)
      : {tags: [], endTags: []}
  // The content of these elements is code, or is already a link.
  const elements = tags
    .filter(({name}) => /^(?:a|code|kbd|samp|var|script|style)$/.test(name))
    .map(({name, start}) => ({
      start,
      end: endTags.find((tag) => tag.name === name && tag.start > start)?.end ?? start
    }))
  const expressions = Array.from(grammarOf(md).mdx ? content.matchAll(/\{/g) : [], ({index}) => ({
    start: index,
    end: expressionEnd(content, index) ?? content.length
  }))
  return [...inline, ...found, ...tags, ...endTags, ...elements, ...expressions]
}
