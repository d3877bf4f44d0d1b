import {join} from 'node:path'

/** The project's folder. Next's workers inherit this variable from the process that has prepared the site. */
export const preparedVariable = 'BLOCKLINK_NEXT_PREPARED'

/** The folder for files that only Blocklink reads. Bundlers do not watch `.next` or `node_modules`. */
export function ownFolderIn(project: string): string {
  return join(/* turbopackIgnore: true */ project, '.next-blocklink')
}

export function pageListIn(project: string): string {
  return join(ownFolderIn(project), 'pages.json')
}
