import {fileURLToPath} from 'node:url'
import type {MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import {createPlugin} from 'satteri-blocklink/internal'
import {pipelineData} from '../images.js'
import type {AstroSite} from '../site.js'
import {revealScript} from './reveal.js'
import {restoreColons} from './starlight.js'

export function satteriPlugins(site: AstroSite): object[] {
  function handOver({fileURL, data}: PluginFactoryContext): MdastPluginDefinition {
    const file = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
    return {
      name: 'astro-blocklink',
      before() {
        site.cleanData(data)
        if (data.blocklink) site.finish(file, data.blocklink)
      },
      image(node) {
        const url = site.importUrl(file, node.url)
        if (url === undefined) return undefined
        return {type: 'image', url, alt: node.alt, title: node.title, data: pipelineData(node)}
      }
    }
  }

  const prepare = site.router.hasStarlight ? restoreColons : undefined
  const plugin = site.withOptions((options) =>
    createPlugin(options, {prepare, appendix: revealScript})
  )
  return [(context: PluginFactoryContext) => plugin()(context), handOver]
}
