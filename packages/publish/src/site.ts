import {readFileSync} from 'node:fs'
import {basename, relative, sep} from 'node:path'
import type {Diagnostic, Options} from '@blocklink/core'
import {
  compareText,
  decodeUrl,
  diagnosticKey,
  isNotePath,
  joinPath,
  noteUrl
} from '@blocklink/core/internal'
import {inspect, Linker, type Note, Routes, type Store, storeOf} from '@blocklink/vault/internal'
import type {DiskVault} from '@blocklink/vault/node'

/** A published note. */
export interface Page {
  path: string
  url: string
  note: Note
}

/** An attachment that a published note uses. */
export interface Attachment {
  path: string
  url: string
  read(): Uint8Array
}

/** What is published of a vault. */
export class Site {
  readonly title: string
  /** Ends in `/`. */
  readonly base: string
  /** The options for a plugin that renders this site's notes. */
  readonly options: Options
  readonly pages: Page[] = []
  readonly attachments: Attachment[] = []
  readonly diagnostics: Diagnostic[]

  constructor(vault: DiskVault) {
    const store = storeOf(vault) as Store
    const {base, limits, dialect} = store.options
    this.title = basename(vault.root)
    this.base = noteUrl('index', base)
    this.options = {resolver: vault, limits, dialect, headingIds: true, markdownLinks: 'check'}

    const routes = new Routes(store)
    const linker = new Linker(this.options)
    const found = new Map<string, Diagnostic>()
    const report = (list: Diagnostic[]): void => {
      for (const diagnostic of list) found.set(diagnosticKey(diagnostic), diagnostic)
    }
    const used = new Set<string>()
    report(routes.diagnostics)
    for (const [path, cause] of store.source?.unreadable ?? []) {
      const message = `Cannot list the folder "${path}": ${cause}`
      report([{path, line: 1, column: 1, code: 'unreadable-file', message}])
    }

    for (const path of vault.paths().filter(isNotePath)) {
      const note = store.note(path) as Note
      const url = routes.urls.get(path)
      // A note that is private by accident must not vanish without a word.
      if (url === undefined) {
        if (note.head.problem?.hides || note.refusal?.code === 'unreadable-file')
          report(note.diagnostics)
        continue
      }
      const result = inspect(linker, note)
      report(result.diagnostics)
      for (const file of result.dependencies) used.add(file)
      this.pages.push({path, url, note})
    }

    for (const file of [...used].sort(compareText)) {
      const target = store.target(relative(vault.root, file).replaceAll(sep, '/'))
      if (target.private || isNotePath(target.path)) continue
      this.attachments.push({path: target.path, url: target.url, read: () => readFileSync(file)})
    }
    this.diagnostics = [...found.values()].sort(
      (left, right) =>
        compareText(left.path, right.path) || left.line - right.line || left.column - right.column
    )
  }

  /** A URL as a path from the site's root, decoded and without slashes at its ends. */
  route(url: string): string {
    return (
      joinPath('', decodeUrl(url.startsWith(this.base) ? url.slice(this.base.length) : url)) ?? ''
    )
  }
}
