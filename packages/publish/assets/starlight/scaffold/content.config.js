// This file is yours: Blocklink does not write it again.
import {defineCollection} from 'astro:content'
import {docsLoader} from '@astrojs/starlight/loaders'
import {docsSchema} from '@astrojs/starlight/schema'
import {z} from 'astro/zod'

export const collections = {
  docs: defineCollection({
    loader: docsLoader(),
    schema: docsSchema({
      extend: z.object({titleIds: z.array(z.string()).optional(), backlinks: z.string().optional()})
    })
  })
}
