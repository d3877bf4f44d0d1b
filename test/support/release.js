import {execFileSync, spawnSync} from 'node:child_process'
import {cpSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {symlink} from './folder.js'

export const bin = (checkout) => join(checkout, 'packages/cli/bin.js')

/** The output of a checkout's command, in a folder of notes. */
export function command(checkout, cwd, ...args) {
  return spawnSync(process.execPath, [bin(checkout), ...args], {cwd, encoding: 'utf8'})
}

/** Compile a release's program against a checkout's types, in an empty folder, and run it. */
export function runProgram(checkout, release, folder) {
  cpSync(join(release, 'program.mts'), join(folder, 'program.mts'))
  cpSync(join(release, 'notes'), join(folder, 'notes'), {recursive: true})
  symlink(join(checkout, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(
    join(folder, 'run.mjs'),
    `import {main} from './program.mjs'\nconsole.log(JSON.stringify(await main('notes', 'out')))`
  )
  const node = (...args) => execFileSync(process.execPath, args, {cwd: folder, encoding: 'utf8'})
  const tsc = join(checkout, 'node_modules/typescript/bin/tsc')
  node(tsc, '--strict', '--skipLibCheck', '--module', 'nodenext', 'program.mts')
  return JSON.parse(node('run.mjs'))
}
