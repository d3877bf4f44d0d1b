// The same site with search, a graph, previews and block buttons: `npm run build:client`.
import {join, resolve} from 'node:path'
import {publish} from '@blocklink/publish'
import configure from './eleventy.config.js'

export {config} from './eleventy.config.js'

export default function (eleventyConfig) {
  configure(eleventyConfig)
  eleventyConfig.addGlobalData('client', '/client/')

  // The client learns of the pages that Eleventy has made, at their URLs, and of no others.
  eleventyConfig.on('eleventy.after', async ({directories, results}) => {
    const root = resolve(directories.input)
    const urls = new Map(results.map(({inputPath, url}) => [resolve(inputPath), url]))
    await publish({
      root,
      out: join(directories.output, 'client'),
      target: 'client',
      url: (path) => urls.get(join(root, path)),
      isPrivate: (path) => !urls.get(join(root, path))
    })
  })
}
