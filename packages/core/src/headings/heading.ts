import {slug} from '#slug'
import type {Options} from '../contract/options.js'

/** A heading as a reader sees it. */
export interface Heading {
  depth: number
  /** The heading's text, without markup or marker. */
  text: string
  /** The id that the host gives the heading, if that is known. */
  id?: string | undefined
  /** The heading's Markdown with its marker, if that is known. */
  written?: string | undefined
  /** True if the heading references a footnote, whose number some hosts add to the id. */
  hasFootnote?: boolean | undefined
  /** True if the heading is in a footnote that is never referenced, and so on no page. */
  isUnrendered?: boolean | undefined
}

const customId = /\s*\\?\{#([^\s{}]+)[^{}]*\}\s*$/

/** Returns a heading's text without its `{#id}`. */
export function headingTitle(text: string): string {
  return text.includes('{#') ? text.replace(customId, '') : text
}

/** Returns the ids of a page's headings in order. A second `Y` gets `y-1`, and a heading without an id gets `''`. */
export function headingIds(headings: readonly Heading[], options: Options): string[] {
  const toSlug = options.slug ?? slug
  const repeats = new Map<string, number>()

  return headings.map(({text, id, isUnrendered}) => {
    if (isUnrendered) return ''
    const given =
      id ??
      (options.dialect?.customHeadingIds && text.includes('{#')
        ? customId.exec(text)?.[1]
        : undefined)
    if (given !== undefined) return given
    const base = toSlug(text)
    let result = base
    while (repeats.has(result)) {
      const count = (repeats.get(base) ?? 0) + 1
      repeats.set(base, count)
      result = `${base}-${count}`
    }
    repeats.set(result, 0)
    return result
  })
}

/** Returns the id of a page's `count`th embedded heading. It cannot clash with the page's own slugs. */
export function embeddedHeadingId(count: number, text: string): string {
  return `embed-${count}--${slug(headingTitle(text))}`
}
