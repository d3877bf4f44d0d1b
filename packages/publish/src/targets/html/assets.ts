import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {OutputFile} from '../../types.js'

const {resolve} = createRequire(import.meta.url)

/** What every page loads, all from the site itself. */
export function assets(): OutputFile[] {
  const styles = [
    resolve('@blocklink/core/style.css'),
    resolve('temml/dist/Temml-Local.css'),
    new URL('../../../assets/callouts.css', import.meta.url),
    new URL('../../../assets/page.css', import.meta.url)
  ]
  return Object.entries({
    'style.css': styles.map((file) => readFileSync(file, 'utf8')).join('\n'),
    'preview.js': readFileSync(resolve('@blocklink/core/preview.js')),
    'Temml.woff2': readFileSync(resolve('temml/dist/Temml.woff2'))
  }).map(([name, content]) => ({path: `blocklink/${name}`, content}))
}
