import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import type {Integration, Logger} from './astro.js'
import {finishBuild} from './build.js'
import {joinDevServer} from './dev.js'
import type {Options} from './options.js'
import {addPlugins} from './processors/index.js'
import {Site} from './site.js'

/** Add block anchors, wikilinks and embeds to an Astro or Starlight site. */
export function blocklink(options?: Options | null): Integration {
  const settings = options ?? {}
  if ('resolver' in settings && settings.resolver) {
    throw new TypeError(
      'astro-blocklink reads notes from `root`. For a `resolver`, use satteri-blocklink or remark-blocklink'
    )
  }
  let site: Site
  let log: Logger

  return {
    name: 'astro-blocklink',
    hooks: {
      'astro:config:setup'({config, command, logger, injectScript}) {
        log = logger
        site = new Site(config, settings, logger, command === 'dev')
        addPlugins(config, site)
        if (settings.stylesheet !== false) {
          // Under pnpm the site cannot import our dependencies by name.
          const file = createRequire(import.meta.url).resolve('@blocklink/core/style.css')
          injectScript('page-ssr', `import ${JSON.stringify(file.replaceAll('\\', '/'))};`)
        }
      },
      'astro:config:done'({config}) {
        // Later integrations may have changed the config, or put their plugins first.
        site.router.config = config
        addPlugins(config, site)
      },
      'astro:routes:resolved': ({routes}) => site.router.setRoutes(routes),
      'astro:server:setup': ({server, refreshContent}) =>
        joinDevServer(site, server, log, refreshContent),
      'astro:build:done': ({dir}) => finishBuild(site, fileURLToPath(dir))
    }
  }
}
