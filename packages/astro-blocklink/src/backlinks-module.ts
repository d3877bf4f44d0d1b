import {fileURLToPath} from 'node:url'
import {isNotePath} from '@blocklink/core/internal'
import {backlinksOf} from '@blocklink/host/internal'
import {pathFromFolder} from '@blocklink/vault/internal/node'
import {routeKey} from './routes/route-key.js'
import type {AstroSite} from './site.js'

const id = 'virtual:astro-blocklink/backlinks'

/** The part of a Vite environment that can load a module again. */
interface Environment {
  moduleGraph?: {
    getModuleById(id: string): object | undefined
    invalidateModule(module: object): void
  }
  hot?: {send(payload: {type: 'full-reload'}): void}
}

/** The data behind `astro-blocklink/backlinks`. It is computed only for a site that imports it. */
export class BacklinksModule {
  readonly #site: AstroSite
  /** The code that each environment has loaded. */
  readonly #loaded = new Map<Environment, string>()

  constructor(site: AstroSite) {
    this.#site = site
  }

  get plugin(): object {
    const load = (environment: Environment): string => {
      const code = this.#code()
      this.#loaded.set(environment, code)
      return code
    }
    return {
      name: 'astro-blocklink:backlinks',
      resolveId: (source: string) => (source === id ? `\0${id}` : undefined),
      load(this: {environment: Environment}, source: string) {
        return source === `\0${id}` ? load(this.environment) : undefined
      }
    }
  }

  /** Makes the dev server load the module again if a backlink has changed. Returns true if one has. */
  refresh(): boolean {
    const code = this.#loaded.size > 0 ? this.#code() : ''
    const stale = [...this.#loaded].filter(([, loaded]) => loaded !== code)
    for (const [environment] of stale) {
      this.#loaded.delete(environment)
      const module = environment.moduleGraph?.getModuleById(`\0${id}`)
      if (module) environment.moduleGraph?.invalidateModule(module)
      environment.hot?.send({type: 'full-reload'})
    }
    return stale.length > 0
  }

  #code(): string {
    const {notes, router} = this.#site
    const {host} = notes
    const project = fileURLToPath(router.config.root)
    const entries = host.vault.paths().flatMap((path) => {
      const backlinks = isNotePath(path) && host.isPublished(path) ? backlinksOf(host, path) : []
      if (backlinks.length === 0) return []
      const {pathname} = new URL(host.store.target(path).url, 'http://site.invalid')
      return [routeKey(pathname), pathFromFolder(project, host.fileOf(path))].map((key) => [
        key,
        backlinks
      ])
    })
    return `export default new Map(${JSON.stringify(entries)})`
  }
}
