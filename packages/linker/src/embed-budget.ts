import type {Excerpt} from './excerpt/excerpt.js'

/** The embeds of one excerpt that are nested in the same chain of excerpts, and so expand in the same way. */
export interface EmbedGroup {
  /** How many of these embeds the page has once everything is expanded. */
  count: number
  inside: Map<Excerpt, EmbedGroup>
}

/**
 * Counts a page's embeds. Ten embeds of a note that has ten embeds add a hundred more, which is known
 * once the first of them is expanded. So a page that grows without bound can be cut short early.
 */
export class EmbedBudget {
  count = 0
  /** The number of characters in the embeds. */
  size = 0
  /** The number of headings in the embeds. */
  headings = 0
  /** The page will have at least this many embeds. */
  #forecast = 0

  isFull({embedCount, embedCutoff}: Record<'embedCount' | 'embedCutoff', number>): boolean {
    return this.count >= embedCount || (this.count >= embedCutoff && this.#forecast > embedCount)
  }

  /**
   * Counts an embed. `outer` is the group of the passage that contains it. Returns the embed's own group
   * if the embed is the first of that group, since only the first adds its inner embeds to the forecast.
   */
  add(excerpt: Excerpt, outer: EmbedGroup | undefined): EmbedGroup | undefined {
    this.count++
    this.size += excerpt.markdown.length
    if (!outer) return undefined
    this.#forecast += outer.count
    const known = outer.inside.get(excerpt)
    if (known) known.count += outer.count
    else outer.inside.set(excerpt, {count: outer.count, inside: new Map()})
    return known ? undefined : outer.inside.get(excerpt)
  }
}
