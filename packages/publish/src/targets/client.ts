import {clientFiles, stylesheet} from '../features/client.js'
import {searchFiles} from '../features/search/index.js'
import {jsonFiles} from '../json.js'
import type {SiteTarget} from '../site/details.js'

/** The client with all the data that it reads, for a site whose pages another host makes. */
export const client: SiteTarget = {
  name: 'client',
  files: (site) => [
    {path: 'style.css', content: stylesheet()},
    ...clientFiles(site, '', ['preview', 'blocks', 'search', 'graph', 'diagrams']),
    ...jsonFiles('', site)
  ],
  lateFolder: (site) => searchFiles(site, 'search')
}
