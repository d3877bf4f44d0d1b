// Only `public` is served by the dev server, by `next start` and in an export alike, so attachments are copied there.

import {existsSync, readFileSync, rmdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {bareUrl, decodeUrl, folderOf} from '@blocklink/core/internal'
import type {PageUses} from '@blocklink/host'
import {inside, isFile} from '@blocklink/vault/internal/node'
import type {NextSite} from './site.js'

/** This file lists the copies, so that a later run can remove them and never touches a file of the site's own. */
const ledgerName = '.blocklink-attachments.json'

/** Copies the attachments that published pages use, and removes the copies of all others. */
export function publishAttachments(
  {host, project}: NextSite,
  attachments: PageUses['attachments']
): void {
  const folder = join(project.folder, 'public')
  const ledger = join(project.folder, ledgerName)
  const before = readLedger(ledger)
  /** The attachments by their paths in `public`. */
  const wanted = new Map<string, string>()

  for (const {path, url} of attachments) {
    const route = url.startsWith(`${project.basePath}/`) && url.slice(project.basePath.length)
    const name =
      route && !route.startsWith('//') && inside(folder, join(folder, decodeUrl(bareUrl(route))))
    if (!name) continue
    const file = join(folder, name)
    if (before.includes(name) || !existsSync(file)) {
      wanted.set(name, path)
    } else if (!isFile(file) || !readFileSync(file).equals(host.readAttachment(path))) {
      const message = `The site has something else at public/${name}, so this file is not copied`
      host.report([
        {path, line: 1, column: 1, code: 'duplicate-url', message, suggestion: 'Rename one of them'}
      ])
    }
  }

  for (const name of before)
    if (!wanted.has(name) && inside(folder, join(folder, name))) removeCopy(folder, name)
  // The list is written before the copies, so that an interrupted run leaves none that is not on it.
  const files = [...wanted.keys()].sort()
  if (files.length === 0) rmSync(ledger, {force: true})
  else if (files.join('\n') !== before.join('\n'))
    writeFileSync(ledger, `${JSON.stringify({version: 1, files}, undefined, 2)}\n`)
  for (const [name, path] of wanted) host.copyAttachment(path, join(folder, name))
}

/** Removes a file and the folders that this leaves empty, whose names may be private too. */
function removeCopy(top: string, name: string): void {
  rmSync(join(top, name), {force: true})
  try {
    for (let folder = folderOf(name); folder; folder = folderOf(folder))
      rmdirSync(join(top, folder))
  } catch {
    // The folder has other files.
  }
}

function readLedger(file: string): string[] {
  if (!isFile(file)) return []
  try {
    const {version, files} = JSON.parse(readFileSync(file, 'utf8'))
    if (version !== 1) throw new Error('it needs a newer release of Blocklink')
    return files.map(String)
  } catch (error) {
    throw new Error(`"${file}" cannot be read: ${(error as Error).message}`)
  }
}
