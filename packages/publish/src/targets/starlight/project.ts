import {readdirSync, readFileSync} from 'node:fs'
import {clientFiles, layered, stylesheet} from '../../features/client.js'
import type {SiteFile} from '../../site/details.js'
import type {Site} from '../../types.js'

const assets = new URL('../../../assets/starlight/', import.meta.url)

/** The files that the user may edit. npm would not pack a file named `.gitignore`. */
const scaffold = {
  'package.json': 'package.json',
  'astro.config.mjs': 'astro.config.mjs',
  '.gitignore': 'gitignore',
  'src/content.config.ts': 'content.config.js'
}

/**
 * Yields the project's files other than pages. Everything that depends on the notes is in `settings`, and not in the
 * scaffold.
 */
export function* projectFiles(site: Site, settings: object): Iterable<SiteFile> {
  const read = (name: string): string => readFileSync(new URL(name, assets), 'utf8')
  for (const [path, name] of Object.entries(scaffold))
    yield {path, content: read(`scaffold/${name}`), scaffold: true}
  for (const name of readdirSync(new URL('blocklink', assets)).sort())
    yield {
      path: `src/blocklink/${name}`,
      content: (name.endsWith('.css') ? layered : String)(read(`blocklink/${name}`))
    }
  yield {
    path: 'src/blocklink/style.css',
    content: layered(
      stylesheet(...['site', 'views'].map((name) => new URL(`../${name}.css`, assets)))
    )
  }
  yield* clientFiles(site, 'src/blocklink', ['preview'])
  yield {path: 'public/blocklink/favicon.svg', content: read('favicon.svg')}
  yield {
    path: 'src/blocklink/site.json',
    content: `${JSON.stringify({version: 1, ...settings}, undefined, 1)}\n`
  }
}
