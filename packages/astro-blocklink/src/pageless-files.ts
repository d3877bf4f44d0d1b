import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'

/**
 * The files with links that Astro has rendered, and for which we know no page: partials, and
 * Markdown outside the vault. Astro does not show us again what it has cached, so the list is kept
 * beside its cache.
 */
export class PagelessFiles {
  readonly #files: Set<string>
  readonly #list: URL

  constructor(cacheDir: URL) {
    this.#list = new URL('blocklink.json', cacheDir)
    this.#files = new Set(read(this.#list).filter((file) => existsSync(file)))
  }

  get files(): ReadonlySet<string> {
    return this.#files
  }

  add(file: string): void {
    if (this.#files.has(file)) return
    this.#files.add(file)
    mkdirSync(new URL('.', this.#list), {recursive: true})
    writeFileSync(this.#list, JSON.stringify({version: 1, files: [...this.#files]}))
  }
}

function read(list: URL): string[] {
  try {
    const {version, files} = JSON.parse(readFileSync(list, 'utf8'))
    return version === 1 ? [...files] : []
  } catch {
    return []
  }
}
