// Writes a canvas as a list of its cards. A list item ends whatever a card leaves open, such as a code fence. The
// client draws the canvas from the `data-` attributes.
import type {Diagnostic} from '@blocklink/core'
import {
  escapeHtml,
  fileNameOf,
  mediaTag,
  Offsets,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import {Outline, parserFor, squeeze} from '@blocklink/note/internal'
import {canvasFile, isCanvas, readCanvas, type Store} from '@blocklink/vault/internal'
import {destination, literal} from '../query/write/literal.js'
import {type Card, colorOf, readCards, textIn} from './cards.js'
import type {PageText} from './page-text.js'

export function canvasPage(store: Store, file: string, head: string): PageText {
  return new CanvasWriter(store, file).write(head)
}

class CanvasWriter {
  readonly #store: Store
  readonly #file: string
  readonly #json: string
  readonly #offsets: Offsets
  readonly #output: string[] = []
  readonly #lines: PageText['lines'] = []
  readonly #diagnostics: Diagnostic[] = []

  constructor(store: Store, file: string) {
    this.#store = store
    this.#file = file
    this.#json = store.textOf(file)?.text ?? ''
    this.#offsets = new Offsets(this.#json)
  }

  write(head: string): PageText {
    const cards = readCards(readCanvas(this.#store, this.#file))
    this.#output.push(...head.trimEnd().split('\n'), '<div class="blocklink-canvas">', '')
    for (const card of cards) this.#writeCard(card, '')
    if (cards.length === 0) this.#output.push('*This canvas is empty.*', '')
    const text = `${this.#output.join('\n')}\n</div>\n`
    return {text, lines: this.#lines, diagnostics: this.#diagnostics}
  }

  /** An item's content is indented by four columns, so that the tabs in a card keep their widths. */
  #writeCard(card: Card, indent: string): void {
    const {index, type, box, color, data} = card
    const attributes = dataAttributes({
      card: String(index),
      type: /^(?:file|link|group)$/.test(type) ? type : 'text',
      box: box.join(' '),
      color,
      background: /^(?:ratio|repeat)$/.exec(String(data.backgroundStyle))?.[0]
    })
    const [content, edges] = [this.#contentOf(card), card.edges.map((edge) => this.#edge(edge))]
    const parts =
      edges.length > 0 && isLeftOpen(content.join('\n\n'))
        ? [...edges, ...content]
        : [...content, ...edges]
    const blocks = [`<div hidden${attributes}></div>`, ...parts]
    this.#lines.push({inPage: this.#output.length + 1, inFile: this.#lineOf(card)})
    for (const [at, line] of `${blocks.join('\n\n')}\n`.split(/\r\n?|\n/).entries())
      this.#output.push(line && indent + (at === 0 ? '-   ' : '    ') + line)
    for (const child of card.children) this.#writeCard(child, `${indent}    `)
  }

  #contentOf(card: Card): string[] {
    const {type, data} = card
    const label = (text: string | undefined): string[] =>
      text ? [`<strong class="blocklink-canvas-label">${literal(text)}</strong>`] : []
    if (type === 'text') return [(textIn(data, 'text') ?? '').replace(/^\s*\n/, '').trimEnd()]
    if (type === 'link') {
      const url = textIn(data, 'url')?.trim() ?? ''
      return [/^https?:\/\/[^\s<>]+$/i.test(url) ? `<${url}>` : literal(url)]
    }
    if (type === 'group') {
      const picture = this.#fileOf(card, 'background')
      const background =
        picture && mediaTag(picture) === 'img' ? [`![](${destination(this.#file, picture)})`] : []
      return [...label(textIn(data, 'label')), ...background]
    }
    if (type !== 'file') {
      this.#report(card, 'unsupported-query', `A card of the type "${type}" is not supported`)
      return ['*This card is not published.*']
    }
    const file = this.#fileOf(card, 'file')
    if (!file) return ['*This card is not published.*']
    const url = destination(this.#file, file, textIn(data, 'subpath')?.replace(/^#/, ''))
    // Obsidian, too, does not draw one canvas inside another.
    if (isCanvas(file)) return [`[${literal(nameOf(file))}](${url})`]
    return mediaTag(file) === 'img'
      ? [`![${literal(nameOf(file))}](${url})`]
      : [...label(nameOf(file)), `![](${url})`]
  }

  /** Returns the published file that a card names. The page never has the name of any other. */
  #fileOf(card: Card, key: 'file' | 'background'): string | undefined {
    const written = textIn(card.data, key)
    if (written === undefined) return undefined
    const {path, isPrivate} = canvasFile(this.#store, this.#file, written)
    if (isPrivate) this.#report(card, 'private-target', `"${written}" is private`)
    else if (!path) this.#report(card, 'missing-note', `There is no file "${written}"`)
    return path
  }

  #edge({to, data}: Card['edges'][number]): string {
    const side = (key: string): string | undefined =>
      /^(?:top|right|bottom|left)$/.exec(String(data[key]))?.[0]
    const [atStart, atEnd] = [data.fromEnd === 'arrow', data.toEnd !== 'none']
    const arrow = atStart ? (atEnd ? '↔' : '←') : atEnd ? '→' : '—'
    const label = textIn(data, 'label')
    const attributes = dataAttributes({
      to: String(to.index),
      'from-side': side('fromSide'),
      'to-side': side('toSide'),
      arrows: [atStart && 'start', atEnd && 'end'].filter(Boolean).join(' '),
      color: colorOf(data)
    })
    const words = label ? `<em>${literal(label)}</em>: ` : ''
    return `<span class="blocklink-canvas-edge"${attributes}>${arrow} ${words}${literal(this.#titleOf(to))}</span>`
  }

  /** Returns a few words that name a card. */
  #titleOf({type, data}: Card): string {
    const written = type === 'file' ? textIn(data, 'file') : undefined
    const file = written && canvasFile(this.#store, this.#file, written).path
    const [line = ''] = (type === 'text' && /[^\s#>*`-].*/.exec(textIn(data, 'text') ?? '')) || []
    const words = line && visibleText(new Outline('', parserFor('')).parseInline(line))
    const title = squeeze(
      (file && nameOf(file)) || words || textIn(data, type === 'link' ? 'url' : 'label') || ''
    )
    return title.length > 60 ? `${[...title].slice(0, 59).join('')}…` : title || 'a card'
  }

  #lineOf({id}: Card): number {
    return this.#offsets.pointOf(Math.max(this.#json.indexOf(JSON.stringify(id)), 0)).line
  }

  #report(card: Card, code: Diagnostic['code'], message: string): void {
    this.#diagnostics.push({path: this.#file, line: this.#lineOf(card), column: 1, code, message})
  }
}

function nameOf(path: string): string {
  return withoutNoteExtension(fileNameOf(path)).replace(/\.(?:canvas|base)$/i, '')
}

function dataAttributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value ? ` data-${name}="${escapeHtml(value)}"` : ''))
    .join('')
}

/** Returns true if some Markdown would swallow a paragraph after it, as an unclosed code fence does. */
function isLeftOpen(markdown: string): boolean {
  return (
    new Outline(`${markdown}\n\nend`, parserFor('', {math: true})).blocks.at(-1)?.kind !==
    'paragraph'
  )
}
