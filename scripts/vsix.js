// Packs the VS Code extension. It holds two bundles and no `node_modules`.
import {copyFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'rolldown'
import {readJson, root, run} from './workspace.js'

const folder = join(root, 'packages/vscode')
const bundle = join(folder, 'dist/bundle')

/** What the server loads on demand through `createRequire` must be a plain `require` for the bundler to see it. */
const plainRequire = {
  name: 'plain-require',
  transform: (code, id) =>
    /packages.(?:obsidian|publish)/.test(id)
      ? code
          .replace('const require = createRequire(import.meta.url);', '')
          .replaceAll('createRequire(import.meta.url)(', 'require(')
      : undefined
}

/** Bundles the extension's entry `name` into one file in the folder `out`. */
export async function bundleEntry(name, out) {
  await build({
    input: join(folder, `dist/${name}.js`),
    platform: 'node',
    external: ['vscode'],
    plugins: [plainRequire],
    output: {file: join(out, `${name}.cjs`), format: 'cjs', minify: true}
  })
}

/** Writes the `.vsix` into `out`, and returns its path. */
export async function packExtension(out) {
  rmSync(bundle, {recursive: true, force: true})
  for (const name of ['extension', 'server']) await bundleEntry(name, bundle)
  copyFileSync(join(root, 'packages/core/style.css'), join(bundle, 'style.css'))

  const {name, version} = readJson(join(folder, 'package.json'))
  const file = join(out, `${name}-${version}.vsix`)
  const flags = ['--no-dependencies', '--allow-missing-repository', '--readme-path', 'readme.md']
  run(
    process.execPath,
    [join(folder, 'node_modules/@vscode/vsce/vsce'), 'package', ...flags, '--out', file],
    {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit']
    }
  )
  return file
}
