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
import type {Backlink, LinkEnd} from './types.js'

/** Makes the ends of links. A large vault has a million, so equal ones are one object. */
export class LinkEnds {
  readonly #linker: Linker
  readonly #store: Store
  readonly #targets = new Map<string, LinkEnd>()

  constructor(linker: Linker) {
    this.#linker = linker
    this.#store = storeOf(linker.resolver) as Store
  }

  /** Make a function that says where in a note a link stands. */
  sourcesIn(note: Note): (point: Point) => Backlink['from'] {
    const {outline, path, title} = note
    const {url} = this.#store.target(path)
    const ids = new Map(
      [...outline.named]
        .filter(([, block]) => outline.isRendered(block))
        .reverse()
        .map(([id, block]) => [block, id])
    )
    const slugs = headingIds(outline.headings, this.#linker.options)
    let last: Backlink['from'] | undefined

    return (point) => {
      const {line} = note.origin(point)
      if (last?.line === line) return last
      let named = outline.blockAt(point.line)
      while (named && !ids.has(named)) named = named.parent
      const block = named && ids.get(named)
      const above = countWhile(outline.headings, (heading) => heading.block.line <= point.line) - 1
      const id = block === undefined ? slugs[above] : blockHtmlId(block, {})
      last = withPlace(
        {path, url: id ? `${url}#${encodeFragment(id)}` : url, title, line},
        block,
        note.targets.headings[above]?.text
      )
      return last
    }
  }

  /** Where a link leads. `href` has a fragment only if the note has what `fragment` names. */
  target(path: string, href: string, fragment = ''): LinkEnd {
    const url = href.replace(/\?[^#]*/, '')
    let end = this.#targets.get(url)
    if (!end) {
      const {title, targets} = this.#store.note(path) as Note
      const block = url.includes('#') ? blockOfFragment(fragment) : undefined
      const index =
        url.includes('#') && block === undefined ? targets.headingIndex.find(fragment) : undefined
      end = withPlace({path, url, title}, block, targets.headings[index ?? -1]?.text)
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
  if (heading !== undefined) end.heading = headingTitle(heading)
  return end
}
