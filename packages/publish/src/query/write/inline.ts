// Writes values as inline Markdown on one line, which may stand in a table's cell.
import {mediaTag, scanWikilink} from '@blocklink/core/internal'
import type {Context} from '../context.js'
import {checkTime} from '../limits.js'
import {resolveLink} from '../values/links.js'
import {joinTexts, linkLabel, type Style, toText} from '../values/text.js'
import {Fields, Link, Markup, type Value} from '../values/types.js'
import {destination, literal} from './literal.js'

const maxDepth = 4

export class InlineWriter {
  readonly style: Style
  readonly #context: Context

  constructor(context: Context, style: Style) {
    this.#context = context
    this.style = style
  }

  cell(value: Value): string {
    return this.style.stacksLists && Array.isArray(value) && value.length > 0
      ? joinTexts(
          value.map((item) => this.write(item, 1)),
          '<br />'
        )
      : this.write(value)
  }

  write(value: Value, depth = 0): string {
    checkTime()
    const inner = (one: Value): string => this.write(one, depth + 1)
    if (value instanceof Link) return this.#link(value)
    if (value instanceof Markup && (value.isForced || this.style.rendersMarkdown))
      return this.#markup(value.shown ?? value)
    if (value instanceof Fields && value.path !== undefined) return this.#link(Link.to(value.path))
    if (!(Array.isArray(value) || value instanceof Fields))
      return this.#text(toText(value, this.style))
    if (depth >= maxDepth) return '…'
    const parts = Array.isArray(value)
      ? value.map(inner)
      : value.entries().map(([key, one]) => `${literal(key)}: ${inner(one)}`)
    return joinTexts(parts, ', ')
  }

  /** Only a picture, a sound or a film is embedded. A value never brings another note's text along. */
  #link(link: Link): string {
    const {target, fragment, isEmbed} = link
    const label = literal(linkLabel(link))
    if (target === undefined) return label
    const url = destination(this.#context.holder, target, fragment)
    if (!isEmbed || !mediaTag(target)) return `[${label}](${url})`
    return `![${/^\d+(?:x\d+)?$/.test(label) ? `\\|${label}` : label}](${url})`
  }

  #text(text: string): string {
    if (!this.style.findsLinks || !text.includes('[[')) return literal(text)
    const spaced = (part: string): string =>
      /^\s*/.exec(part)?.[0].slice(0, 1).replace(/\s/, ' ') +
      literal(part) +
      (/\S\s+$/.test(part) ? ' ' : '')
    return this.#withLinks(text, (start, end) => spaced(text.slice(start, end))).trim()
  }

  #markup({text, pieces, isForced}: Markup): string {
    let offset = 0
    const ranges = pieces.map(({text: {length}, isMarkdown}) => {
      offset += length
      return {start: offset - length, end: offset, isMarkdown}
    })
    let next = 0
    const write = (from: number, to: number): string => {
      let markdown = ''
      for (let range = ranges[next]; range && range.start < to; range = ranges[next]) {
        const part = text.slice(Math.max(range.start, from), Math.min(range.end, to))
        markdown += range.isMarkdown ? inOneCell(part) : encoded(part, markdown)
        if (range.end > to) break
        next++
      }
      return markdown
    }
    // An embed that a language has written itself stays one.
    const markdown =
      isForced && !this.style.findsLinks ? write(0, text.length) : this.#withLinks(text, write)
    return markdown
      .trim()
      .replace(/^(?:[-+*]\s|#+\s|>|```|~~~)/, '\\$&')
      .replace(/^\d+(?=[.)]\s)/, '$&\\')
  }

  /** Writes the wikilinks in a text as links, and the ranges between them with `write`. */
  #withLinks(text: string, write: (start: number, end: number) => string): string {
    const {catalog, holder} = this.#context
    const code = Array.from(
      text.matchAll(/`[^`]+`/g),
      ({0: span, index}) => [index, index + span.length] as const
    )
    let markdown = ''
    let position = 0
    for (const {index} of text.matchAll(/\[(?=\[)/g)) {
      checkTime()
      const isFree = index >= position && !code.some(([start, end]) => index > start && index < end)
      const found = isFree ? scanWikilink(text, index) : undefined
      if (!found) continue
      const isEmbed = text[index - 1] === '!'
      markdown += write(position, index - Number(isEmbed))
      markdown += this.#link(resolveLink(catalog, found.reference, holder, isEmbed))
      position = found.end
    }
    return markdown + write(position, text.length)
  }
}

function inOneCell(markdown: string): string {
  return markdown.replace(/(?<!\\)\|/g, '\\|').replace(/\s*\n\s*/g, ' ')
}

/** Character references show a text as it is in a paragraph, in a link's destination and in an attribute alike. */
function encoded(text: string, before: string): string {
  const isInUrl = /\]\([^\s)]*$|=$/.test(before.slice(-2000))
  return text.replace(/&#?\w+;|[!-$&-+<->[-`{-~]|%(?![\da-f]{2})|\s/gi, (found) => {
    if (found.length > 1) return found
    return /\s/.test(found) && !isInUrl ? ' ' : `&#${found.charCodeAt(0)};`
  })
}
