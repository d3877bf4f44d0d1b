import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {urlsInHtml} from '@blocklink/core/internal'
import {isFile} from '@blocklink/vault/internal/node'
import type {Router} from './routes/router.js'

/** The output folder of a finished build. */
export class BuiltOutput {
  readonly folder: string
  readonly #router: Router
  #used: Set<string | undefined> | undefined

  constructor(folder: string, router: Router) {
    this.folder = folder
    this.#router = router
  }

  /** Returns the file that a static server would send for a URL. */
  fileAt(url: string): string | undefined {
    const name = this.#router.outputPathOf(url)
    if (name === undefined) return undefined
    return [name, `${name}.html`, `${name}/index.html`]
      .map((path) => join(this.folder, path))
      .find(isFile)
  }

  /** Returns true if any page displays a URL or links to it. */
  uses(url: string): boolean {
    this.#used ??= new Set(
      readdirSync(this.folder, {recursive: true, encoding: 'utf8'})
        .map((path) => join(this.folder, path))
        .filter((file) => file.endsWith('.html') && isFile(file))
        .flatMap((file) => urlsInHtml(readFileSync(file, 'utf8')))
        .map((found) => this.#router.outputPathOf(found.url))
    )
    return this.#used.has(this.#router.outputPathOf(url) ?? '/')
  }
}
