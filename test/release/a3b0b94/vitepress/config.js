import {fileURLToPath} from 'node:url'
import footnote from 'markdown-it-footnote'
import {defineConfig} from 'vitepress'
import {withBlocklink} from './blocklink.js'

/** Pages outside the project cannot find Vue by themselves. */
const vueFromHere = {
  name: 'vue-from-here',
  resolveId(id, _, options) {
    if (/^vue(?:$|\/)/.test(id)) return this.resolve(id, fileURLToPath(import.meta.url), options)
  }
}

export default defineConfig(
  withBlocklink({
    title: 'Kitchen notes',
    srcDir: '../vault',
    markdown: {config: (md) => md.use(footnote)},
    vite: {plugins: [vueFromHere]}
  })
)
