// The files of `@blocklink/client`, as a site serves them.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join, posix} from 'node:path'
import {detailsOf, type SiteFile} from '../site/details.js'
import type {Site} from '../types.js'

const {resolve} = createRequire(import.meta.url)

/** What a module loads on demand, from beside itself. */
const parts: Record<string, string[]> = {
  graph: ['graph-dialog', 'graph-layout'],
  search: ['search-dialog'],
  views: ['views-canvas']
}

/** Some modules, with all that they load. */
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
    // Other code has another cache.
    key: () => '',
    content: () => readFileSync(file)
  }))
}

/** The styles of Blocklink's HTML and of the client, and then `more`. */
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
