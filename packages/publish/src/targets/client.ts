import {clientFiles, stylesheet} from '../features/client.js'
import {searchFiles} from '../features/search.js'
import type {PublishTarget} from '../types.js'

/** The client with all the data that it reads, for a site whose pages another host makes. */
export const client: PublishTarget = {
  name: 'client',
  files: (site) => [
    {path: 'style.css', content: stylesheet()},
    ...clientFiles(site, '', ['preview', 'blocks', 'search', 'graph', 'diagrams']),
    ...site.json(''),
    ...searchFiles(site, 'search')
  ]
}
