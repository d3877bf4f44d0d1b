import {defineConfig} from 'astro/config'
import blocklink from 'astro-blocklink'

export default defineConfig({
  integrations: [blocklink({root: '../vault'})]
})
