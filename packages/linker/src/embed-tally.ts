import type {Excerpt} from '@blocklink/note/internal'

/** Embeds of one excerpt that lie inside the same chain of excerpts, and so expand alike. */
export interface Twins {
  /** How many the page has, once all is expanded. */
  count: number
  inside: Map<Excerpt, Twins>
}

/**
 * Counts a page's embeds. Ten embeds of a note with ten embeds are a hundred more, which is known once the
 * first of them is expanded. So a page that grows without bound can be cut short long before it reaches its limit.
 */
export class EmbedTally {
  count = 0
  /** The characters that they have brought. */
  size = 0
  headings = 0
  /** The page will have at least so many embeds. */
  #forecast = 0

  isFull({embedCount, embedCutoff}: Record<'embedCount' | 'embedCutoff', number>): boolean {
    return this.count >= embedCount || (this.count >= embedCutoff && this.#forecast > embedCount)
  }

  /**
   * Count an embed. `around` is the `twins` of the passage that holds it. Returns the embed's own twins if
   * it is the first of them, since only the first counts its inner embeds towards the forecast.
   */
  add(excerpt: Excerpt, around: Twins | undefined): Twins | undefined {
    this.count++
    this.size += excerpt.markdown.length
    if (!around) return undefined
    this.#forecast += around.count
    const known = around.inside.get(excerpt)
    if (known) known.count += around.count
    else around.inside.set(excerpt, {count: around.count, inside: new Map()})
    return known ? undefined : around.inside.get(excerpt)
  }
}
