import {
  continuationOf,
  isVoidTag,
  type Range,
  readMarkup,
  type Splice,
  type Tag
} from '@blocklink/core/internal'
import {decodeHTMLAttribute} from 'entities/decode'
import type {Outline} from '../outline/outline.js'
import {rangeAt, rangesOf, rawHtmlOf} from '../ranges/ranges.js'

/** Encodes every character as a character reference, so that Markdown finds no syntax in the text. */
export function asReferences(text: string): string {
  return text.replace(/[\s\S]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** Returns the changes that turn raw HTML into JSX, which has no comments, unquoted values or unclosed elements. */
export function htmlAsJsx(outline: Outline): Splice[] {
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
      const [element, ...inner] = at < 0 ? [] : open.splice(at)
      closeByItself(inner)
      const closing = add(tag, element ? `</${name}>` : '')
      if (element) setApart(outline, element.splice, closing)
    }
    for (const text of textsBetween([...tags, ...endTags, ...comments], html.length)) {
      const isCode = rangeAt(rangesOf(outline).code, range.start + text.start)
      for (const one of isCode ? [asString(html, text)] : asPlainText(html, text))
        add(one, one.text)
    }
  }
  closeByItself(open)
  return splices
}

/** Puts an element's tags on lines of their own. Otherwise MDX needs the element to end in its first paragraph. */
function setApart(outline: Outline, opening: Splice, closing: Splice): void {
  const {markdown, offsets, lines} = outline
  const lineOf = (offset: number): number => offsets.pointOf(offset).line
  const [first, last] = [lineOf(opening.start), lineOf(closing.start)]
  const block = outline.blockAt(first)
  if (!block || first === last || (block.kind !== 'html' && last <= block.end)) return
  // The content of a `pre` becomes a string on one line, so its tags can stay.
  if (rangeAt(rangesOf(outline).code, opening.end)) return

  const lineBreak = `\n${continuationOf(lines, block)}`
  for (const tag of [opening, closing]) {
    const before = markdown.slice(offsets.lineStart(lineOf(tag.start)), tag.start)
    const after = markdown.slice(tag.end, offsets.lineEnd(lineOf(tag.end)))
    if (/[^\s\d.)*+>-]|\S>$/.test(before)) tag.text = lineBreak + tag.text
    if (after.trim()) tag.text += lineBreak
  }
}

/** Escapes the text between tags, which MDX would parse as Markdown. */
function asPlainText(html: string, {start, end}: Range): Splice[] {
  const syntax = /&#?\w+;|[!#$*+:<=>[\\\]^_`{|~-]|(?<=\d)[.)]/g
  return [...html.slice(start, end).matchAll(syntax)]
    .filter(([found]) => found[0] !== '&')
    .map(({0: found, index}) => ({
      start: start + index,
      end: start + index + 1,
      text: asReferences(found)
    }))
}

/** Turns the text of a `pre`, `script` or `style` into a JavaScript string, which preserves its white space. */
function asString(html: string, range: Range): Splice {
  const text = html.slice(range.start, range.end)
  return {
    ...range,
    text: `{${JSON.stringify(/^\s*<pre/i.test(html) ? decodeHTMLAttribute(text) : text)}}`
  }
}

/** Returns the ranges of the text after each tag or comment. */
function textsBetween(markup: Range[], size: number): Range[] {
  return markup
    .toSorted((left, right) => left.start - right.start)
    .map(({end}, at, sorted) => ({start: end, end: sorted[at + 1]?.start ?? size}))
    .filter(({start, end}) => start < end)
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
