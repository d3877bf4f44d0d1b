import {fileURLToPath} from 'node:url'
import flowershow from '@flowershow/remark-wiki-link'
import rehypeObsidian from '@quartz-community/rehype-obsidian'
import remarkObsidian from '@quartz-community/remark-obsidian'
import wikiLink from 'remark-wiki-link'

export const plugins = {
  'remark-wiki-link': {mdast: [[wikiLink, {aliasDivider: '|'}]]},
  Flowershow: {mdast: [flowershow]},
  Quartz: {mdast: [remarkObsidian], hast: [rehypeObsidian]}
}

export const foam = fileURLToPath(new URL('node_modules/foam-cli/out/index.js', import.meta.url))
