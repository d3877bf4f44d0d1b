import {join} from 'node:path'
import type {Diagnostic, Result} from '@blocklink/core'
import {bareUrl, decodeUrl, diagnosticKey} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import {lineInFile} from './includes.js'
import {listedPrivateNotes} from './listed.js'
import type {VitePressSite} from './site.js'

/** Tracks what the pages that VitePress has rendered took from the vault, and what was wrong with them. */
export class Pages {
  /** True in the dev server, where a page may go stale. */
  isLive = false
  /** The files of the private notes that a build leaves out, by path. */
  hidden: Map<string, string> | undefined
  readonly #site: VitePressSite
  /** The paths of the attachments to copy, by URL. */
  readonly #needed = new Map<string, string>()
  readonly #cacheKeys = new Map<string, string>()

  constructor(site: VitePressSite) {
    this.#site = site
  }

  /** A page is rendered for the server, the browser and the search index. A data loader passes no file. */
  finish(file: string | undefined, result: Result, isInline: boolean): void {
    if (file === undefined) return
    const {host, store} = this.#site
    const {diagnostics} = result
    const path = host.pathOf(file)
    if (this.isLive) this.#cacheKeys.set(file, host.cacheKey(path))
    else if (!isInline) host.record(path, result)
    // VitePress 2 adds lines around an include, so the line numbers are taken from the vault's own text.
    const hasIncludes = diagnostics.length > 0 && store.note(path)?.text.includes('@include:')
    const known = hasIncludes ? host.inspect(path).diagnostics : []
    for (const found of diagnostics) {
      const key = diagnosticKey({...found, line: 0})
      const matches = known.filter((other) => diagnosticKey({...other, line: 0}) === key)
      this.report(matches.length > 0 ? matches : [found])
    }
  }

  need(file: string | undefined, url: string, path: string): void {
    if (file !== undefined) this.#needed.set(bareUrl(url), path)
  }

  /** Returns the files of the pages that a change to another file has made stale. */
  takeStale(): string[] {
    const {host, store} = this.#site
    host.vault.refresh()
    const stale = [...this.#cacheKeys]
      .filter(([file, known]) => host.cacheKey(host.pathOf(file)) !== known)
      .map(([file]) => file)
    for (const file of stale) this.#cacheKeys.delete(file)
    return stale.filter((file) => store.has(host.pathOf(file)))
  }

  /** Copies the attachments that Vite has not bundled, checks the finished pages, and applies `strict`. */
  finishBuild(): void {
    const site = this.#site
    const {host, config} = site
    for (const [url, path] of this.#needed) {
      const output = join(config.outDir, decodeUrl(url))
      if (inside(config.outDir, output) !== undefined) host.copyAttachment(path, output)
    }
    this.report(host.checkPages((path) => site.htmlOf(path)))
    this.report(listedPrivateNotes(site, this.hidden?.keys() ?? []))
    host.warnOfComments()
    host.finish()
  }

  report(diagnostics: Diagnostic[]): void {
    const {host, store, config} = this.#site
    for (const found of diagnostics) {
      const text = store.note(found.path)?.text ?? ''
      host.report([
        {...found, line: lineInFile(found.line, text, host.fileOf(found.path), config.srcDir)}
      ])
    }
  }
}
