import type {Point} from '@blocklink/core'
import {
  blockHtmlId,
  blockOfFragment,
  countWhile,
  encodeFragment,
  headingIds,
  headingTitle
} from '@blocklink/core/internal'
import type {Linker} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import type {Backlink, LinkEnd} from '../types.js'

/** The nearest named block around a line, and the heading above it. */
interface Place {
  /** The id in the HTML of the block, or else of the heading; empty if there is neither. */
  id: string
  block: string | undefined
  heading: string | undefined
}

/** Makes the ends of links. Many lead to one place, which is looked up once. */
export class LinkEnds {
  readonly #linker: Linker
  readonly #store: Store
  readonly #targets = new Map<string, LinkEnd>()

  constructor(linker: Linker) {
    this.#linker = linker
    this.#store = storeOf(linker.resolver) as Store
  }

  /** Make the functions that say where in a note a line lies, and a link stands. */
  placesIn(note: Note): {placeOf(line: number): Place; sourceOf(point: Point): Backlink['from']} {
    const {outline, path, title} = note
    const {url} = this.#store.target(path)
    const ids = new Map(
      [...outline.named]
        .filter(([, block]) => outline.isRendered(block))
        .reverse()
        .map(([id, block]) => [block, id])
    )
    const slugs = headingIds(outline.headings, this.#linker.options)
    const titles = note.targets.headings.map(({text}) => headingTitle(text))

    function placeOf(line: number): Place {
      let named = ids.size > 0 ? outline.blockAt(line) : undefined
      while (named && !ids.has(named)) named = named.parent
      const block = named && ids.get(named)
      const above = countWhile(outline.headings, (heading) => heading.block.line <= line) - 1
      const id = block === undefined ? (slugs[above] ?? '') : blockHtmlId(block, {})
      return {id, block, heading: titles[above]}
    }

    function sourceOf(point: Point): Backlink['from'] {
      const {id, block, heading} = placeOf(point.line)
      const {line} = note.origin(point)
      return withPlace(
        {path, url: id ? `${url}#${encodeFragment(id)}` : url, title, line},
        block,
        heading
      )
    }

    return {placeOf, sourceOf}
  }

  /** Where a link leads. `href` has a fragment only if the note has what `fragment` names. */
  target(path: string, href: string, fragment = ''): LinkEnd {
    // An embed of a block that is missing has no `href`.
    const url = href.replace(/\?[^#]*/, '') || this.#store.target(path).url
    let end = this.#targets.get(url)
    if (!end) {
      const {title, targets} = this.#store.note(path) as Note
      const block = url.includes('#') ? blockOfFragment(fragment) : undefined
      const index =
        url.includes('#') && block === undefined ? targets.headingIndex.find(fragment) : undefined
      const heading = targets.headings[index ?? -1]?.text
      end = withPlace({path, url, title}, block, heading && headingTitle(heading))
      this.#targets.set(url, end)
    }
    return end
  }
}

function withPlace<T extends LinkEnd>(
  end: T,
  block: string | undefined,
  heading: string | undefined
): T {
  if (block !== undefined) end.block = block
  if (heading !== undefined) end.heading = heading
  return end
}
