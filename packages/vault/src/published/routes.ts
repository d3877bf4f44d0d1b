import type {Diagnostic, Target} from '@blocklink/core'
import {
  compareText,
  decodeUrl,
  ensure,
  fileUrl,
  fold,
  folderOf,
  isNotePath,
  noteUrl,
  slug,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {folderOfIndex, isSet, textOf} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import type {Store} from '../store.js'
import {duplicateUrl, fileKey} from '../url-clashes.js'

/** The published notes of a vault, each with a unique URL. */
export class Routes {
  /** URLs by path, in code point order of the paths. */
  readonly urls: Map<string, string> = new Map()
  /** The URLs that an earlier release gave to notes which now have other ones, by path. */
  readonly formerUrls: Map<string, string> = new Map()
  readonly #store: Store
  /** The path that has each URL, by its `fileKey`. */
  readonly #owners = new Map<string, string>()
  readonly #counts = new Map<string, number>()
  readonly #clashes = new Map<string, Diagnostic>()

  /** Computes the URLs, and makes the store return them from now on. */
  constructor(store: Store) {
    this.#store = store
    store.undoMoves()
    const wanted = new Map<string, string>()
    for (const path of [...store.paths()].filter(isNotePath).sort(compareText)) {
      const target = store.target(path)
      if (!target.private) wanted.set(path, withoutBackslash(store, target))
    }

    // Notes first get the URLs of earlier releases, so that one which moves does not renumber the others.
    const released = new Map(
      Array.from(wanted, ([path, url]) => [path, releasedUrl(store, path, url)])
    )
    this.#claimAll(released)
    for (const [path, url] of wanted) {
      if (url === released.get(path)) continue
      this.formerUrls.set(path, this.urls.get(path) as string)
      this.#clashes.delete(path)
      this.#claim(path, url)
    }
    this.#moveHome()
    moveAttachments(store, [...this.urls.values()])
  }

  #moveHome(): void {
    const {homePage, base} = this.#store.options
    const url = noteUrl('index', base)
    const index = this.#owners.get(fileKey(url))
    if (homePage === undefined || (homePage === true && index !== undefined)) return
    const path =
      homePage === true
        ? usualHome(this.#store, [...this.urls.keys()])
        : this.#store.find(homePage, '')?.path
    const former = this.urls.get(path ?? '')
    if (path === undefined || former === undefined || path === index) return
    this.#owners.delete(fileKey(url))
    if (index !== undefined) this.#claim(index, noteUrl('index/index', base))
    if (!this.formerUrls.has(path)) this.formerUrls.set(path, former)
    this.#clashes.delete(path)
    this.#claim(path, url)
  }

  /** Gives a URL that no note has to a page that is not a note's. */
  reserve(path: string, wanted: string): void {
    this.#claim(path, wanted)
    this.urls.delete(path)
    this.#clashes.delete(path)
  }

  /** A `duplicate-url` for each note that had to get another URL. */
  get diagnostics(): Diagnostic[] {
    return [...this.#clashes.values()]
  }

  #claimAll(urls: Map<string, string>): void {
    // A note with a `permalink` takes precedence.
    const asked = (path: string): boolean =>
      textOf(this.#store.top(path)?.frontMatter ?? {}, 'permalink') !== undefined
    const displaced: string[] = []
    for (const [path, url] of urls) {
      const key = fileKey(url)
      const owner = this.#owners.get(key)
      const wins = owner === undefined || (asked(path) && !asked(owner))
      this.urls.set(path, url)
      if (wins) this.#owners.set(key, path)
      if (owner !== undefined) displaced.push(wins ? owner : path)
    }
    for (const path of displaced) this.#claim(path, urls.get(path) as string)
  }

  /** Gives a note a URL or, if that is taken, the same with a number. */
  #claim(path: string, wanted: string): void {
    const {base} = this.#store.options
    const owner = this.#owners.get(fileKey(wanted))
    let url = wanted
    while (this.#owners.has(fileKey(url))) {
      const count = (this.#counts.get(wanted) ?? 0) + 1
      this.#counts.set(wanted, count)
      url =
        fileKey(wanted) === fileKey(noteUrl('index', base))
          ? noteUrl(`index-${count}`, base)
          : wanted.replace(/(?:\.html|\/)?$/, `-${count}$&`)
    }
    this.#owners.set(fileKey(url), path)
    this.urls.set(path, url)
    this.#store.move(path, url)
    if (owner !== undefined)
      this.#clashes.set(
        path,
        duplicateUrl(path, owner, wanted, `this note is at ${decodeUrl(url)}`)
      )
  }
}

/** Returns true if a note has Digital Garden's flag for the home page. */
export function isGardenHome(note: Note | undefined): boolean {
  return note !== undefined && isSet(note.frontMatter, 'dg-home', true)
}

function usualHome(store: Store, paths: string[]): string | undefined {
  const isReadme = (path: string): boolean =>
    folderOfIndex(path) === '' &&
    textOf(store.top(path)?.frontMatter ?? {}, 'permalink') === undefined
  return paths.find((path) => isGardenHome(store.top(path))) ?? paths.find(isReadme)
}

/** Returns the URL that earlier releases wanted for a note. They kept a slug that had only invisible characters. */
function releasedUrl(store: Store, path: string, url: string): string {
  const {base} = store.options
  if (!/\p{DI}/u.test(path) || url !== noteUrl(path, base)) return url
  const segments = withoutNoteExtension(path)
    .normalize()
    .split('/')
    .map((name) => slug(name) || name)
  if (segments.at(-1) === 'index') segments.pop()
  return fileUrl(`${segments.join('/')}/`, base)
}

/** Gives an attachment another URL if a page or a folder has its own. Links follow it, so nothing is reported. */
function moveAttachments(store: Store, pages: string[]): void {
  const taken = new Set(pages.map(fileKey))
  for (const key of taken) if (key.includes('/')) taken.add(folderOf(key))
  const respell = store.options.outputIgnoresCase ? folderSpeller(store, pages) : undefined
  const attachments = [...store.paths()].filter((path) => !isNotePath(path))
  for (const path of attachments.sort(compareText)) {
    const target = store.target(path)
    if (target.private) continue
    const safe = withoutBackslash(store, target)
    const wanted = respell?.(safe) ?? safe
    let url = wanted
    for (let count = 1; taken.has(fileKey(url)); count++)
      url = wanted.replace(/(?:\.\w+)?$/, `-${count}$&`)
    if (url !== safe) store.move(path, url)
    taken.add(fileKey(url))
  }
}

/**
 * Returns a function that spells a URL's folders as the pages' URLs do. A disk that ignores case has one folder for
 * `/Recipes/` and `/recipes/`, and a server then finds only one of the two.
 */
function folderSpeller(store: Store, pages: string[]): (url: string) => string {
  const spellings = new Map<string, string>()
  const respell = (url: string): string => {
    const end = url.lastIndexOf('/')
    if (end <= 0) return url
    const folder = url.slice(0, end)
    return ensure(spellings, fold(decodeUrl(folder)), () => respell(folder)) + url.slice(end)
  }
  for (const url of [
    ...['blocklink', 'tags'].map((name) => noteUrl(name, store.options.base)),
    ...pages
  ])
    respell(url)
  return respell
}

/** Gives a file a URL without backslashes, which browsers and many servers treat as slashes. Returns that URL. */
function withoutBackslash(store: Store, {path, url}: Target): string {
  const safe = url.replaceAll('%5C', '-')
  if (safe !== url) store.move(path, safe)
  return safe
}
