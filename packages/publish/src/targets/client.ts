import {clientFiles, stylesheet} from '../features/client.js'
import {searchFiles} from '../features/search/index.js'
import {jsonFiles} from '../json.js'
import type {SiteTarget} from '../site/details.js'

/** Writes the client and all the data that it loads, for a site whose pages another host renders. */
export const client: SiteTarget = {
  name: 'client',
  files: (site) => [
    {path: 'style.css', content: stylesheet()},
    ...clientFiles(site, '', ['preview', 'blocks', 'search', 'graph', 'diagrams']),
    ...jsonFiles('', site)
  ],
  lateFolder: (site) => searchFiles(site, 'search')
}
