import {
  containersOf,
  continuationOf,
  type Range,
  readPrefix,
  type Splice
} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {rangeAt, rangesOf, rawHtmlOf} from '../ranges/ranges.js'
import {isVoidTag, readMarkup, type Tag} from '../ranges/tags.js'

/**
 * Noncharacters stand for what MDX would run. A backslash would be wrong wherever the host sees a
 * formula or a URL, and only the host knows where it does. Each stands between punctuation, as
 * emphasis beside it must open and close as it did.
 */
const brace = '‖\uFDD2‖'
const angle = '‖\uFDD3‖'
const masks: Record<string, string> = {'{': brace, '<': angle}

/** Give a string of the parsed tree back what `markdownAsMdx` has masked. */
export function unmask(text: string): string {
  return text.replaceAll(brace, '{').replaceAll(angle, '<')
}

/** The changes that make MDX read some Markdown as Markdown does. */
export function markdownAsMdx(outline: Outline): Splice[] {
  return [...asFences(outline), ...asContinuations(outline), ...asJsx(outline), ...asText(outline)]
}

/** MDX has no indented code. */
function asFences({blocks, lines, offsets}: Outline): Splice[] {
  return blocks
    .filter(({open}) => open.type === 'code_block')
    .map((block) => {
      const {content} = block.open
      const runs = content.match(/`{3,}/g) ?? []
      const fence = '`'.repeat(runs.reduce((size, run) => Math.max(size, run.length + 1), 3))
      const prefix = readPrefix(lines, block.line, containersOf(block.parent)).index
      return {
        start: offsets.lineStart(block.line) + prefix,
        end: offsets.lineEnd(block.end),
        text: `${fence}\n${content}${fence}`.replaceAll('\n', `\n${continuationOf(lines, block)}`)
      }
    })
}

/** In MDX a line that is indented deeply can still start a block, and so end a paragraph. */
function asContinuations(outline: Outline): Splice[] {
  const {blocks, lines, offsets} = outline
  const splices: Splice[] = []
  for (const block of blocks.filter(({open}) => open.type === 'paragraph_open')) {
    for (let line = block.line + 1; line <= block.end; line++) {
      const {index} = readPrefix(lines, line, containersOf(block.parent))
      const text = lines[line - 1]?.slice(index) ?? ''
      const indent = /^[ \t]+(?=(?:[-+*]|\d+[.)]|#+)\s|>|[-=]+\s*$)/.exec(text)?.[0].length
      const start = offsets.lineStart(line) + index + (indent ?? 0)
      if (indent && !rangeAt(rangesOf(outline).code, start))
        splices.push({start, end: start + 1, text: `&#${text.charCodeAt(indent)};`})
    }
  }
  return splices
}

/** JSX has no comments, quotes every value, and closes every element. */
function asJsx(outline: Outline): Splice[] {
  const splices: Splice[] = []
  const open: Array<{name: string; splice: Splice}> = []
  const closeByItself = (elements: typeof open): void => {
    for (const {splice} of elements) splice.text = splice.text.replace(/>$/, ' />')
  }

  for (const range of rangesOf(outline).html) {
    const html = rawHtmlOf(outline, range)
    const {tags, endTags, comments} = readMarkup(html)
    const add = ({start, end}: Range, text: string): Splice => {
      const splice = {start: range.start + start, end: range.start + end, text}
      splices.push(splice)
      return splice
    }
    for (const comment of comments) add(comment, '')
    for (const tag of [...tags, ...endTags].sort((left, right) => left.start - right.start)) {
      const {name} = tag
      if ('attributes' in tag) {
        const element = {name, splice: add(tag, writeTag(tag as Tag, html))}
        if (isVoidTag(name) || html[tag.end - 2] === '/') closeByItself([element])
        else open.push(element)
        continue
      }
      const at = open.findLastIndex((element) => element.name === name)
      if (at >= 0) closeByItself(open.splice(at).slice(1))
      add(tag, at < 0 ? '' : `</${name}>`)
    }
  }
  closeByItself(open)
  return splices
}

function writeTag({attributes, ...tag}: Tag, html: string): string {
  const values = attributes
    .filter((attribute) => /^[a-z][\w:-]*$/.test(attribute.name))
    .map(({name: key, nameStart, start, end}) => {
      const value = html.slice(start, end).replaceAll('\n', ' ')
      if (key === 'style') return ` style={${JSON.stringify(styleOf(value))}}`
      const spelled = html.slice(nameStart, nameStart + key.length)
      const isBare = start === nameStart + key.length
      return ` ${spelled}${isBare ? '' : `="${value.replaceAll('"', '&quot;')}"`}`
    })
  return `<${tag.name}${values.join('')}>`
}

/** React takes a style only as an object. */
function styleOf(css: string): Record<string, string> {
  const declarations = css.matchAll(/([\w-]+)\s*:\s*((?:\([^)]*\)|[^;])+)/g)
  return Object.fromEntries(
    Array.from(declarations, ([, key = '', value = '']) => [
      key.startsWith('--') ? key : key.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase()),
      value.trim()
    ])
  )
}

/** Keep as text what would be an expression, a tag or an import. A tag's own splice comes first. */
function asText(outline: Outline): Splice[] {
  const {markdown, offsets, lines} = outline
  const {code} = rangesOf(outline)
  const syntax =
    /\\[\s\S]|\](?:\(|:)[ \t]*<|<([a-z][a-z\d+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>|[{<]|^(?:im|ex)port\s/gim

  return [...markdown.matchAll(syntax)].flatMap(
    ({0: found, 1: autolink, index: start}): Splice[] => {
      const end = start + found.length
      const isDirective = /^[\s>]*::/.test(lines[offsets.pointOf(start).line - 1] ?? '')
      if (/^[\\\]]/.test(found) || isDirective || rangeAt(code, start)) return []
      if (autolink) {
        const label = autolink.replace(/[!-/:-@[-`{-~]/g, '\\$&')
        return [
          {start, end, text: `[${label}](<${autolink.includes(':') ? '' : 'mailto:'}${autolink}>)`}
        ]
      }
      return [{start, end: start + 1, text: masks[found] ?? `&#${found.charCodeAt(0)};`}]
    }
  )
}
