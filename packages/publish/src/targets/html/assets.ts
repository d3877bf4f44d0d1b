import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {clientFiles, layered, stylesheet} from '../../features/client.js'
import type {SiteFile} from '../../site/details.js'
import type {Site} from '../../types.js'

const {resolve} = createRequire(import.meta.url)

/** The client modules that only this target loads. */
export const ownModules: string[] = ['preview', 'navigation', 'search']

/** Returns the files that every page loads. */
export function assets(site: Site): SiteFile[] {
  const styles = ['site', 'views', 'page', 'layout'].map(
    (name) => new URL(`../../../assets/${name}.css`, import.meta.url)
  )
  return [
    {
      path: 'blocklink/style.css',
      content: layered(
        stylesheet(
          resolve('temml/dist/Temml-Local.css'),
          resolve('@blocklink/obsidian/internal/callouts.css'),
          ...styles
        )
      )
    },
    {path: 'blocklink/Temml.woff2', content: readFileSync(resolve('temml/dist/Temml.woff2'))},
    ...clientFiles(site, 'blocklink', ownModules)
  ]
}
