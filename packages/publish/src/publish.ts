import {resolve} from 'node:path'
import type {Diagnostic, VaultOptions} from '@blocklink/core'
import {openVault} from '@blocklink/vault/node'
import {checkFolders} from './folders.js'
import {Output} from './output.js'
import {Site} from './site.js'
import {html} from './targets/html/index.js'

export interface PublishOptions extends VaultOptions {
  /** The folder of notes. */
  root: string
  /** The folder to write to. */
  out: string
  /** Write nothing if there is a diagnostic. Default: `false`. */
  strict?: boolean | undefined
}

/** What a run did. */
export interface Report {
  pages: number
  attachments: number
  diagnostics: Diagnostic[]
  /** `strict` kept it from writing. */
  failed: boolean
}

/** Publish a folder of notes. */
export async function publish({root, out, strict, ...options}: PublishOptions): Promise<Report> {
  const output = new Output(resolve(out))
  const hooks = {ignore: checkFolders(root, output)}
  const site = new Site(
    openVault(root, {...options, ...hooks, live: false, dialect: {customHeadingIds: true}})
  )
  const {pages, attachments, diagnostics} = site
  const failed = strict === true && diagnostics.length > 0

  if (!failed) {
    const files = [...(await html.files(site))]
    output.claim(files.map(({path}) => path))
    for (const {path, content} of files)
      output.write(path, typeof content === 'function' ? await content() : content)
  }
  return {pages: pages.length, attachments: attachments.length, diagnostics, failed}
}
