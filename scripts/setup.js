// Installs and builds the workspace, doing only what is out of date.
import {existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {packages, pnpm, root, run} from './workspace.js'

const installed = join(root, 'node_modules/.pnpm/lock.yaml')
const wanted = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')

if (!existsSync(installed) || readFileSync(installed, 'utf8') !== wanted) {
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false'])
}

if (!process.argv.includes('--no-build')) {
  const folders = packages().map(({folder}) => folder)
  for (const folder of folders) {
    // The compiler neither removes the output of a deleted source nor misses a deleted output.
    if (process.argv.includes('--force') || !existsSync(join(folder, 'dist'))) {
      rmSync(join(folder, 'dist'), {recursive: true, force: true})
      rmSync(join(folder, 'tsconfig.tsbuildinfo'), {force: true})
    }
  }
  run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--build', ...folders])
  await bundlePreview()
}

async function bundlePreview() {
  const {build} = await import('rolldown')
  const dist = join(root, 'packages/core/dist')
  await build({cwd: dist, input: 'preview/index.js', output: {file: 'preview.js'}})
  writeFileSync(join(dist, 'preview.d.ts'), 'export {}\n')
}
