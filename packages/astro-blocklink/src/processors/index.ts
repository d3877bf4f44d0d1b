import type {Config} from '../astro.js'
import {satteriVersion} from '../content-store.js'
import type {AstroSite} from '../site.js'
import {satteriPlugins} from './satteri.js'
import {remarkPlugins} from './unified.js'

const engines = {
  satteri: {key: 'mdastPlugins', create: satteriPlugins},
  unified: {key: 'remarkPlugins', create: remarkPlugins}
}

const ours = new WeakSet<object>()

/** Puts Blocklink's plugins first in the site's processor, so that all others see embedded content. */
export function addPlugins({markdown: {processor}, root}: Config, site: AstroSite): void {
  const name = processor?.name ?? ''
  if (!Object.hasOwn(engines, name)) {
    throw new Error(
      `astro-blocklink needs \`markdown.processor\` to be Sätteri or unified, as in Astro 7, not "${name}"`
    )
  }
  const version = name === 'satteri' ? satteriVersion(root) : undefined
  // Astro would log each page's error, and publish the page empty.
  if (version && /^0\.\d\./.test(version)) {
    throw new Error(
      `astro-blocklink needs Sätteri 0.10 or later, and this Astro has ${version}. Upgrade Astro, or set \`markdown.processor\` to \`unified()\``
    )
  }
  const {key, create} = engines[name as keyof typeof engines]
  const options = processor?.options as Record<string, object[] | undefined>
  const plugins: object[] = create(site)
  // Astro serializes its config as JSON before each sync, to check whether its cache is still valid.
  Object.assign(plugins[0] as object, {toJSON: () => site.revision()})
  const others = options[key]?.filter((plugin) => !ours.has(plugin)) ?? []
  for (const plugin of plugins) ours.add(plugin)
  options[key] = [...plugins, ...others]
}
