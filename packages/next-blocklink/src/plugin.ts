import {checkRoot} from '@blocklink/host/internal'
import {joinBundlers} from './bundlers.js'
import {type NextConfig, phases} from './next.js'
import type {Options} from './options.js'
import {prepareOnce} from './prepare.js'
import {projectFolder, registerSite} from './registry.js'

/** A config of Next in any of its forms. */
type ConfigInput<Config> =
  Config | Promise<Config> | ((phase: string, context: never) => Config | Promise<Config>)

/**
 * Adds block anchors, wikilinks and embeds to a config that has `@next/mdx`. It returns a function, so it must be the
 * outermost wrapper: `export default withBlocklink(withMDX({…}), {root: 'notes'})`.
 */
export function withBlocklink<Config extends object>(
  config: ConfigInput<Config>,
  options: Options
): (phase: string, context: {defaultConfig: object}) => Promise<Config> {
  checkRoot(options, '`withBlocklink`')
  if ('resolver' in options && options.resolver)
    throw new TypeError(
      'next-blocklink reads notes from `root`. For a `resolver`, use remark-blocklink'
    )

  const folder = projectFolder()

  return async (phase, context) => {
    const own = await (typeof config === 'function' ? config(phase, context as never) : config)
    // `next start` and other commands compile nothing, and may run where the notes are absent.
    if (phase !== phases.build && phase !== phases.dev) return own
    const {basePath = '', trailingSlash = false, distDir = '.next'} = own as NextConfig
    const project = {
      folder,
      isDev: phase === phases.dev,
      basePath,
      trailingSlash,
      distDir
    }
    const {site, settings} = registerSite(project, options)
    const joined = joinBundlers(own as NextConfig, settings)
    prepareOnce(site)
    return {...own, ...joined}
  }
}
