import {existsSync, readdirSync, readFileSync, realpathSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {hashOf} from '../hash.js'
import {once} from '../lazy.js'

/** Returns a hash of the versions of all code that builds a site: Node, Blocklink and its libraries. */
export const codeVersion: () => string = once(() => {
  const parts = [process.version]
  const manifests = new Set([fileURLToPath(new URL('../../package.json', import.meta.url))])
  for (const file of manifests) {
    const {name, version, dependencies = {}} = JSON.parse(readFileSync(file, 'utf8'))
    parts.push(`${name}@${version}`)
    if (!name.includes('blocklink')) continue
    // Every install from Git has the same version, so only the files can tell two of them apart.
    if (version === '0.0.0') parts.push(...codeIn(join(dirname(file), 'dist')))
    for (const dependency of Object.keys(dependencies)) {
      const found = manifestOf(dependency, file)
      if (found) manifests.add(found)
    }
  }
  return hashOf(parts.join())
})

/** Finds a dependency's `package.json`. `require.resolve` cannot, since a package need not export that file. */
function manifestOf(name: string, from: string): string | undefined {
  const folders = createRequire(from).resolve.paths(name) ?? []
  const file = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync)
  return file && realpathSync(file)
}

function codeIn(folder: string): string[] {
  return readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((name) => /\.c?js$/.test(name))
    .sort()
    .map((name) => hashOf(readFileSync(join(folder, name))))
}
