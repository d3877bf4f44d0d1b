// Everything that the integration uses of Astro's private interface. That is the content layer, which can render only
// the stale entries again, and the Vite server of a build's content sync.
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {isNotePath} from '@blocklink/core/internal'
import {pathFromFolder} from '@blocklink/vault/internal/node'
import type {DevServer} from './astro.js'

/** An entry of a collection, as Astro stores it. */
export interface Entry {
  collection: string
  id: string
  file: string
  /** True if Astro caches the entry's HTML. Other entries, such as MDX, are compiled in each run. */
  isCached: boolean
}

interface StoredEntry {
  id: string
  filePath?: string
  digest?: string
  body?: string
  data?: unknown
  rendered?: {metadata?: unknown}
}

interface Layer {
  sync(): Promise<void>
  store: {
    collections(): Map<string, Map<string, StoredEntry>>
    metaStore(name: string): {
      get(key: string): string | undefined
      set(key: string, value: string): void
    }
    set(collection: string, id: string, entry: StoredEntry): void
    clearAll(): void
    toString(): string
    waitUntilSaveComplete(): Promise<void>
    /** This method exists since Astro 7.5. */
    onFileWritten?(listener: () => void): unknown
  }
}

const storeMethods = ['collections', 'metaStore', 'set', 'clearAll', 'waitUntilSaveComplete']
/** Astro has one content layer in each process, although it loads the config several times. */
const latest = Symbol.for('blocklink.astro.layer')

/** Astro's cache of content. It is empty until Astro loads a collection. */
export class ContentStore {
  readonly #root: string
  #layers: {[latest]?: Layer} | undefined
  #layer: Layer | undefined

  constructor(root: URL) {
    this.#root = fileURLToPath(root)
  }

  async load(): Promise<void> {
    try {
      const {globalContentLayer: layers} = await import(
        pathToFileURL(join(dirname(astroManifest(this.#root)), 'dist/content/instance.js')).href
      )
      this.#layers = layers
      if (latest in layers) return
      // Before Astro 7.5, a layer does not expose its store.
      const {init} = layers
      layers[latest] = undefined
      layers.init = (options: Pick<Layer, 'store'>) => {
        const layer = init(options)
        layers[latest] = {store: options.store, sync: layer.sync?.bind(layer)}
        return layer
      }
    } catch {
      // `connect` reports this, if the site has any content.
    }
  }

  /** Gets the content layer while Astro syncs. Returns true if it has the expected shape. */
  connect(): boolean {
    const layer = this.#layers?.[latest]
    const store = layer?.store as unknown as Record<string, unknown> | undefined
    const isKnown = storeMethods.every((name) => typeof store?.[name] === 'function')
    if (isKnown && typeof layer?.sync === 'function') this.#layer = layer
    return this.#layer !== undefined
  }

  /** Returns the entries that come from Markdown files. */
  entries(): Entry[] {
    return [...this.#stored()].map(([collection, {id, rendered}, file]) => ({
      collection,
      id,
      file,
      isCached: rendered !== undefined
    }))
  }

  /**
   * Returns the value that was stored for a file. It is saved and cleared along with Astro's cache, so the two always
   * agree.
   */
  noted(file: string): string | undefined {
    return this.#layer?.store.metaStore('astro-blocklink').get(this.#keyOf(file))
  }

  note(file: string, value: string): void {
    if (this.noted(file) !== value)
      this.#layer?.store.metaStore('astro-blocklink').set(this.#keyOf(file), value)
  }

  /** Has the loaders render some files again, or all files if none are given. */
  async render(files?: ReadonlySet<string>): Promise<void> {
    if (!files) this.#layer?.store.clearAll()
    for (const [, entry, file] of this.#stored()) if (files?.has(file)) entry.digest = ''
    await this.#layer?.sync()
  }

  /** Changes the `body`, `data` and rendered front matter of entries, from which sites make titles and feeds. */
  async changeEntries(
    changeBody: (file: string, body: string) => string,
    changeData: <T>(data: T) => T
  ): Promise<void> {
    for (const [collection, entry, file] of [...this.#stored()]) {
      const body = entry.body && changeBody(file, entry.body)
      const data = changeData(entry.data)
      const metadata = changeData(entry.rendered?.metadata)
      if (body === entry.body && data === entry.data && metadata === entry.rendered?.metadata)
        continue
      const rendered = entry.rendered && {rendered: {...entry.rendered, metadata}}
      this.#layer?.store.set(collection, entry.id, {
        ...entry,
        ...(body !== undefined && {body}),
        data,
        ...rendered
      })
    }
    await this.saved()
  }

  /** Waits until the site's code can see what the loaders have stored. */
  async saved(): Promise<void> {
    await this.#layer?.store.waitUntilSaveComplete()
  }

  onSave({watcher}: DevServer, listener: () => void): void {
    if (this.#layer?.store.onFileWritten) this.#layer.store.onFileWritten(listener)
    else watcher.on('all', (_, file) => file.includes('data-store') && listener())
  }

  /**
   * Returns a Vite plugin that calls `use` once a build has loaded its content, while the site's code can still run.
   */
  afterBuildSync(use: (server: DevServer) => Promise<void>): object {
    const store = (): string | undefined => this.#layer?.store.toString()
    // Astro filters out a plugin that applies only to a server, so this one is passed to the build too.
    return {
      name: 'astro-blocklink:sync',
      configureServer(server: DevServer) {
        const close = server.close.bind(server)
        server.close = () => use(server).finally(close)
      },
      load: {
        order: 'pre',
        filter: {id: /astro:data-layer-content$|[\\/]content-assets\.mjs$/},
        // This server would read the dev server's cache. Routes need no images, which are slow to load.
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
        if (isNotePath(filePath)) yield [collection, entry, join(this.#root, filePath)]
      }
    }
  }

  /** The cache of an on-demand site is deployed with it, so it must not contain absolute paths. */
  #keyOf(file: string): string {
    return pathFromFolder(this.#root, file)
  }
}

/** Returns the version of Sätteri that Astro compiles with, if it can be found. */
export function satteriVersion(root: URL): string | undefined {
  try {
    const processor = createRequire(astroManifest(fileURLToPath(root))).resolve(
      '@astrojs/markdown-satteri'
    )
    const entry = createRequire(processor).resolve('satteri')
    return createRequire(entry)(join(entry.slice(0, entry.lastIndexOf('dist')), 'package.json'))
      .version
  } catch {
    return undefined
  }
}

function astroManifest(root: string): string {
  return createRequire(join(root, 'package.json')).resolve('astro/package.json')
}
