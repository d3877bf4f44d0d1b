// This file is yours: Blocklink does not write it again.
import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import {integration, options} from './src/blocklink/index.js'

export default defineConfig({
  integrations: [
    // Before Starlight, so that search finds each page at its URL.
    integration,
    starlight({
      // `title`, `locales`, `favicon`, `head`, `sidebar`, `customCss` and `components`. Add your own below.
      ...options
    })
  ]
})
