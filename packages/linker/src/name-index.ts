import {
  compareText,
  ensure,
  extensionOf,
  fileNameOf,
  fold,
  folderOf,
  isNotePath,
  isPathName,
  joinPath,
  SetMap,
  slugSegment,
  withoutNoteExtension
} from '@blocklink/core/internal'

/** The file that a name leads to, and another with an equal claim. */
export interface Match {
  path: string
  rival?: string | undefined
}

/** The files that one name matches equally well. */
class Candidates {
  readonly #exact: Match | undefined
  /** The best match below each folder, so that choosing does not depend on their number. */
  readonly #below: Map<string, Match> | undefined

  constructor(paths: string[], isExact: (path: string) => boolean) {
    paths.sort((left, right) => left.length - right.length || compareText(left, right))
    const [path, rival] = paths.length === 1 ? paths : paths.filter(isExact)
    this.#exact = path === undefined ? undefined : {path, rival}
    if (this.#exact) return
    this.#below = new Map()

    for (const candidate of paths) {
      let folder = candidate
      do {
        folder = folderOf(folder)
        const match = this.#below.get(folder)
        if (match) match.rival ??= candidate
        else this.#below.set(folder, {path: candidate})
      } while (folder)
    }
  }

  /** The exact path from the root, else the longest folder shared with `from`. */
  choose(from: string): Match | undefined {
    let folder = from
    let match = this.#exact
    while (!match) {
      folder = folderOf(folder)
      match = this.#below?.get(folder)
      if (!folder) break
    }
    return match
  }
}

const same = (text: string): string => text

function slugged(path: string): string {
  // Most paths are plain words, whose slugs need only their spaces changed.
  if (!/[^\w /-]/.test(path)) return path.toLowerCase().replaceAll(' ', '-')
  return fold(path).split('/').map(slugSegment).join('/')
}

/** What all spellings of a file's path, or of a name for it, have in common. */
export function nameKey(name: string): string {
  return slugged(withoutNoteExtension(name))
}

/** The folder that a note stands for, if it is an `index`, `_index` or `README`. */
export function folderOfIndex(path: string): string | undefined {
  const isIndex = isNotePath(path) && /^(?:_?index|readme)\.\w+$/i.test(fileNameOf(path))
  return isIndex ? folderOf(path) : undefined
}

/** The ways to spell a path, once `normalize` has been through it. */
function spellings(path: string, normalize: (text: string) => string): string[] {
  if (isNotePath(path)) return [normalize(path), normalize(withoutNoteExtension(path))]
  return [normalize(path)]
}

/** A note's slug, or an attachment's with its extension kept apart. */
function slugOf(path: string, asNote: boolean): string {
  const extension = asNote ? '' : extensionOf(path)
  return extension ? `${slugged(path.slice(0, -extension.length - 1))}.${extension}` : nameKey(path)
}

/** Finds files by name. Adding or removing one costs the same in any size of vault. */
export class NameIndex {
  /** Paths by the key of each of their suffixes. */
  readonly #files = new SetMap<string>()
  /** Index notes by the key of each suffix of their folder. */
  readonly #folders = new SetMap<string>()
  #cache = new Map<string, Candidates | undefined>()

  toggle(path: string, present: boolean): void {
    const folder = folderOfIndex(path)
    for (const key of suffixes(nameKey(path))) this.#files.toggle(key, path, present)
    if (folder !== undefined) {
      for (const key of suffixes(nameKey(folder))) this.#folders.toggle(key, path, present)
    }
    if (this.#cache.size > 0) this.#cache = new Map()
  }

  find(name: string, from: string): Match | undefined {
    const known = name[0] === '/' ? undefined : this.#cache.get(name)
    if (known) return known.choose(from)
    const path = joinPath(isPathName(name) ? folderOf(from) : '', name)
    if (path === undefined) return undefined
    const query = isPathName(name) ? `/${path}` : path
    if (!this.#cache.has(query)) this.#cache.set(query, this.#search(path, isPathName(name)))
    return this.#cache.get(query)?.choose(from)
  }

  #search(name: string, rooted: boolean): Candidates | undefined {
    const key = nameKey(name)
    // `a.md` may also be the name of `a.md.md`, without its extension.
    const files = [
      ...new Set([
        ...this.#files.get(key),
        ...(isNotePath(name) ? this.#files.get(slugged(name)) : [])
      ])
    ]
    const [only] = files
    // As a rule one file has the name, just as it is spelled.
    if (
      files.length === 1 &&
      !rooted &&
      `/${withoutNoteExtension(only as string)}`.endsWith(`/${name}`)
    ) {
      return new Candidates(files, () => true)
    }
    const indexes = [...this.#folders.get(key)]

    // Each step gives the files to try, and for each of them its spellings and that of the name.
    const steps: Array<[string[], (path: string) => [string[], string]]> = [
      [files, (path) => [spellings(path, same), name]],
      [files, (path) => [spellings(path, fold), fold(name)]],
      [indexes, (path) => [[fold(folderOf(path))], fold(name)]],
      [files, (path) => [[slugOf(path, isNotePath(path))], slugOf(name, isNotePath(path))]],
      [indexes, (path) => [[slugged(folderOf(path))], slugged(name)]]
    ]

    for (const [paths, spell] of steps) {
      const matches = (path: string, whole: boolean): boolean => {
        const [forms, wanted] = spell(path)
        return forms.some((form) => form === wanted || (!whole && form.endsWith(`/${wanted}`)))
      }
      const found = paths.filter((path) => matches(path, rooted))
      if (found.length > 0) return new Candidates(found, (path) => matches(path, true))
    }
    return undefined
  }
}

/** Finds a name among the files of the language that it is written in, and then of the default one. */
export class LanguageIndex {
  readonly #foldersOf: (path: string) => string[]
  readonly #all = new NameIndex()
  /** By a language's folder. Its paths start inside that. */
  readonly #languages = new Map<string, NameIndex>()

  /** `foldersOf` gives the folder of a file's language, then that of the default: `['fr/', '']`. */
  constructor(foldersOf: (path: string) => string[]) {
    this.#foldersOf = foldersOf
  }

  toggle(path: string, present: boolean): void {
    const [folder] = this.#foldersOf(path)
    this.#all.toggle(path, present)
    if (folder === undefined) return
    const index = ensure(this.#languages, folder, () => new NameIndex())
    index.toggle(path.slice(folder.length), present)
  }

  find(name: string, from: string): Match | undefined {
    const folders = isPathName(name) ? [] : this.#foldersOf(from)
    for (const folder of folders) {
      const match = this.#languages.get(folder)?.find(name, from.slice(folders[0]?.length))
      if (match) return {path: folder + match.path, rival: match.rival && folder + match.rival}
    }
    return this.#all.find(name, from)
  }
}

/** Finds notes by the aliases in their front matter. */
export class AliasIndex {
  readonly #paths = new SetMap<string>()

  toggle(path: string, aliases: string[], present: boolean): void {
    for (const alias of aliases) this.#paths.toggle(fold(alias), path, present)
  }

  find(name: string, from: string): Match | undefined {
    const paths = new Set(this.#paths.get(fold(name)))
    for (const path of paths.size === 0 ? this.#paths.get(fold(withoutNoteExtension(name))) : []) {
      paths.add(path)
    }
    return paths.size > 0 ? new Candidates([...paths], () => false).choose(from) : undefined
  }
}

function* suffixes(path: string): Iterable<string> {
  let start = 0
  do {
    yield path.slice(start)
    start = path.indexOf('/', start) + 1
  } while (start > 0)
}

/** Whether a name has found this file, and no other that it could mean. */
export function isOnly(match: Match | undefined, path: string): boolean {
  return match?.path === path && !match.rival
}
