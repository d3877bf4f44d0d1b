// All that the integration uses of Astro and that is not public interface: its content layer, to
// render again just the entries that have gone stale, and the Vite server of a build's content sync.
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {wayTo} from '@blocklink/vault/internal/node'
import type {DevServer} from './astro.js'

/** An entry of a collection, as Astro stores it. */
export interface Entry {
  collection: string
  id: string
  file: string
  /** Astro keeps its HTML. Others, such as MDX, are compiled in each run. */
  isCached: boolean
}

interface StoredEntry {
  id: string
  filePath?: string
  digest?: string
  rendered?: object
}

interface Layer {
  sync(): Promise<void>
  store: {
    collections(): Map<string, Map<string, StoredEntry>>
    metaStore(name: string): {
      get(key: string): string | undefined
      set(key: string, value: string): void
    }
    clearAll(): void
    toString(): string
    waitUntilSaveComplete(): Promise<void>
    onFileWritten(listener: () => void): unknown
  }
}

const storeMethods = [
  'collections',
  'metaStore',
  'clearAll',
  'waitUntilSaveComplete',
  'onFileWritten'
]

/** Astro's cache of content. It is empty until Astro loads a collection. */
export class ContentStore {
  readonly #root: string
  #current: (() => Layer | null) | undefined
  #layer: Layer | undefined

  constructor(root: URL) {
    this.#root = fileURLToPath(root)
  }

  async load(): Promise<void> {
    try {
      const manifest = createRequire(join(this.#root, 'package.json')).resolve('astro/package.json')
      const file = pathToFileURL(join(dirname(manifest), 'dist/content/instance.js'))
      const {globalContentLayer} = await import(file.href)
      this.#current = () => globalContentLayer.get()
    } catch {
      // `connect` says so, if the site has any content.
    }
  }

  /** Take hold of the layer while Astro syncs. Says whether it has the shape that is known here. */
  connect(): boolean {
    const layer = this.#current?.()
    const store = layer?.store as unknown as Record<string, unknown> | undefined
    const isKnown = storeMethods.every((name) => typeof store?.[name] === 'function')
    if (isKnown && typeof layer?.sync === 'function') this.#layer = layer
    return this.#layer !== undefined
  }

  /** The entries that come from Markdown files. */
  entries(): Entry[] {
    return [...this.#stored()].map(([collection, {id, rendered}, file]) => ({
      collection,
      id,
      file,
      isCached: rendered !== undefined
    }))
  }

  /** What was noted of a file. It is saved and cleared along with Astro's cache, so the two agree. */
  noted(file: string): string | undefined {
    return this.#layer?.store.metaStore('astro-blocklink').get(this.#keyOf(file))
  }

  note(file: string, value: string): void {
    if (this.noted(file) !== value)
      this.#layer?.store.metaStore('astro-blocklink').set(this.#keyOf(file), value)
  }

  /** Have the loaders render some files again or, with none given, all. */
  async render(files?: ReadonlySet<string>): Promise<void> {
    if (!files) this.#layer?.store.clearAll()
    for (const [, entry, file] of this.#stored()) if (files?.has(file)) entry.digest = ''
    await this.#layer?.sync()
  }

  /** Wait until the site's code sees what the loaders have stored. */
  async saved(): Promise<void> {
    await this.#layer?.store.waitUntilSaveComplete()
  }

  onSave(listener: () => void): void {
    this.#layer?.store.onFileWritten(listener)
  }

  /** A Vite plugin that calls `use` once a build has loaded its content, while the site's code can run. */
  afterBuildSync(use: (server: DevServer) => Promise<void>): object {
    const store = (): string | undefined => this.#layer?.store.toString()
    // Astro filters out a plugin that applies only to a server, and gives this one to the build too.
    return {
      name: 'astro-blocklink:sync',
      configureServer(server: DevServer) {
        const close = server.close.bind(server)
        server.close = () => use(server).finally(close)
      },
      load: {
        order: 'pre',
        filter: {id: /astro:data-layer-content$|[\\/]content-assets\.mjs$/},
        // This server would read the dev server's cache. Routes need no image, and each takes time.
        handler(this: {environment: {mode: string}}, id: string): string | undefined {
          if (this.environment.mode !== 'dev') return undefined
          return `export default ${(id.endsWith('content') && store()) || 'new Map()'}`
        }
      }
    }
  }

  *#stored(): Iterable<[collection: string, entry: StoredEntry, file: string]> {
    for (const [collection, entries] of this.#layer?.store.collections() ?? []) {
      for (const entry of entries.values()) {
        const {filePath = ''} = entry ?? {}
        if (/\.(?:md|markdown|mdx)$/.test(filePath))
          yield [collection, entry, join(this.#root, filePath)]
      }
    }
  }

  /** The cache of an on-demand site is deployed with it, and must hold no path of this machine. */
  #keyOf(file: string): string {
    return wayTo(this.#root, file)
  }
}
