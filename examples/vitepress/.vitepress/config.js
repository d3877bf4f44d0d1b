import footnote from 'markdown-it-footnote'
import {defineConfig} from 'vitepress'
import {withBlocklink} from 'vitepress-plugin-blocklink'

export default defineConfig(
  withBlocklink({
    title: 'Kitchen notes',
    srcDir: '../vault',
    markdown: {config: (md) => md.use(footnote)}
  })
)
