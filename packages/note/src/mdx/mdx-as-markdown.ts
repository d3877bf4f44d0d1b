import {
  containersOf,
  continuationOf,
  escapeText,
  isVoidTag,
  readPrefix,
  type Splice,
  scanWikilink
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'
import {rangeAt, rangesOf} from '../ranges/ranges.js'
import {expressionEnd, type JsxTag, literalOf, moduleEnd, scanTag} from './jsx-scan.js'

/**
 * Returns the changes that turn MDX into Markdown. Code is removed, and a component is replaced with its
 * content. `lost` is the first component or expression that leaves nothing behind.
 */
export function mdxAsMarkdown(outline: Outline): {splices: Splice[]; lost: string | undefined} {
  const {markdown, offsets, blocks} = outline
  const {code, inlineMath, blockMath} = rangesOf(outline)
  const starts = new Set(
    blocks.flatMap(({parent, line}) => (parent ? [] : offsets.lineStart(line)))
  )
  const splices = [...withoutMarkers(outline), ...withoutIndents(outline)]
  let lost: string | undefined

  /** Returns the change for the syntax at an offset, or the offset at which to continue. */
  function read(found: string, start: number): Splice | number {
    const next = start + found.length
    if (found === '[[') return scanWikilink(markdown, start)?.end ?? start + 1
    if (found === '{') {
      // If the end of the code cannot be found, the rest of its block is removed.
      const end = expressionEnd(markdown, start) ?? blockEnd(outline, start)
      // An expression on its own lines ends its block, so an `export` may follow directly.
      const {line} = offsets.pointOf(end)
      if (starts.has(start) && !markdown.slice(end, offsets.lineEnd(line)).trim())
        starts.add(offsets.lineStart(line + 1))
      const text = markdown[end - 1] === '}' ? literalOf(markdown.slice(start, end)) : undefined
      if (text === undefined)
        lost ??= markdown.slice(start, end).replace(/(?<=^.{20})[\s\S]+|\n[\s\S]*/, '…}')
      return {start, end, text: escapeText(text ?? '')}
    }
    if (found !== '<')
      return starts.has(start) && found[0] !== '\\'
        ? {start, end: moduleEnd(markdown, start), text: ''}
        : next
    const tag = scanTag(markdown, start)
    if (!tag) return next
    if (tag.isEmpty && isComponent(tag)) lost ??= `<${tag.name} />`
    return {start, end: tag.end, text: writeTag(outline, tag, start)}
  }

  // `{#id}` is a heading's id, and not JavaScript.
  const syntax = /\\[\s\S]|\[\[|\{(?!#)|<|^(?:im|ex)port\s/gm
  for (let match = syntax.exec(markdown); match; match = syntax.exec(markdown)) {
    const {0: found, index} = match
    const opaque = rangeAt(code, index) ?? rangeAt(inlineMath, index) ?? rangeAt(blockMath, index)
    const result = opaque?.end ?? (isFenceInfo(outline, index) ? index + 1 : read(found, index))
    if (typeof result !== 'number') splices.push(result)
    syntax.lastIndex = typeof result === 'number' ? result : result.end
  }
  return {splices, lost}
}

function blockEnd(outline: Outline, offset: number): number {
  const {line} = outline.offsets.pointOf(offset)
  return outline.offsets.lineEnd(outline.blockAt(line)?.end ?? line)
}

function isFenceInfo(outline: Outline, offset: number): boolean {
  const {line} = outline.offsets.pointOf(offset)
  const block = outline.blockAt(line)
  return block?.open.type === 'fence' || /^[\s>]*::/.test(outline.lines[line - 1] ?? '')
}

function isComponent({name}: JsxTag): boolean {
  return !/^[a-z][^.]*$/.test(name)
}

function writeTag(outline: Outline, tag: JsxTag, start: number): string {
  const {markdown, offsets, lines} = outline
  const {name, isClosing, isEmpty, attributes, end} = tag
  const {line} = offsets.pointOf(start)
  const isAlone =
    /^[\s>]*$/.test(markdown.slice(offsets.lineStart(line), start)) &&
    !markdown.slice(end, offsets.lineEnd(offsets.pointOf(end).line)).trim()
  const block = outline.blockAt(line)
  // Markdown is not parsed directly below a tag, and text would join the paragraph above, so blank lines are
  // added.
  const apart = (text: string): string => {
    const lineBreak = `\n${block ? continuationOf(lines, block) : ''}`
    return isAlone && text ? lineBreak + text + lineBreak : text
  }

  if (isComponent(tag)) {
    // The contents of tabs and cards cannot be told apart without their labels.
    const label = isAlone ? (attributes.get('label') ?? attributes.get('title'))?.trim() : ''
    return apart(label ? `**${escapeText(label)}**` : '')
  }
  if (isClosing) return apart(`</${name}>`)
  const written = [...attributes].map(
    ([key, value]) => ` ${key === 'className' ? 'class' : key}="${value.replaceAll('"', '&quot;')}"`
  )
  return apart(`<${name}${written.join('')}>${isEmpty && !isVoidTag(name) ? `</${name}>` : ''}`)
}

/** Removes the markers, since one that names a removed component would become an orphan and be visible. */
function withoutMarkers({anchors, offsets}: Outline): Splice[] {
  return anchors.flatMap((anchor) => {
    const start = offsets.offsetOf(anchor)
    return anchor.block ? {start, end: start + anchor.id.length + 1, text: ''} : []
  })
}

/** Removes indentation, which has no meaning in MDX but starts a code block in Markdown. */
function withoutIndents({blocks, lines, offsets}: Outline): Splice[] {
  const isElement = (block: TokenBlock): boolean => block.open.type === 'host_block_open'
  return blocks.flatMap((block) => {
    if (block.parent && !isElement(block.parent)) return []
    const indentOf = (line: number): {start: number; size: number} => {
      const {index} = readPrefix(lines, line, containersOf(block.parent))
      return {
        start: offsets.lineStart(line) + index,
        size: lines[line - 1]?.slice(index).search(/\S|$/) ?? 0
      }
    }
    const most = indentOf(block.line).size
    const own = Array.from({length: block.end - block.line + 1}, (_, at) => block.line + at)
    return (most === 0 ? [] : isElement(block) ? [...new Set([block.line, block.end])] : own).map(
      (line) => {
        const {start, size} = indentOf(line)
        return {start, end: start + Math.min(size, most), text: ''}
      }
    )
  })
}
