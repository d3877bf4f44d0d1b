// Builds the example vault, or the folder given, into `.site/`.
import {join, resolve} from 'node:path'
import {root, run} from './workspace.js'

const cwd = process.env.INIT_CWD ?? process.cwd()
const args = process.argv.slice(2)
if (!args[0] || args[0].startsWith('-')) args.unshift(join(root, 'examples/vault'))
if (!args.some((arg) => /^--out(=|$)/.test(arg))) args.push('--out', resolve(root, '.site'))
run(process.execPath, [join(root, 'packages/cli/bin.js'), 'build', ...args], {cwd})
