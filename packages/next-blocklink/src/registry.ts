// Turbopack runs loaders in processes of their own, and passes them only JSON. This finds the site for such settings.

import {createRequire} from 'node:module'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isDeepStrictEqual} from 'node:util'
import {ensure} from '@blocklink/core/internal'
import {hashOf} from '@blocklink/host/internal'
import {phases} from './next.js'
import type {Options} from './options.js'
import {NextSite, type Project} from './site.js'

/** The options of the loader and of the remark plugin. */
export interface LoaderSettings {
  key: string
  project: Project
  /** Absent if the options are not plain data. */
  options?: Options
}

// Next may load this module more than once in a process.
const registry = Symbol.for('blocklink.next.sites')
const shared = globalThis as {[registry]?: Map<string, NextSite>}
const sites = shared[registry] ?? new Map<string, NextSite>()
shared[registry] = sites
const loading = new Map<string, Promise<unknown>>()

export function registerSite(
  project: Project,
  options: Options
): {site: NextSite; settings: LoaderSettings} {
  const key = hashOf([project, options])
  const site = ensure(sites, key, () => new NextSite(project, options))
  const copy = JSON.parse(JSON.stringify(options))
  return {site, settings: {key, project, ...(isDeepStrictEqual(copy, options) && {options: copy})}}
}

/** Returns the site for some settings. If its options have functions, this evaluates the site's config to get them. */
export async function loadSite({key, project, options}: LoaderSettings): Promise<NextSite> {
  if (options) return ensure(sites, key, () => new NextSite(project, options))
  if (!sites.has(key)) await ensure(loading, key, () => loadConfig(project))
  return siteOf({key, project})
}

/** Returns the site that `loadSite` has loaded. */
export function siteOf({key}: LoaderSettings): NextSite {
  const site = sites.get(key)
  if (!site)
    throw new Error(
      "Blocklink's options differ each time that Next's config is loaded. Make them constant"
    )
  return site
}

function loadConfig({folder, isDev}: Project): Promise<unknown> {
  const load = createRequire(join(folder, 'package.json'))('next/dist/server/config').default
  return load(isDev ? phases.dev : phases.build, folder, {silent: true})
}

/**
 * Returns the folder of the config that is being evaluated. Next does not pass it, and with `next dev site` it is
 * not the working folder.
 */
export function projectFolder(): string {
  const config = /(?:\(|at (?![^\n]*\())([^\n]+[\\/])next\.config\.[\w.]+/.exec(
    new Error().stack ?? ''
  )?.[1]
  return resolve(config?.startsWith('file:') ? fileURLToPath(config) : (config ?? '.'))
}
