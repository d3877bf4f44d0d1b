import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {inside, pathFromFolder} from '@blocklink/vault/internal/node'
import type {Context} from './host.js'

/**
 * This excludes notes and data files. Content plugins watch those, and Docusaurus drops one of two simultaneous
 * reloads.
 */
const attachments = '*.!(*.*|md|mdx|json|yml|yaml|js|jsx|ts|tsx)'

/** Returns globs for the attachments of a vault, relative to the site. */
export function attachmentGlobs(root: string, context: Context): string[] {
  const {siteDir, outDir} = context
  const glob = (folder: string, pattern: string): string =>
    [pathFromFolder(siteDir, folder), pattern].filter(Boolean).join('/')
  if (inside(root, siteDir) === undefined) return [glob(root, `**/${attachments}`)]

  // A vault that contains the site also contains its packages and its output.
  const folders = readdirSync(root, {withFileTypes: true})
    .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
    .map(({name}) => join(root, name))
    .filter((folder) => folder !== outDir)
  return [glob(root, attachments), ...folders.flatMap((folder) => attachmentGlobs(folder, context))]
}
