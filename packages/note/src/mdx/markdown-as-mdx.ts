import {containersOf, continuationOf, readPrefix, type Splice} from '@blocklink/core/internal'
import {mask} from '@blocklink/linker/internal'
import type {Outline} from '../outline/outline.js'
import {isUnclosed, rangeAt, rangesOf} from '../ranges/ranges.js'
import {asReferences, htmlAsJsx} from './html-as-jsx.js'

/** Matches indentation followed by the marks that start a block. */
const blockStart = /^([ \t]+)((?:[-+*]|\d+[.)]|#+)(?=\s)|>|[-=_*](?=[-=_*\s]*$)|`{3,}(?!.*`)|~{3,})/

/** Returns the changes after which MDX parses a text as Markdown would have. */
export function markdownAsMdx(outline: Outline): Splice[] {
  return [asFences, withLongerFences, asContinuations, htmlAsJsx, asText].flatMap((step) =>
    step(outline)
  )
}

/** Turns indented code into fenced code, since MDX has no indented code. */
function asFences({blocks, lines, offsets}: Outline): Splice[] {
  return blocks
    .filter(({open}) => open.type === 'code_block')
    .map((block) => {
      const {content} = block.open
      const fence = fenceAround(content, '`')
      const prefix = readPrefix(lines, block.line, containersOf(block.parent)).index
      return {
        start: offsets.lineStart(block.line) + prefix,
        end: offsets.lineEnd(block.end),
        text: `${fence}\n${content}${fence}`.replaceAll('\n', `\n${continuationOf(lines, block)}`)
      }
    })
}

/** Lengthens fences that occur in their own content, since in MDX even a deeply indented line closes a fence. */
function withLongerFences(outline: Outline): Splice[] {
  const {blocks, markdown, offsets} = outline
  return blocks.flatMap((block) => {
    const {type, markup, content} = block.open
    if (type !== 'fence' || !content.includes(markup)) return []
    const text = fenceAround(content, markup.charAt(0))
    return (isUnclosed(block, outline) ? [block.line] : [block.line, block.end]).map((line) => {
      const start = markdown.indexOf(markup, offsets.lineStart(line))
      return {start, end: start + markup.length, text}
    })
  })
}

function fenceAround(code: string, mark: string): string {
  const runs = code.match(new RegExp(`${mark}{3,}`, 'g')) ?? []
  return mark.repeat(runs.reduce((size, run) => Math.max(size, run.length + 1), 3))
}

/** Escapes the indented lines of a paragraph, since in MDX even a deeply indented line can start a block. */
function asContinuations(outline: Outline): Splice[] {
  const {blocks, lines, offsets} = outline
  const splices: Splice[] = []
  for (const block of blocks.filter(({open}) => open.type === 'paragraph_open')) {
    for (let line = block.line + 1; line <= block.end; line++) {
      const {index} = readPrefix(lines, line, containersOf(block.parent))
      const text = lines[line - 1]?.slice(index) ?? ''
      const [, indent = '', mark] = blockStart.exec(text) ?? []
      const start = offsets.lineStart(line) + index + indent.length
      if (mark && !rangeAt(rangesOf(outline).code, start))
        splices.push({start, end: start + mark.length, text: asReferences(mark)})
    }
  }
  return splices
}

/** Escapes what MDX would parse as an expression, a tag or an import. A real tag's earlier splice wins over this. */
function asText(outline: Outline): Splice[] {
  const {markdown, offsets, lines} = outline
  const {code} = rangesOf(outline)
  const syntax =
    /\\[\s\S]|\](?:\(|:)[ \t]*<|<([a-z][a-z\d+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>|[{<]|^(?:im|ex)port\s/gim

  return [...markdown.matchAll(syntax)].flatMap(
    ({0: found, 1: autolink, index: start}): Splice[] => {
      const end = start + found.length
      const isDirective = /^[\s>]*::+[a-z]/i.test(lines[offsets.pointOf(start).line - 1] ?? '')
      if (/^[\\\]]/.test(found) || isDirective || rangeAt(code, start)) return []
      if (autolink) {
        const label = autolink.replace(/[!-/:-@[-`{-~]/g, '\\$&')
        return [
          {start, end, text: `[${label}](<${autolink.includes(':') ? '' : 'mailto:'}${autolink}>)`}
        ]
      }
      return [
        {
          start,
          end: start + 1,
          text: found.length === 1 ? mask(found) : asReferences(found.charAt(0))
        }
      ]
    }
  )
}
