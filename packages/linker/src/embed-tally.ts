import type {Excerpt} from '@blocklink/note/internal'

/** The embeds of one excerpt that a page reaches through the same others. All of them show the same. */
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
   * Count an embed. Only the first of some twins is given them, and counts what it holds for all: `around`
   * is what the passage that holds the embed was given.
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
