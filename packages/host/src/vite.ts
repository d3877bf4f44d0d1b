import {isAbsolute, resolve} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {inside, isFile} from '@blocklink/vault/internal/node'
import {checkRoot, withPreset} from './adapter-options.js'
import {dependenciesOf} from './dependencies.js'
import {SiteHost} from './host.js'
import type {HostOptions} from './types.js'

/** The part of Vite's dev server that is used here. */
interface DevServer {
  watcher: {
    add(path: string): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
    emit(event: 'change', file: string): unknown
  }
}

export interface VitePlugin {
  name: string
  enforce: 'pre'
  configureServer(server: DevServer): void
  transform(this: {addWatchFile(file: string): void}, code: string, id: string): undefined
}

/** In milliseconds. An editor saves a file in several steps. */
const quietTime = 50

/** Makes Vite compile a page again when a note that it links to or embeds has changed. It changes no code. */
export default function blocklinkVite(options: HostOptions): VitePlugin {
  checkRoot(options, '@blocklink/host/vite')
  const host = new SiteHost(withPreset(options))
  /** The cache key with which the dev server has compiled each page, by file. */
  let keys: Map<string, string> | undefined
  let timer: NodeJS.Timeout | undefined

  function invalidate({watcher}: DevServer): void {
    host.vault.refresh()
    for (const [file, key] of [...(keys ?? [])]) {
      if (host.cacheKey(host.pathOf(file)) === key) continue
      keys?.delete(file)
      if (isFile(file)) watcher.emit('change', file)
    }
  }

  return {
    name: 'blocklink',
    enforce: 'pre',
    configureServer(server) {
      keys = new Map()
      server.watcher.add(host.vault.root)
      server.watcher.on('all', (_, file) => {
        if (inside(host.vault.root, file) === undefined) return
        clearTimeout(timer)
        timer = setTimeout(invalidate, quietTime, server).unref()
      })
    },
    transform(_, id) {
      const path = id.replace(/\?.*/s, '')
      if (!isAbsolute(path) || !(isNotePath(path) || path.endsWith('.svx'))) return
      const file = resolve(path)
      if (keys) return void keys.set(file, host.cacheKey(host.pathOf(file)))
      // This is for `vite build --watch`.
      const {files, needsFolder} = dependenciesOf(host, file)
      for (const other of needsFolder ? [...files, host.vault.root] : files)
        this.addWatchFile(other)
    }
  }
}
