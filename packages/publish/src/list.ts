// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.

import {readdirSync} from 'node:fs'
import {posix} from 'node:path'
import {compareText} from '@blocklink/core/internal'
import {isSkipped} from '@blocklink/linker/internal'
import type {Store} from '@blocklink/vault/internal'
import type {DiskSource} from '@blocklink/vault/internal/node'
import {checkRoot} from './folders.js'
import {type Report, type SiteOptions, settingsOf, withDefaults} from './options.js'
import {SiteReader} from './site/reader.js'

export interface PublishedFile {
  path: string
  type: 'note' | 'attachment' | 'stylesheet'
  url?: string
}

export interface LeftOutFile {
  /** A folder that is left out as a whole ends in `/`. */
  path: string
  reason: keyof Report['leftOut'] | 'unused' | 'skipped'
  /** A description of the rule that decided it. */
  rule: string
  /** The path of the settings file that has the rule, if one does. */
  file?: string | undefined
}

/** Returns the files that a build would publish and those that it would leave out, each sorted by path. */
export function listFiles(given: SiteOptions): {
  published: PublishedFile[]
  leftOut: LeftOutFile[]
  diagnostics: Report['diagnostics']
} {
  const settings = settingsOf(given.root)
  const options = withDefaults(given, settings)
  checkRoot(options.root)
  const reader = new SiteReader(options, settings)
  const {store} = reader
  const {site, diagnostics} = reader.read()

  const published: PublishedFile[] = [
    // The page of a canvas or a base has no note. Its file is among the attachments.
    ...site.pages
      .filter(({path}) => store.has(path))
      .map(({path, url}) => ({path, type: 'note' as const, url})),
    ...site.attachments.map(({path, url}) => ({path, type: 'attachment' as const, url})),
    ...[options.stylesheet || []]
      .flat()
      .map((path) => ({path: posix.normalize(path), type: 'stylesheet' as const}))
  ]
  const paths = new Set(published.map(({path}) => path))
  const leftOut = [
    ...[...store.paths()].map((path) => leftOutFile(store, path)),
    ...skippedEntries(store)
  ].filter(({path}) => !paths.has(path))
  return {published: published.sort(byPath), leftOut: leftOut.sort(byPath), diagnostics}
}

function leftOutFile(store: Store, path: string): LeftOutFile {
  const verdict = store.verdictOn(path)
  if (!verdict) return {path, reason: 'unused', rule: 'no published note uses it'}
  return {path, ...verdict, file: verdict.reason === 'template' ? undefined : verdict.file}
}

/** Returns the entries of the vault's folders that are not part of the vault. */
function skippedEntries(store: Store): LeftOutFile[] {
  const source = store.source as DiskSource
  const folders = new Set(source.folders())
  return [...folders].flatMap((folder): LeftOutFile[] => {
    const skipped = (path: string, rule: string): LeftOutFile[] => [{path, reason: 'skipped', rule}]
    if (source.unreadable.has(folder)) return skipped(`${folder}/`, 'it cannot be read')
    if (folder && source.hidden.exists(`${folder}/.blocklink.json`))
      return skipped(`${folder}/`, 'it is the output of a build')

    return readdirSync(source.fileOf(folder), {withFileTypes: true}).flatMap((entry) => {
      const path = posix.join(folder, entry.name)
      if (store.has(path) || folders.has(path)) return []
      if (isSkipped(path))
        return skipped(
          entry.isDirectory() ? `${path}/` : path,
          'dot files and node_modules are skipped'
        )
      return skipped(
        path,
        entry.isSymbolicLink()
          ? 'it is a symbolic link that is not followed'
          : 'it is not a regular file'
      )
    })
  })
}

function byPath(left: {path: string}, right: {path: string}): number {
  return compareText(left.path, right.path)
}
