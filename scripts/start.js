// Builds the example vault, or the folder given, into `.site/`.
import {join, relative, resolve} from 'node:path'
import {root, run} from './workspace.js'

const cwd = process.env.INIT_CWD ?? process.cwd()
const args = process.argv.slice(2)
if (!args[0] || args[0].startsWith('-')) args.unshift(join(root, 'examples/vault'))
if (!args.some((arg) => /^--out(=|$)/.test(arg))) args.push('--out', resolve(root, '.site'))
const bin = join(root, 'packages/cli/bin.js')
run(process.execPath, [bin, 'build', ...args], {cwd})

const shown = (path) => {
  const way = relative(cwd, resolve(cwd, path)) || '.'
  return /^[\w./-]+$/.test(way) ? way : `"${way}"`
}
console.log(`To see it, run: node ${shown(bin)} serve ${shown(args[0])}`)
