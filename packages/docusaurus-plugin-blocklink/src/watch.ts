import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {inside, wayTo} from '@blocklink/vault/internal/node'
import type {Context} from './host.js'

/** Content plugins watch notes and data files, and of two reloads at once Docusaurus keeps only one. */
const attachments = '*.!(*.*|md|mdx|json|yml|yaml|js|jsx|ts|tsx)'

/** Globs, from the site's folder, for the attachments of a vault. */
export function attachmentGlobs(root: string, context: Context): string[] {
  const {siteDir, outDir} = context
  const glob = (folder: string, pattern: string): string =>
    [wayTo(siteDir, folder), pattern].filter(Boolean).join('/')
  if (inside(root, siteDir) === undefined) return [glob(root, `**/${attachments}`)]

  // A vault that holds the site holds its packages and its output too.
  const folders = readdirSync(root, {withFileTypes: true})
    .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
    .map(({name}) => join(root, name))
    .filter((folder) => folder !== outDir)
  return [glob(root, attachments), ...folders.flatMap((folder) => attachmentGlobs(folder, context))]
}
