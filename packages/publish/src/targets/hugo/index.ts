import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {conventionsOf} from '@blocklink/linker/internal'
import {hashOf} from '../../hash.js'
import {detailsOf, type SiteTarget} from '../../site/details.js'
import type {OutputFile} from '../../types.js'
import {bodyOf} from './body.js'
import {dataFiles} from './data.js'
import {fieldsOf, linksField} from './front-matter.js'
import {type HugoLocation, placesOf} from './places.js'
import {findProject, hasQuoteHook} from './project.js'
import {checkUrlClashes} from './url-clashes.js'

const layouts = [
  'layouts/shortcodes/blocklink',
  'layouts/partials/blocklink/backlinks',
  'layouts/partials/blocklink/head',
  'layouts/partials/blocklink/url'
]

/** Writes content, data and a shortcode into an existing Hugo site. */
export const hugo: SiteTarget = {
  name: 'hugo',
  project: (out) => findProject(out).folder,
  *files(site, out) {
    const project = findProject(out)
    const {folder, content, namespace, base} = project
    const places = placesOf(site, project)
    const placeOf = (path: string): HugoLocation => places.get(path) as HugoLocation
    checkUrlClashes(
      join(folder, content),
      site.pages.map(({path}) => placeOf(path).file)
    )
    const urls = new Set([...places.values()].map(({route}) => `/${route}`.toLowerCase()))
    const isTaken = (url: string): boolean =>
      urls.has(url.toLowerCase().replace(/(?:\/index\.html|\/)?$/, '/')) ||
      urls.has(url.toLowerCase())

    const {mathJax} = conventionsOf(site.pluginOptions.dialect)
    const features = {mathJax, callouts: !hasQuoteHook(folder)}

    const {digests} = detailsOf(site)
    const refOf = (path: string): string => placeOf(path).ref

    for (const page of site.pages) {
      const {path} = page
      // The fields depend on the current date and on the URLs of all pages, so they are part of the key.
      const fields = fieldsOf(page, placeOf(path), isTaken)
      yield {
        path: `${content}/${placeOf(path).file}`,
        source: page,
        // A new note can change the file name of another note.
        key: () => hashOf(JSON.stringify([fields, features, digests.filesOn(path).map(placeOf)])),
        content: () =>
          `---\n${fields}${linksField(path, digests.backlinksOf(path), refOf)}---\n${bodyOf(page, refOf, features)}`
      }
    }
    for (const file of site.attachments)
      yield {path: `static/${placeOf(file.path).file}`, source: file, content: file.read}
    yield* dataFiles(site, places, `data/blocklink/${namespace}`.slice(0, -1), site.base ?? base)
    yield* sharedFiles()
  }
}

/** Yields the files that all vaults of a site share, and that none of them owns. */
function* sharedFiles(): Iterable<OutputFile> {
  for (const name of layouts) {
    const file = new URL(`../../../assets/hugo/${name}.gotmpl`, import.meta.url)
    yield {path: `${name}.html`, scaffold: true, content: () => readFileSync(file)}
  }
  const {resolve} = createRequire(import.meta.url)
  const sheets = ['core/style.css', 'obsidian/internal/callouts.css'].map((name) =>
    resolve(`@blocklink/${name}`)
  )
  const content = (): string => sheets.map((file) => readFileSync(file, 'utf8')).join('\n')
  yield {path: 'static/blocklink/style.css', scaffold: true, content}
}
