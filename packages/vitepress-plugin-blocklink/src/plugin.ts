import {withPreset} from '@blocklink/host/internal'
import type {Hooks} from './inherited.js'
import {takeHooks} from './inherited.js'
import {addMarkdownRules} from './markdown.js'
import {type Options, validate} from './options.js'
import {Pages} from './pages.js'
import {VitePressSite} from './site.js'
import {vitePlugin} from './vite.js'
import {siteConfig, type UserConfig} from './vitepress.js'

/** Adds block anchors, wikilinks and embeds to a VitePress config: `export default withBlocklink({…})`. */
export function withBlocklink<Config extends object>(
  config: Config,
  options?: Options | null
): Config {
  const settings = withPreset(options ?? {})
  validate(settings)
  if (typeof config === 'function' || 'then' in config) {
    const given = config as Config & ((...args: unknown[]) => Config)
    const add = async (...args: unknown[]): Promise<Config> =>
      withBlocklink(await (typeof given === 'function' ? given(...args) : given), options)
    return (typeof config === 'function' ? add : add()) as Config
  }

  const hooks: Hooks = {markdownConfig: undefined, buildEnd: undefined}
  const user = takeHooks(config, hooks)
  let state: {site: VitePressSite; pages: Pages} | undefined

  // The folder of notes is known only after VitePress has resolved its config.
  function current(): {site: VitePressSite; pages: Pages} {
    if (!state) {
      const site = new VitePressSite(siteConfig(), settings)
      state = {site, pages: new Pages(site)}
    }
    return state
  }

  const additions: UserConfig = {
    markdown: {
      ...user.markdown,
      config(md) {
        const {site, pages} = current()
        // VitePress 1 does not await this function, so the rules must be added before the site's promise
        // settles.
        const result = hooks.markdownConfig?.(md)
        addMarkdownRules(md, site, pages)
        return result
      }
    },
    vite: {...user.vite, plugins: [...(user.vite?.plugins ?? []), vitePlugin(current, settings)]},
    async buildEnd(site) {
      current().pages.finishBuild()
      await hooks.buildEnd?.(site)
    }
  }
  return {...config, ...user, ...additions}
}
