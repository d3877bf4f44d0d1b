// Writes every package's tarball to `.pack/`.
import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {pnpm, root} from './workspace.js'

const out = join(root, '.pack')
rmSync(out, {recursive: true, force: true})
pnpm(['--filter', './packages/*', 'pack', '--pack-destination', out], {
  stdio: ['ignore', 'ignore', 'inherit']
})
console.log(`Packed ${readdirSync(out).length} packages into ${out}`)
