import {compareText, fileNameOf, fold, folderOf, slug, slugSegment} from '@blocklink/core/internal'
import {isDeviceName} from '@blocklink/vault/internal'
import {hashOf} from '../hash.js'

/** Each level of a tag has a page that lists those below it, so the output grows with the cube of the depth. */
export const maxTagDepth = 16

const signNames: Record<string, string> = {
  '+': 'plus',
  '#': 'sharp',
  '&': 'and',
  '.': 'dot',
  ' ': 'space'
}

/** Returns the levels of a tag that have a page. */
export function levelsOf(tag: string): string[] {
  return tag
    .split('/')
    .filter((level) => level.trim())
    .slice(0, maxTagDepth)
}

/** Shortens a level so that it fits in a file name, which has at most 255 bytes. */
function shortened(level: string): string {
  return [...level.trim()].slice(0, 60).join('')
}

function slugOf(level: string, toSlug = slugSegment): string {
  return toSlug(shortened(level)).replace(/[.\\:*?"<>|#%]/g, '-')
}

/** Returns a segment that keeps a level's symbols: `c++` is `c-plus-plus`, and `idea💡` stays as it is. */
function spelledOut(level: string): string {
  return shortened(level)
    .replace(/[^\w\u00A0-\u{10FFFF}-]/gu, (sign) => `-${signNames[sign] ?? ''}-`)
    .replace(/-+/g, '-')
    .replace(/(?<=.)-$|^-(?=.)/g, '')
    .replace(/(?<=^.{60}).+/u, '')
}

/** The routes of a site's tag pages. A tag's route is its slug, unless another tag has the same. */
export class TagRoutes {
  /** The routes that earlier releases gave to some tags, each with the tag that it now leads to. */
  readonly former: Map<string, string> = new Map()
  /** A key that changes if any tag gets a route other than its slug. */
  readonly key: string
  /** The routes that are not slugs, by their tags in lower case. */
  readonly #moved = new Map<string, string>()

  constructor(tags: Iterable<string>) {
    const names = new Set([...tags].map((tag) => fold(levelsOf(tag).join('/'))))
    for (const name of names) if (name.includes('/')) names.add(folderOf(name))
    const isPlain = (name: string): boolean => slugOf(fileNameOf(name)) === fileNameOf(name)
    // A tag that is its own slug keeps its route.
    const ordered = [...names]
      .filter(Boolean)
      .sort(
        (left, right) =>
          levelsOf(left).length - levelsOf(right).length ||
          Number(isPlain(right)) - Number(isPlain(left)) ||
          compareText(left, right)
      )

    const taken = new Set<string>()
    for (const name of ordered) {
      const slugged = this.routeOf(name)
      const spelled = `${folderOf(slugged)}/${spelledOut(fileNameOf(name))}`
      let route = isDeviceName(fileNameOf(slugged)) ? `${slugged}-tag` : slugged
      for (let count = 0; taken.has(route); count++) route = count ? `${spelled}-${count}` : spelled
      taken.add(route)
      if (route !== slugged) this.#moved.set(name, route)
      // Earlier releases kept a slug that had only invisible characters.
      const released = [
        'tags',
        ...levelsOf(name).map((level) => slugOf(level, (text) => slug(text) || text))
      ].join('/')
      if (released !== route && !this.former.has(released)) this.former.set(released, name)
    }
    for (const route of taken) this.former.delete(route)
    this.key = this.#moved.size > 0 ? hashOf(JSON.stringify([...this.#moved])) : ''
  }

  routeOf(tag: string): string {
    let [name, route] = ['', 'tags']
    for (const level of levelsOf(tag)) {
      name += (name && '/') + fold(level)
      route = this.#moved.get(name) ?? `${route}/${slugOf(level)}`
    }
    return route
  }
}
