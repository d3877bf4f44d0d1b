// Writes every package's tarball, and the VS Code extension, to `.pack/`.
import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {packExtension} from './vsix.js'
import {pnpm, root} from './workspace.js'

const out = join(root, '.pack')
rmSync(out, {recursive: true, force: true})
pnpm(
  ['--filter', './packages/*', '--filter', '!blocklink-vscode', 'pack', '--pack-destination', out],
  {
    stdio: ['ignore', 'ignore', 'inherit']
  }
)
await packExtension(out)
console.log(`Packed ${readdirSync(out).length} packages into ${out}`)
