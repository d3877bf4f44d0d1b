// Finds the page that shows each note. For most routes, a page's props identify the note. Where they do not, as few
// pages as possible are rendered to find out.
import {isAbsolute} from 'node:path'
import {addTo, ensure, isNotePath} from '@blocklink/core/internal'
import type {Entry} from '../content-store.js'
import type {SiteCode, StaticPage} from './site-code.js'

/** A page's claim to a note. */
interface Claim {
  page: StaticPage
  /** How many notes the page has. */
  notes: number
}

/** What to look for. */
export interface Search {
  /** The pages of each route. */
  routes: StaticPage[][]
  entries: Entry[]
  /** Returns true if a note's page is needed, so that it is worth rendering the pages that have no parameter. */
  isWanted(file: string): boolean
}

/** Returns the page of each file that has one. */
export async function findHolders(
  code: SiteCode,
  {routes, entries, isWanted}: Search
): Promise<Map<string, StaticPage>> {
  const claims = new Map<string, Claim[]>()
  const claim = (page: StaticPage, files: string[]): void => {
    for (const file of files)
      claims.set(file, [...(claims.get(file) ?? []), {page, notes: files.length}])
  }
  const renders = new Map<StaticPage, Promise<string[]>>()
  const renderedBy = (page: StaticPage): Promise<string[]> => {
    return ensure(renders, page, () => code.renderedBy(page))
  }

  const silent: StaticPage[][] = []
  for (const pages of routes) {
    const notes = pages.map(({props}) => notesIn(props, code))
    const key = await ownKey(pages, notes, renderedBy)
    if (key === undefined) silent.push(pages)
    else for (const [at, page] of pages.entries()) claim(page, [notes[at]?.get(key) ?? []].flat())
  }

  // A route may fetch its entry by itself, even if another route has that entry in its props.
  for (const pages of silent.filter(([page]) => page?.route.params?.length)) {
    if (pages.some(({props}) => isList(props)) && entries.every(({file}) => claims.has(file)))
      continue
    for (const [page, files] of await renderRoute(pages, entries, renderedBy)) claim(page, files)
  }
  const held = new Set(
    entries.flatMap(({file, collection}) => (claims.has(file) ? collection : []))
  )
  const unheld = entries.filter(({collection}) => !held.has(collection))
  for (const pages of silent.filter(([page]) => page && isDynamic(page)))
    for (const [page, file] of matchIds(pages, unheld)) claim(page, [file])

  if (entries.some(({file}) => !claims.has(file) && isWanted(file))) {
    for (const [page] of silent)
      if (page && !page.route.params?.length) claim(page, await renderedBy(page))
  }

  const samples = new Map<StaticPage['route'], boolean>()
  for (const [file, rivals] of claims) {
    for (const {page} of rivals.length > 1 ? rivals : []) {
      if (!samples.has(page.route)) samples.set(page.route, (await renderedBy(page)).includes(file))
    }
  }
  // A page that shows the note wins over one that only names it, and the note's own page wins over a list.
  const rank = (left: Claim, right: Claim): number =>
    Number(samples.get(right.page.route)) - Number(samples.get(left.page.route)) ||
    left.notes - right.notes ||
    Number(isDynamic(right.page)) - Number(isDynamic(left.page)) ||
    left.page.path.length - right.page.path.length
  return new Map([...claims].map(([file, rivals]) => [file, (rivals.sort(rank)[0] as Claim).page]))
}

/** Whether a route makes one page for each item, as opposed to a single page or a paginated list. */
function isDynamic({route, props}: StaticPage): boolean {
  return Boolean(route.params?.length) && !isList(props)
}

function isList({page}: {page?: {data?: unknown}}): boolean {
  return Array.isArray(page?.data)
}

/** Returns the files of the entries and Markdown modules in some props, by the path of keys to each. */
function notesIn(
  value: unknown,
  code: SiteCode,
  key = '',
  found = new Map<string, string>()
): Map<string, string> {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return found
  const {filePath, file} = value as Record<string, unknown>
  const path = filePath ?? (typeof file === 'string' && isAbsolute(file) ? file : undefined)
  if (typeof path === 'string' && isNotePath(path)) found.set(key, code.fileOf(path))
  for (const [name, inner] of key.split('.').length > 2 ? [] : Object.entries(value))
    notesIn(inner, code, `${key}.${name}`, found)
  return found
}

/** Returns the key of the prop that is the page's own note, as opposed to the next post or its author. */
async function ownKey(
  pages: StaticPage[],
  held: Array<Map<string, string>>,
  renderedBy: (page: StaticPage) => Promise<string[]>
): Promise<string | undefined> {
  const keys = [...new Set(held.flatMap((notes) => [...notes.keys()]))]
  if (keys.length < 2) return keys[0]
  const variety = (key: string): number =>
    new Set(held.flatMap((notes) => notes.get(key) ?? [])).size
  keys.sort((left, right) => variety(right) - variety(left))

  const sizes = held.map((notes) => new Set(notes.values()).size)
  const sample = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))
  const files = await renderedBy(pages[sample] as StaticPage)
  return keys.find((key) => files.includes(held[sample]?.get(key) ?? '')) ?? keys[0]
}

/**
 * Finds out what each page of a route renders. It renders only the first page if that shows the entry whose id is its
 * parameter, and assumes the same for the rest.
 */
async function renderRoute(
  pages: StaticPage[],
  entries: Entry[],
  renderedBy: (page: StaticPage) => Promise<string[]>
): Promise<Array<[StaticPage, string[]]>> {
  const first = pages[0] as StaticPage
  const files = await renderedBy(first)
  if (files.length === 0) return []
  const idOf = ({params}: StaticPage): string => Object.values(params).join('/')
  const sample = entries.find(({file, id}) => id === idOf(first) && files.includes(file))
  const byId = new Map(
    entries
      .filter(({collection}) => collection === sample?.collection)
      .map(({id, file}) => [id, file])
  )

  const found: Array<[StaticPage, string[]]> = []
  for (const page of pages) {
    const file = byId.get(idOf(page))
    found.push([page, file === undefined ? await renderedBy(page) : [file]])
  }
  return found
}

/**
 * Returns the entry of each page, if most pages of a route have an entry's id at the same place in their props or
 * parameters. Some themes render their posts in advance, and pass on objects of their own.
 */
function matchIds(pages: StaticPage[], entries: Entry[]): Array<[StaticPage, string]> {
  const byId = new Map<string, Entry[]>()
  for (const entry of entries) byId.set(entry.id, [...(byId.get(entry.id) ?? []), entry])
  const matches = new Map<string, Array<[StaticPage, string]>>()

  for (const page of entries.length > 0 ? pages : []) {
    const {params, props} = page
    const objects = [['', props], ...Object.entries(props)] as Array<
      [string, {id?: unknown} | undefined]
    >
    const ids = [
      ...objects.map(([key, value]) => [`.${key}`, value?.id]),
      ['params', Object.values(params).join('/')]
    ]
    for (const [place, id] of ids) {
      for (const {collection, file} of byId.get(id as string) ?? []) {
        const key = `${place} ${collection}`
        addTo(matches, key, [page, file])
      }
    }
  }
  // The next or previous post is missing on one page, but a page's own post never is.
  const [best = []] = [...matches.values()].sort((left, right) => right.length - left.length)
  return best.length * 2 > pages.length ? best : []
}
