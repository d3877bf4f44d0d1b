import {fileURLToPath} from 'node:url'

const defaultOf = async (name) => (await import(name)).default

/** By name, a function that loads another project's plugins for remark. */
export const plugins = {
  'remark-wiki-link': async () => ({
    mdast: [[await defaultOf('remark-wiki-link'), {aliasDivider: '|'}]]
  }),
  Flowershow: async () => ({mdast: [await defaultOf('@flowershow/remark-wiki-link')]}),
  Quartz: async () => ({
    mdast: [await defaultOf('@quartz-community/remark-obsidian')],
    hast: [await defaultOf('@quartz-community/rehype-obsidian')]
  })
}

export const foam = fileURLToPath(new URL('node_modules/foam-cli/out/index.js', import.meta.url))
