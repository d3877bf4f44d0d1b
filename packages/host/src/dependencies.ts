import {posix} from 'node:path'
import {fileNameOf, folderOf} from '@blocklink/core/internal'
import type {SiteHost} from './host.js'

/** What a bundler must watch for one page. All paths are absolute. */
export interface Dependencies {
  files: string[]
  /** Files that do not exist, and that a link would lead to if they did. */
  rivals: string[]
  /** True if a link has no target, so that any change in the vault may affect the page. */
  needsFolder: boolean
}

export function dependenciesOf(host: SiteHost, file: string): Dependencies {
  const path = host.pathOf(file)
  if (!host.note(path)) return {files: [], rivals: [], needsFolder: false}
  const {dependencies, diagnostics} = host.inspect(path)
  const folders = host.store.has(path) ? foldersAbove(path) : ['']
  const rivals = dependencies
    .flatMap((target) =>
      folders.map((folder) => posix.join(folder, fileNameOf(host.pathOf(target))))
    )
    .filter((rival) => !host.store.has(rival))
  return {
    files: dependencies,
    rivals: [...new Set(rivals)].map((rival) => host.fileOf(rival)),
    needsFolder: diagnostics.some(({code}) => /^missing-(?:note|export)$/.test(code))
  }
}

function foldersAbove(path: string): string[] {
  const folder = folderOf(path)
  return folder ? [folder, ...foldersAbove(folder)] : ['']
}
