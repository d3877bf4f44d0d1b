import {existsSync, readdirSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {inside} from '@blocklink/vault/internal/node'
import type {Context} from './host.js'

/** A folder that a content plugin may read, or one of static files. */
export interface Folder {
  root: string
  /** An id that the versions and translations of one plugin's content share. */
  owner: string
  /** The folder that this one translates. */
  original?: Folder
}

const defaultPaths = {docs: 'docs', blog: 'blog', pages: 'src/pages'}
type Kind = keyof typeof defaultPaths
const kinds = Object.keys(defaultPaths) as Kind[]

interface Instance {
  kind: Kind
  id?: string | undefined
  path?: string | undefined
}

/** Returns the folders of a site that exist. `root` replaces the configured folders inside it. */
export function foldersOf(context: Context, root: string | undefined): Folder[] {
  const {siteDir, localizationDir, siteConfig} = context
  const whole = root === undefined ? undefined : {root: resolve(siteDir, root), owner: 'root'}
  const folders: Folder[] = []

  for (const {kind, id = 'default', path = defaultPaths[kind]} of instancesOf(context)) {
    const owner = `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}`
    const versions = new Map([[kind === 'docs' ? 'current' : '', resolve(siteDir, path)]])
    const archive = join(siteDir, `${id === 'default' ? '' : `${id}_`}versioned_docs`)
    for (const name of kind === 'docs' && existsSync(archive) ? readdirSync(archive) : []) {
      if (name.startsWith('version-')) versions.set(name, join(archive, name))
    }
    for (const [name, folder] of versions) {
      const original = {root: folder, owner}
      const absorbed =
        whole && !name.startsWith('version-') && inside(whole.root, folder) !== undefined
      if (!absorbed) folders.push(original)
      folders.push({root: join(localizationDir, owner, name), owner, original})
    }
  }
  for (const path of siteConfig.staticDirectories) {
    folders.push({root: resolve(siteDir, path), owner: 'static'})
  }

  const found = [...(whole ? [whole] : []), ...folders.filter(({root}) => existsSync(root))]
  return found.filter(({root}, index) => found.findIndex((other) => other.root === root) === index)
}

/** Content plugins do not expose their folders, so these are taken from their options. */
function instancesOf({siteConfig: {presets, plugins}}: Context): Instance[] {
  const found: Instance[] = []
  for (const [, options] of presets.filter(Array.isArray)) {
    for (const kind of kinds) if (options?.[kind]) found.push({...options[kind], kind})
  }
  for (const [plugin, options] of plugins.filter(Array.isArray)) {
    const name = String(typeof plugin === 'function' ? plugin.name : plugin)
    const kind = kinds.find((kind) => name.toLowerCase().includes(kind))
    // A site's own wrapper of a content plugin may have any name.
    if (typeof options?.path === 'string') found.push({...options, kind: kind ?? 'blog'})
  }
  return [...found, ...kinds.map((kind) => ({kind}))]
}

/** Returns the innermost folder that contains a file. */
export function folderOf(folders: Folder[], file: string): Folder | undefined {
  return folders
    .filter(({root}) => inside(root, file) !== undefined)
    .sort((left, right) => right.root.length - left.root.length)[0]
}
