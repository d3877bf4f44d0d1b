// Installs and builds the workspace, doing only what is out of date.
import {existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {bundleClient} from './bundle-client.js'
import {bundleEntries} from './bundle-entries.js'
import {allPackages, isNewerThan, lockfile, pnpm, root, run} from './workspace.js'

const wanted = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')

if (!existsSync(lockfile) || readFileSync(lockfile, 'utf8') !== wanted) {
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false'])
}

if (!process.argv.includes('--no-build')) {
  const folders = allPackages().map(({folder}) => folder)
  for (const folder of folders) {
    // The compiler neither removes the output of a deleted source nor misses a deleted output.
    if (process.argv.includes('--force') || !existsSync(join(folder, 'dist'))) {
      rmSync(join(folder, 'dist'), {recursive: true, force: true})
      rmSync(join(folder, 'tsconfig.tsbuildinfo'), {force: true})
    }
  }
  run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--build', ...folders])
  await bundleClient()
  await bundleEntries()
  await bundleMathJax()
  joinStylesheets()
}

/** The `obsidian` package ships MathJax's reader of TeX, and not the 100 MB around it. */
async function bundleMathJax() {
  const folder = join(root, 'packages/obsidian')
  const [source, file] = ['dist/math/mathjax', 'dist/mathjax.cjs'].map((path) => join(folder, path))
  if (isNewerThan(file, [lockfile, ...readdirSync(source).map((name) => join(source, name))]))
    return

  const {build} = await import('rolldown')
  const licence = readFileSync(join(folder, 'node_modules/@mathjax/src/LICENSE'), 'utf8')
  const postBanner = `/*! Holds parts of MathJax, (c) The MathJax Consortium, and mhchemParser, (c) Martin Hensel.\n${licence}*/`
  await build({
    input: join(source, 'index.js'),
    platform: 'node',
    output: {file, format: 'cjs', minify: true, postBanner}
  })
}

/** The preset's stylesheet is one file with Temml's font inside, so that any host can copy or bundle it. */
function joinStylesheets() {
  const folder = join(root, 'packages/obsidian')
  const sheets = [
    'node_modules/temml/dist/Temml-Local.css',
    'assets/callouts.css',
    'assets/text.css'
  ].map((path) => join(folder, path))
  const file = join(folder, 'dist/style.css')
  if (isNewerThan(file, [lockfile, ...sheets])) return
  const font = readFileSync(join(folder, 'node_modules/temml/dist/Temml.woff2'), 'base64')
  const css = sheets.map((sheet) => readFileSync(sheet, 'utf8')).join('\n')
  writeFileSync(file, css.replace(/(?<=url\(.?)Temml\.woff2/, `data:font/woff2;base64,${font}`))
}
