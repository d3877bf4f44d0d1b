import {
  encodePath,
  escapeUrl,
  fileNameOf,
  folderOf,
  slugSegment,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {foldersAbove} from '../../output.js'
import type {Page, Site} from '../../types.js'
import {textOf} from './fields.js'
import type {HugoProject} from './project.js'

/** Where a page or an attachment is on the Hugo site. */
export interface HugoLocation {
  /** The file's path, relative to the content folder or, for an attachment, to `static`. */
  file: string
  /** The value from which `blocklink/url.html` computes the real URL. */
  ref: string
  /** The decoded path from the site's base, assuming that the site's config does not move the page. */
  route: string
  /** The front matter that gives the page its route, if its file name does not. */
  address?: {slug: string} | {url: string} | undefined
}

/** Hugo has its own pages at these routes. */
const taxonomies = ['tags', 'categories']

/** Returns a unique place for each page and attachment, by its path in the vault. */
export function placesOf(
  {pages, attachments}: Site,
  {section, namespace}: HugoProject
): Map<string, HugoLocation> {
  const stems = new Map(pages.map((page) => [page, stemOf(page.path, section)]))
  const folders = new Set([section.slice(0, -1), ...[...stems.values()].flatMap(foldersAbove)])
  const names = new Set(taxonomies.filter((name) => !folders.has(name)))
  const places = new Map<string, HugoLocation>()

  // A page at a folder's URL must be `_index.md`, because Hugo makes no pages of the notes beside an `index.md`.
  function preferredNameOf(page: Page, stem: string): {name: string; rank: number} {
    const folder = folderOf(stem)
    const asked = askedRoute(page, section)?.replace(/\/$/, '')
    if (asked !== undefined && folders.has(asked)) return {name: asked, rank: 0}
    if (/^_?index$/.test(fileNameOf(stem))) return {name: folder, rank: 1}
    // An existing site has a home page, which a README is not meant to replace.
    if (fileNameOf(stem) === 'readme' && folder) return {name: folder, rank: 3}
    return {name: stem, rank: 2}
  }

  const wishes = [...stems].map(([page, stem]) => ({page, stem, ...preferredNameOf(page, stem)}))
  for (const {page, stem, name: wanted} of wishes.sort((left, right) => left.rank - right.rank)) {
    const isFree = (name: string): boolean =>
      !names.has(name) && (name === wanted || !(folders.has(name) || /(?:^|\/)_?index$/.test(name)))
    let name = isFree(wanted) ? wanted : stem
    for (let count = 1; !isFree(name); count++) name = `${stem}-${count}`
    names.add(name)
    const file = folders.has(name) ? `${name && `${name}/`}_index.md` : `${name}.md`
    places.set(page.path, {file, ref: `/${file}`, route: name && `${name.toLowerCase()}/`})
  }
  applyAddresses(pages, places, section, [...folders, ...taxonomies])

  for (const {path, route} of attachments) {
    const file = namespace + route
    places.set(path, {file, ref: escapeUrl(encodePath(file)).replaceAll("'", '%27'), route: file})
  }
  return places
}

/** Applies each `url`, `permalink` and `slug`, unless Hugo would then write one page over another. */
function applyAddresses(
  pages: Page[],
  places: Map<string, HugoLocation>,
  section: string,
  reserved: string[]
): void {
  const taken = new Set(reserved.map((name) => name && `${name.toLowerCase()}/`))
  const requests = pages.flatMap((page) => {
    const place = places.get(page.path) as HugoLocation
    const asked = askedRoute(page, section)
    const slug = !place.file.endsWith('/_index.md') && textOf(page.frontMatter, 'slug')
    const name = slug && place.route && safeRoute(slug).replace(/\/$/, '').toLowerCase()
    const route = asked ?? (name ? place.route.replace(/[^/]+\/$/, `${name}/`) : place.route)
    if (route === place.route) taken.add(route)
    const address = asked === undefined && name ? {slug: name} : {url: `/${route}`}
    return route === place.route ? [] : {place, route, address}
  })

  for (const {place, route, address} of requests) {
    let free = route
    for (let count = 1; taken.has(free.toLowerCase()); count++)
      free = (route || 'index/').replace(/(?:\.html|\/)?$/, `-${count}$&`)
    taken.add(free.toLowerCase())
    place.route = free
    place.address = free === route ? address : {url: `/${free}`}
  }
}

/** Hugo's `url` is relative to the site, and a `permalink` is relative to the folder of the notes. */
function askedRoute({frontMatter, route}: Page, section: string): string | undefined {
  const url = textOf(frontMatter, 'url')
  // In a web clipping, `url` is the address that it came from.
  if (url && !/^(?:[a-z][a-z\d+.-]*:|\/\/|www\.)/i.test(url)) return safeRoute(url)
  return textOf(frontMatter, 'permalink') ? section + safeRoute(route) : undefined
}

function safeRoute(route: string): string {
  return route
    .split('/')
    .map((segment) => fit(segment.replace(/\s+/g, '-').replace(/[^\p{L}\p{M}\p{Nd}_.~+-]/gu, '')))
    .filter((segment) => /[^.]/.test(segment))
    .map((segment) => `${segment}/`)
    .join('')
    .replace(/(?<=^|\/)index\.html\/$|(?<=\.html)\/$/, '')
}

/** Hugo skips some names, reads a language from others, and leaves symbols out of a URL. */
function stemOf(path: string, section: string): string {
  const segments = withoutNoteExtension(path)
    .split('/')
    .map((segment) => fit(slugSegment(segment).replace(/[^\p{L}\p{M}\p{Nd}_-]/gu, '')) || 'note')
  return section + segments.join('/')
}

/** Shortens a segment so that it fits in a file name, which has at most 255 bytes. */
function fit(segment: string): string {
  return Buffer.byteLength(segment) > 240 ? [...segment].slice(0, 60).join('') : segment
}
