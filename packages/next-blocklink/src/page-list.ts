import {join} from 'node:path'

/** The project's folder. Next's workers inherit this variable from the process that has prepared the site. */
export const preparedVariable = 'BLOCKLINK_NEXT_PREPARED'

/**
 * Returns the folder for the files that only Blocklink reads. The bundler must watch them, and Next's webpack config
 * ignores every path with a segment that starts with `.next`, `.git` or `node_modules`.
 */
export function ownFolderIn(project: string): string {
  return join(/* turbopackIgnore: true */ project, '.blocklink-next')
}

export function pageListIn(project: string): string {
  return join(ownFolderIn(project), 'pages.json')
}
