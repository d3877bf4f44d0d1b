import {copyFileSync, mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {type Diagnostic, formatDiagnostic, type Result} from '@blocklink/core'
import {bareUrl, decodeUrl, diagnosticKey, strictError} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import {asNote, fingerprint, inspect, type Note} from '@blocklink/note/internal'
import {publishedCanvas} from '@blocklink/vault/internal'
import {inside, wayTo} from '@blocklink/vault/internal/node'
import {lineInFile} from './includes.js'
import {listedPrivateNotes} from './listed.js'
import type {Options} from './options.js'
import type {Site} from './site.js'

/** What the pages that VitePress has rendered took from the vault, and what was wrong with them. */
export class Pages {
  /** Set in the dev server, where a page may go stale. */
  isLive = false
  /** The private notes that a build leaves out: their files by path. */
  hidden: Map<string, string> | undefined
  readonly #site: Site
  readonly #options: Options
  readonly #linker: Linker
  readonly #diagnostics = new Map<string, Diagnostic>()
  /** The attachments to copy: their paths by URL. */
  readonly #needed = new Map<string, string>()
  readonly #fingerprints = new Map<string, string>()

  constructor(site: Site, options: Options) {
    this.#site = site
    this.#options = options
    this.#linker = new Linker(site.options)
  }

  /** A page is rendered for the server, the browser and the search index. A data loader gives no file. */
  finish(file: string | undefined, {diagnostics}: Result): void {
    if (file === undefined) return
    if (this.isLive) this.#fingerprints.set(file, this.#fingerprintOf(file))
    const note = this.#noteOf(file)
    // VitePress 2 puts lines of its own around an include, so a problem is looked up in our text.
    const known =
      note && diagnostics.length > 0 && note !== this.#site.store.note(note.path)
        ? inspect(this.#linker, note).diagnostics
        : []
    for (const found of diagnostics) {
      const same = (other: Diagnostic): boolean =>
        diagnosticKey({...other, line: 0}) === diagnosticKey({...found, line: 0})
      const matches = known.filter(same)
      for (const diagnostic of matches.length > 0 ? matches : [found]) this.report(diagnostic)
    }
  }

  need(file: string | undefined, url: string, path: string): void {
    if (file !== undefined) this.#needed.set(bareUrl(url), path)
  }

  /** After an edit, a problem that is still there is news again. */
  forgetProblems(file: string): void {
    for (const [key, {path}] of this.#diagnostics)
      if (this.#site.fileOf(path) === file) this.#diagnostics.delete(key)
  }

  /** The files of the pages that a change to another file has made wrong. */
  takeStale(): string[] {
    this.#site.vault.refresh()
    const stale = [...this.#fingerprints]
      .filter(([file, known]) => this.#fingerprintOf(file) !== known)
      .map(([file]) => file)
    for (const file of stale) this.#fingerprints.delete(file)
    return stale.filter((file) => this.#site.store.has(this.#site.store.locate(file) ?? ''))
  }

  /** Copy the attachments that Vite has not bundled, and hold the build to `strict`. */
  finishBuild(): void {
    const {outDir} = this.#site.config
    for (const [url, path] of this.#needed) {
      const output = join(outDir, decodeUrl(url))
      if (inside(outDir, output) === undefined) continue
      mkdirSync(dirname(output), {recursive: true})
      const canvas = publishedCanvas(this.#site.store, path)
      if (canvas === undefined) copyFileSync(this.#site.fileOf(path), output)
      else writeFileSync(output, canvas)
    }
    for (const found of listedPrivateNotes(this.#site, this.hidden?.keys() ?? []))
      this.report(found)
    if (this.#options.strict && this.#diagnostics.size > 0)
      throw strictError([...this.#diagnostics.values()])
  }

  #fingerprintOf(file: string): string {
    const note = this.#noteOf(file)
    return note?.text.includes('[') ? fingerprint(this.#linker, note) : ''
  }

  /** A page's note, with its includes in it. */
  #noteOf(file: string): Note | undefined {
    const path = this.#site.store.locate(file) ?? file
    const text = this.#linker.resolver.read?.({path, url: ''}) as string | undefined
    return text === undefined ? undefined : asNote(this.#linker.note(path, text))
  }

  report(found: Diagnostic): void {
    const {store, config} = this.#site
    const file = this.#site.fileOf(found.path)
    const text = store.note(found.path)?.text ?? ''
    const diagnostic = {...found, line: lineInFile(found.line, text, file, config.srcDir)}
    const key = diagnosticKey(diagnostic)
    if (this.#diagnostics.has(key)) return
    this.#diagnostics.set(key, diagnostic)
    this.#options.onDiagnostic?.(diagnostic)
    config.logger.warn(`[blocklink] ${formatDiagnostic({...diagnostic, path: wayTo('.', file)})}`)
  }
}
