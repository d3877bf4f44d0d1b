import {AsyncLocalStorage} from 'node:async_hooks'
import {existsSync} from 'node:fs'
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {decodeUrl} from '@blocklink/core/internal'
import type {Config, DevServer, Params, Route, Runner} from '../astro.js'

/** A page that a route makes. */
export interface StaticPage {
  route: Route
  /** The page's path, without `base` and not encoded. */
  path: string
  params: Params
  props: object
}

interface RouteModule {
  default: unknown
  getStaticPaths?(helpers: object): Promise<Array<{params: Params; props?: object}>>
}

interface AstroApp {
  installRenderScope(scope: AsyncLocalStorage<unknown>): unknown
  collectPrerenderMetadata(
    render: () => Promise<unknown>
  ): Promise<{metadata?: {contentEntryKeys: string[]}}>
}

interface AstroContainer {
  experimental_AstroContainer: {
    create(options: object): Promise<{
      renderToString(component: unknown, options: object): Promise<string>
    }>
  }
}

/** Runs a site's routes in the same way as Astro will. */
export class SiteCode {
  /** The routes with a page that threw before it requested any note, with the error. */
  readonly failures: Map<Route, Error> = new Map()
  readonly #server: DevServer
  readonly #config: Config

  constructor(server: DevServer, config: Config) {
    this.#server = server
    this.#config = config
  }

  /** Returns the absolute path for a path relative to the project. */
  fileOf(path: string): string {
    return resolve(fileURLToPath(this.#config.root), path)
  }

  /** Returns the pages of a prerendered route. Errors from the route's own code are rethrown. */
  async pagesOf(route: Route): Promise<StaticPage[]> {
    if (!route.params?.length) return [{route, path: route.pattern, params: {}, props: {}}]
    const {getStaticPaths} = await this.#import(route)
    const paths = await getStaticPaths?.({
      routePattern: route.pattern,
      paginate: paginateFor(route)
    })
    return (paths ?? []).flat().map(({params: given, props = {}}) => {
      const params = Object.fromEntries(
        Object.entries(given).map(([name, value]) => [
          name,
          value?.toString().replace(/^\/|\/$/g, '')
        ])
      )
      return {route, path: decodeUrl(route.generate?.(params) ?? ''), params, props}
    })
  }

  /** Whether Astro can report what a page renders, which it can since version 7.5. */
  async canTrace(): Promise<boolean> {
    try {
      return 'collectPrerenderMetadata' in (await this.#runner.import<object>('astro/app'))
    } catch {
      return false
    }
  }

  /** Returns the files whose entries a page passes to `render`. */
  async renderedBy({route, path, params, props}: StaticPage): Promise<string[]> {
    if (!(await this.canTrace())) return []
    const app = await this.#runner.import<AstroApp>('astro/app')
    const {experimental_AstroContainer} =
      await this.#runner.import<AstroContainer>('astro/container')
    const container = await experimental_AstroContainer.create({
      astroConfig: {site: this.#config.site}
    })
    const request = new Request(new URL(encodeURI(path), this.#config.site ?? 'http://localhost'))
    app.installRenderScope(new AsyncLocalStorage())
    let failure: Error | undefined
    const {metadata} = await app.collectPrerenderMetadata(() =>
      this.#import(route)
        .then((page) => container.renderToString(page.default, {params, props, request}))
        // A page has no middleware or UI framework here, so it may throw. It has usually requested its note by then.
        .catch((error: Error) => {
          failure = error
        })
    )
    const keys = metadata?.contentEntryKeys ?? []
    if (failure && keys.length === 0) this.failures.set(route, failure)
    return keys.map((key) => this.fileOf(key))
  }

  /** An adapter may run `ssr` outside Node, where there is no runner. */
  get #runner(): Runner {
    const {prerender, ssr, astro} = this.#server.environments
    const runner = prerender?.runner ?? ssr?.runner ?? astro?.runner
    if (!runner) throw new Error("Vite cannot run the site's code in Node")
    return runner
  }

  #import({entrypoint}: Route): Promise<RouteModule> {
    const isPackage = !existsSync(this.fileOf(entrypoint))
    return this.#runner.import(isPackage ? entrypoint : this.fileOf(entrypoint))
  }
}

/** Implements the part of Astro's `paginate` that decides which page has which entries. */
function paginateFor({params: names = []}: Route): unknown {
  return (data: unknown[], {pageSize = 10, params = {}, props = {}} = {}) => {
    const size = Math.min(pageSize, Math.max(data.length, 1))
    const lastPage = Math.max(Math.ceil(data.length / size), 1)
    return Array.from({length: lastPage}, (_, index) => {
      const number = index === 0 && names.includes('...page') ? undefined : String(index + 1)
      const items = data.slice(index * size, (index + 1) * size)
      const page = {
        data: items,
        currentPage: index + 1,
        lastPage,
        size,
        total: data.length,
        url: {}
      }
      return {params: {...params, page: number}, props: {...props, page}}
    })
  }
}
