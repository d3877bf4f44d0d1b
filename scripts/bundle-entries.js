// Node takes longer to find and link a package's many modules than to run them. So each entry with a
// `node` condition is also bundled into a few files. Bundlers for browsers get the modules, and can drop unused ones.
import {readdirSync, rmSync} from 'node:fs'
import {basename, isAbsolute, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isNewerThan, packages} from './workspace.js'

export async function bundleEntries() {
  for (const {folder, manifest} of packages()) {
    const entries = Object.values(manifest.exports).filter((entry) => entry.node)
    if (entries.length === 0) continue
    const [dist, dir] = [join(folder, 'dist'), join(folder, 'dist/bundle')]
    const modules = readdirSync(dist, {recursive: true})
      .filter((name) => name.endsWith('.js') && !name.startsWith('bundle'))
      .map((name) => join(dist, name))
    const inputs = [...modules, join(folder, 'package.json'), fileURLToPath(import.meta.url)]
    if (entries.every((entry) => isNewerThan(join(folder, entry.node), inputs))) continue

    const {build} = await import('rolldown')
    rmSync(dir, {recursive: true, force: true})
    await build({
      cwd: folder,
      input: Object.fromEntries(
        entries.map((entry) => [basename(entry.node, '.js'), entry.default])
      ),
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      output: {dir, chunkFileNames: 'shared-[name].js', minifyInternalExports: false}
    })
  }
}
