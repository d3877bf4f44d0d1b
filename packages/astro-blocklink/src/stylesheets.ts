import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {ensure} from '@blocklink/core/internal'
import {stylesheetsFor} from '@blocklink/host/internal'
import {realPath} from '@blocklink/vault/internal/node'
import type {Route} from './astro.js'
import type {AstroSite} from './site.js'

interface PluginContext {
  resolve(id: string): Promise<{id: string} | null>
}

/** Returns the imports by file, since under pnpm the site cannot import this package's dependencies by name. */
export function stylesheetImports({router, options}: AstroSite): string {
  const own = router.hasStarlight
    ? [createRequire(import.meta.url).resolve('../starlight.css')]
    : []
  return [...stylesheetsFor(options), ...own]
    .map((file) => `import ${JSON.stringify(file.replaceAll('\\', '/'))};`)
    .join('')
}

/**
 * Returns a Vite plugin that imports the stylesheets in the routes of other integrations, such as Starlight's.
 * Astro 7.5.3 leaves `page-ssr` scripts out of those routes. In other versions, the second import has no effect.
 */
export function injectedRouteStyles(site: AstroSite): object {
  async function fileOf(context: PluginContext, entrypoint: string): Promise<string | undefined> {
    const inProject = realPath(resolve(fileURLToPath(site.router.config.root), entrypoint))
    return inProject ?? realPath((await context.resolve(entrypoint))?.id ?? entrypoint)
  }

  /** The files of each list of routes. The dev server makes a new list when a route changes. */
  const cache = new WeakMap<Route[], Promise<Array<string | undefined>>>()

  async function handler(
    this: PluginContext,
    code: string,
    id: string
  ): Promise<object | undefined> {
    const {routes} = site.router
    const files = await ensure(cache, routes, () => {
      const injected = routes.filter(({origin}) => origin === 'external')
      return Promise.all(injected.map(({entrypoint}) => fileOf(this, entrypoint)))
    })
    const file = realPath(id)
    // The imports add no line, so the source map stays valid.
    return file && files.includes(file)
      ? {code: stylesheetImports(site) + code, map: null}
      : undefined
  }

  return {
    name: 'astro-blocklink:stylesheets',
    enforce: 'post',
    transform: {filter: {id: /\.astro$/}, handler}
  }
}
