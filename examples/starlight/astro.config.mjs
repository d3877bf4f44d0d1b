import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import blocklink from 'astro-blocklink'

export default defineConfig({
  integrations: [
    starlight({
      title: 'Kitchen notes',
      sidebar: ['index', 'recipes/flatbread', 'pantry'],
      markdown: {processedDirs: ['../vault']}
    }),
    blocklink({root: '../vault'})
  ]
})
