import {fileURLToPath} from 'node:url'
import {withPreset} from '@blocklink/host/internal'
import type {DevServer, Integration} from './astro.js'
import {BacklinksModule} from './backlinks-module.js'
import {finishBuild} from './build.js'
import {joinDevServer} from './dev.js'
import type {Options} from './options.js'
import {addPlugins} from './processors/index.js'
import {AstroSite} from './site.js'
import {injectedRouteStyles, stylesheetImports} from './stylesheets.js'

const noServer =
  'This version of Astro does not let astro-blocklink ask its routes, so URLs are guessed. Upgrade astro-blocklink, or pass `url`'

/** Adds block anchors, wikilinks and embeds to an Astro or Starlight site. */
export function blocklink(options?: Options | null): Integration {
  const settings = withPreset(options ?? {})
  if ('resolver' in settings && settings.resolver) {
    throw new TypeError(
      'astro-blocklink reads notes from `root`. For a `resolver`, use satteri-blocklink or remark-blocklink'
    )
  }
  let site: AstroSite
  let backlinks: BacklinksModule
  let startDev: (() => Promise<void>) | undefined

  async function settleBuild(server?: DevServer): Promise<void> {
    if (site.notes.isSettled) return
    if (!server) site.logger.warn(noServer)
    await site.settle(server)
    site.reportEntries()
  }

  return {
    name: 'astro-blocklink',
    hooks: {
      'astro:config:setup'({config, command, logger, injectScript, updateConfig}) {
        site = new AstroSite(config, settings, logger, command === 'dev')
        backlinks = new BacklinksModule(site)
        updateConfig?.({vite: {plugins: [backlinks.plugin]}})
        addPlugins(config, site)
        if (settings.stylesheet !== false) {
          injectScript('page-ssr', stylesheetImports(site))
          updateConfig?.({vite: {plugins: [injectedRouteStyles(site)]}})
        }
        if (command === 'build')
          updateConfig?.({vite: {plugins: [site.content.afterBuildSync(settleBuild)]}})
        return site.content.load()
      },
      'astro:config:done'({config}) {
        // Later integrations may have changed the config, or put their plugins first.
        site.router.config = config
        addPlugins(config, site)
      },
      'astro:routes:resolved': ({routes}) => site.router.setRoutes(routes),
      'astro:server:setup'({server, refreshContent}) {
        startDev = joinDevServer(site, server, backlinks, refreshContent)
      },
      'astro:server:start': async () => startDev?.(),
      'astro:build:start': () => settleBuild(),
      'astro:build:done': ({dir}) => finishBuild(site, fileURLToPath(dir))
    }
  }
}
