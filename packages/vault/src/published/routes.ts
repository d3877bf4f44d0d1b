import type {Diagnostic, Target} from '@blocklink/core'
import {compareText, decodeUrl, fold, folderOf, isNotePath, noteUrl} from '@blocklink/core/internal'
import {textOf} from '@blocklink/linker/internal'
import type {Store} from '../store.js'

/** Returns a key that is equal for URLs which would be written to the same file on some file system. */
function fileKey(url: string): string {
  return fold(decodeUrl(url)).replace(/\/(?:index\.html)?$/, '')
}

/** The published notes of a vault, each with a unique URL. */
export class Routes {
  /** URLs by path, in code point order of the paths. */
  readonly urls: Map<string, string> = new Map()
  /** A `duplicate-url` for each note that had to get another URL. */
  readonly diagnostics: Diagnostic[] = []

  /** Computes the URLs, and makes the store return them from now on. */
  constructor(store: Store) {
    store.undoMoves()
    for (const path of [...store.paths()].filter(isNotePath).sort(compareText)) {
      const target = store.target(path)
      if (!target.private) this.urls.set(path, withoutBackslash(store, target))
    }

    // A note with a `permalink` takes precedence.
    const asked = (path: string): boolean =>
      textOf(store.top(path)?.frontMatter ?? {}, 'permalink') !== undefined
    const owners = new Map<string, string>()
    const displaced: string[] = []
    for (const [path, url] of this.urls) {
      const key = fileKey(url)
      const owner = owners.get(key)
      const wins = owner === undefined || (asked(path) && !asked(owner))
      if (wins) owners.set(key, path)
      if (owner !== undefined) displaced.push(wins ? owner : path)
    }

    const counts = new Map<string, number>()
    const home = fileKey(noteUrl('index', store.options.base))
    for (const path of displaced) {
      const wanted = this.urls.get(path) as string
      const wantedKey = fileKey(wanted)
      let [url, key] = [wanted, wantedKey]
      while (owners.has(key)) {
        const count = (counts.get(wanted) ?? 0) + 1
        counts.set(wanted, count)
        url =
          wantedKey === home
            ? noteUrl(`index-${count}`, store.options.base)
            : wanted.replace(/(?:\.html|\/)?$/, `-${count}$&`)
        key = fileKey(url)
      }
      owners.set(key, path)
      this.urls.set(path, url)
      store.move(path, url)
      this.diagnostics.push({
        path,
        line: 1,
        column: 1,
        code: 'duplicate-url',
        message: `"${owners.get(wantedKey)}" has the URL ${decodeUrl(wanted)} too, so this note is at ${decodeUrl(url)}`,
        suggestion: 'Rename one of them, or give it a `permalink`'
      })
    }
    moveAttachments(store, new Set(owners.keys()))
  }
}

/** Gives an attachment another URL if a page or a folder has its own. Links follow it, so nothing is reported. */
function moveAttachments(store: Store, taken: Set<string>): void {
  for (const key of taken) if (key.includes('/')) taken.add(folderOf(key))
  const attachments = [...store.paths()].filter((path) => !isNotePath(path))
  for (const path of attachments.sort(compareText)) {
    const target = store.target(path)
    if (target.private) continue
    const wanted = withoutBackslash(store, target)
    let url = wanted
    for (let count = 1; taken.has(fileKey(url)); count++) {
      url = wanted.replace(/(?:\.\w+)?$/, `-${count}$&`)
      store.move(path, url)
    }
    taken.add(fileKey(url))
  }
}

/** Give a file a URL without backslashes, which browsers and many servers take for slashes. Returns that URL. */
function withoutBackslash(store: Store, {path, url}: Target): string {
  const safe = url.replaceAll('%5C', '-')
  if (safe !== url) store.move(path, safe)
  return safe
}
