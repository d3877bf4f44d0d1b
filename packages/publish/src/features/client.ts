// The files of `@blocklink/client`, as a site serves them.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join, posix} from 'node:path'
import {detailsOf, type SiteFile} from '../site/details.js'
import type {Site} from '../types.js'

const {resolve} = createRequire(import.meta.url)

/** The files that each module loads on demand, from its own folder. */
const parts: Record<string, string[]> = {
  graph: ['graph-dialog', 'graph-layout'],
  search: ['search-dialog'],
  views: ['views-canvas']
}

/** Returns the files of some modules, including all that those load. */
export function clientFiles(site: Site, folder: string, modules: string[]): SiteFile[] {
  const bundles = join(resolve('@blocklink/client/preview.js'), '..')
  const files = modules
    .flatMap((name) => [name, ...(parts[name] ?? [])])
    .map((name): [string, string | URL] => [name, join(bundles, `${name}.js`)])
  const {digestOf} = detailsOf(site)
  if (modules.includes('diagrams') && site.pages.some((page) => digestOf(page).hasDiagram))
    files.push(['mermaid', new URL('../mermaid.js', import.meta.url)])
  return files.map(([name, file]) => ({
    path: posix.join(folder, `${name}.js`),
    // The key is constant, since a change to the code invalidates the whole cache.
    key: () => '',
    content: () => readFileSync(file)
  }))
}

/** Returns the CSS for Blocklink's HTML and for the client, followed by `more`. */
export function stylesheet(...more: Array<string | URL>): string {
  const files = [
    resolve('@blocklink/core/style.css'),
    resolve('@blocklink/client/style.css'),
    ...more
  ]
  return files.map((file) => readFileSync(file, 'utf8')).join('\n')
}

/** Puts CSS in a layer above Starlight's, so that any rule of the user's wins over it. */
export function layered(css: string): string {
  return `@layer starlight, blocklink;\n@layer blocklink {\n${css}}\n`
}
