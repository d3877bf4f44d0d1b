import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import * as latest from 'satteri'
import * as previous from 'satteri-0.10'
import satteriBlocklink from 'satteri-blocklink'

const satteri =
  ({markdownToHtml}, features) =>
  (options) => {
    const mdastPlugins = options === false ? [] : [satteriBlocklink(options)]
    return async (source, path) => {
      const fileURL = path && (isAbsolute(path) ? pathToFileURL(path) : new URL(`note:${path}`))
      const {html, data} = await markdownToHtml(source, {features, mdastPlugins, fileURL})
      return {html, result: data.blocklink}
    }
  }

export default {
  satteri: satteri(latest, {}),
  'satteri with smart punctuation': satteri(latest, {smartPunctuation: true}),
  'satteri with its own wikilinks': satteri(latest, {wikilinks: true}),
  'satteri 0.10': satteri(previous, {})
}
