// Writes one view of a base as a table, a list or cards.
import type {Context} from '../context.js'
import {Mistake, OverLimit, Unsupported} from '../mistake.js'
import {asList, Link, plain, type Value} from '../values/types.js'
import {listMarkdown, noResults, tableMarkdown, wrapped} from '../write/blocks.js'
import {InlineWriter} from '../write/inline.js'
import {literal} from '../write/literal.js'
import {type Base, mappingOf, qualified, type View} from './base.js'
import {imageOf} from './functions/globals.js'
import {isEmpty} from './functions/methods.js'
import {bases} from './language.js'
import {groupsOf, type Row, valueOrNull} from './rows.js'
import {summarize} from './summaries.js'

export function viewMarkdown(base: Base, view: View, context: Context): string {
  const {type} = view
  if (type !== 'table' && type !== 'list' && type !== 'cards')
    throw new Unsupported(`A view of the type "${type}" is not supported`).at(
      base.offsetOf(`type: ${type}`)
    )
  return new ViewWriter(base, view, context)[type]()
}

class ViewWriter {
  readonly #base: Base
  readonly #settings: View['settings']
  readonly #context: Context
  readonly #inline: InlineWriter
  readonly #columns: string[]
  readonly #groups: ReturnType<typeof groupsOf>

  constructor(base: Base, view: View, context: Context) {
    const order = [view.settings.order ?? []].flat().map(qualified)
    this.#base = base
    this.#settings = view.settings
    this.#context = context
    this.#inline = new InlineWriter(context, bases.style)
    this.#columns = order.length > 0 ? order : ['file.name']
    this.#groups = groupsOf(base, view, context).filter(({items}) => items.length > 0)
  }

  table(): string {
    const columns = this.#columns
    const summaries = new Map(
      Object.entries(mappingOf(this.#settings.summaries)).map(([key, name]) => [
        qualified(key),
        String(name)
      ])
    )
    const summaryOf = (rows: Row[], column: string): string => {
      const name = summaries.get(column)
      if (!name) return ''
      const value = this.#guarded(column, () => {
        const values = rows.map((row) => valueOrNull(row, column))
        return summarize(this.#base, name, values, (rows[0] as Row).scope)
      })
      return `<span class="blocklink-summary">${literal(name)}: ${value}</span>`
    }
    const rows = this.#groups.flatMap(({key, items}) => [
      ...(key === undefined
        ? []
        : [columns.map((_, index) => (index === 0 ? this.#heading(key) : ''))]),
      ...items.map((row) => columns.map((column) => this.#cell(row, column))),
      ...(columns.some((column) => summaries.has(column))
        ? [columns.map((column) => summaryOf(items, column))]
        : [])
    ])
    return tableMarkdown(
      columns.map((column) => literal(this.#base.labelOf(column))),
      rows
    )
  }

  list(): string {
    const {markers, indentProperties, separator = ','} = this.#settings
    const gap = `${/^[,;]/.test(String(separator)) ? '' : ' '}${literal(String(separator))} `
    return this.#eachGroup((rows) => {
      const items = rows.map((row) => {
        const [first = '', ...rest] = this.#columns
          .map((column) => this.#cell(row, column))
          .filter(Boolean)
        return indentProperties
          ? {text: first, children: rest.map((text) => ({text}))}
          : {text: [first, ...rest].join(gap)}
      })
      const list = listMarkdown(items, /^number/.test(String(markers)) ? '1.' : '-')
      return markers === 'none' ? wrapped('<div class="blocklink-unmarked">', list) : list
    })
  }

  cards(): string {
    const {cardSize, imageAspectRatio, imageFit} = this.#settings
    const style = [
      Number(cardSize) > 0 && `--blocklink-card-size:${Number(cardSize)}px`,
      Number(imageAspectRatio) > 0 && `--blocklink-card-ratio:1/${Number(imageAspectRatio)}`,
      imageFit === 'contain' && '--blocklink-card-fit:contain'
    ].filter(Boolean)
    const open = `<div class="blocklink-cards"${style.length > 0 ? ` style="${style.join(';')}"` : ''}>`
    return this.#eachGroup((rows) =>
      wrapped(
        open,
        listMarkdown(
          rows.map((row) => ({text: this.#card(row)})),
          '-'
        )
      )
    )
  }

  #card(row: Row): string {
    const lines = this.#columns.flatMap((column, index) => {
      const cell = this.#cell(row, column)
      if (!cell) return []
      if (index === 0) return `<strong>${cell}</strong>`
      return `<span class="blocklink-card-label">${literal(this.#base.labelOf(column))}</span> ${cell}`
    })
    return [this.#cover(row), lines.join('<br />')].filter(Boolean).join(' ')
  }

  #cover(row: Row): string {
    const {image} = this.#settings
    if (!image) return ''
    let color = ''
    const picture = this.#guarded(String(image), () => {
      const [value = null] = asList(row.get(qualified(image)))
      color = /^#(?:[\da-f]{3}){1,2}$/i.test(String(plain(value)))
        ? ` style="background:${plain(value)}"`
        : ''
      return color ? null : imageOf(this.#context, value)
    })
    return `<span class="blocklink-card-cover"${color}>${picture}</span>`
  }

  #eachGroup(write: (rows: Row[]) => string): string {
    const blocks = this.#groups.flatMap(({key, items}) => [
      ...(key === undefined ? [] : [this.#heading(key)]),
      write(items)
    ])
    return blocks.join('\n\n') || noResults
  }

  #heading(key: Value): string {
    return `<strong class="blocklink-group">${isEmpty(key) ? 'None' : this.#inline.write(key)}</strong>`
  }

  #cell(row: Row, column: string): string {
    return this.#guarded(column, () =>
      column === 'file.name' ? Link.to(row.path) : row.get(column)
    )
  }

  /** Writes a value. A mistake affects only its own cell, as in Obsidian. */
  #guarded(column: string, compute: () => Value): string {
    try {
      return this.#inline.cell(compute())
    } catch (error) {
      if (!(error instanceof Mistake) || error instanceof OverLimit) throw error
      this.#context.mistakes.push(error.at(this.#base.offsetOf(column)))
      return '*Not shown*'
    }
  }
}
