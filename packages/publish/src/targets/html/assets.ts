import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {clientFile} from '../../features/index.js'
import type {OutputFile} from '../../types.js'

const {resolve} = createRequire(import.meta.url)

/** What every page loads, all from the site itself. */
export function assets(): OutputFile[] {
  const styles = [
    resolve('@blocklink/core/style.css'),
    resolve('@blocklink/client/style.css'),
    resolve('temml/dist/Temml-Local.css'),
    ...['callouts', 'site', 'page', 'layout'].map(
      (name) => new URL(`../../../assets/${name}.css`, import.meta.url)
    )
  ]
  const scripts = ['preview', 'navigation', 'search', 'search-dialog'].map((name) =>
    clientFile('blocklink', name)
  )
  const others = Object.entries({
    'style.css': styles.map((file) => readFileSync(file, 'utf8')).join('\n'),
    'Temml.woff2': readFileSync(resolve('temml/dist/Temml.woff2'))
  }).map(([name, content]) => ({path: `blocklink/${name}`, content}))
  return [...others, ...scripts]
}
