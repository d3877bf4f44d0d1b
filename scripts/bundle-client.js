// Bundles what runs in a browser, so that a site can serve the files as they are.
import {copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename, join} from 'node:path'
import {isNewerThan, lockfile, root} from './workspace.js'

const dist = join(root, 'packages/client/dist')
const browser = join(dist, 'browser')
const notice =
  '/*! Holds parts of D3, (c) Mike Bostock (ISC), and fastest-levenshtein, (c) Kasper Unn Weihe (MIT). */'

/** Each file is whole by itself. One with a dash in its name is loaded by another, on demand. */
const bundles = {
  preview: 'preview/index.js',
  blocks: 'blocks.js',
  graph: 'graph/index.js',
  search: 'search/index.js',
  diagrams: 'diagrams.js',
  access: 'access.js',
  navigation: 'navigation.js',
  views: 'views/index.js',
  'views-canvas': 'views/canvas.js',
  'graph-dialog': 'graph/dialog.js',
  'graph-layout': 'graph/layout.js',
  'search-dialog': 'search/dialog.js'
}

export async function bundleClient() {
  const done = join(root, 'packages/core/dist/preview.d.ts')
  const mermaid = join(root, 'packages/publish/dist/mermaid.js')
  const inputs = [lockfile, ...readdirSync(dist, {recursive: true}).map((name) => join(dist, name))]
  if (existsSync(browser) && existsSync(mermaid) && isNewerThan(done, inputs)) return

  const {build} = await import('rolldown')
  rmSync(browser, {recursive: true, force: true})
  for (const [name, input] of Object.entries(bundles)) {
    await build({
      cwd: dist,
      input,
      // A module is loaded on demand by the name of its bundle.
      external: (id) => id === (name === 'views' ? './canvas.js' : './dialog.js'),
      treeshake: {
        moduleSideEffects: (id) =>
          !id.includes('node_modules') || /d3-(?:transition|selection)/.test(id)
      },
      output: {
        file: join(browser, `${name}.js`),
        minify: true,
        paths: (id) => `./${name}-${basename(id)}`,
        postBanner: name.includes('-') ? notice : undefined
      }
    })
  }
  writeFileSync(join(browser, 'module.d.ts'), 'export {}\n')

  // `publish` ships Mermaid's own bundle, and not the 100 MB around it.
  const {resolve} = createRequire(join(root, 'packages/publish/package.json'))
  const folder = join(resolve('mermaid/package.json'), '..')
  const [licence, code] = ['LICENSE', 'dist/mermaid.min.js'].map((name) =>
    readFileSync(join(folder, name), 'utf8')
  )
  writeFileSync(mermaid, `/*! Mermaid\n${licence}*/\n${code}`)

  // `core` has this entry too, and cannot depend on a package above it.
  copyFileSync(join(browser, 'preview.js'), join(root, 'packages/core/dist/preview.js'))
  writeFileSync(done, 'export {}\n')
}
