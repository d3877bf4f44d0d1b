// Writes every package's tarball, and the VS Code extension, to `.pack/`.
import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {packAll} from './tarballs.js'
import {packExtension} from './vsix.js'
import {root} from './workspace.js'

const out = join(root, '.pack')
rmSync(out, {recursive: true, force: true})
packAll(out)
await packExtension(out)
console.log(`Packed ${readdirSync(out).length} packages into ${out}`)
