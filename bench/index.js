// `npm run bench [-- <notes>] [--only engines,check,scale,update,editor]`. The method is in docs/speed.md.
import {existsSync, mkdtempSync, rmSync} from 'node:fs'
import {cpus, tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {run} from '../scripts/workspace.js'
import {benchEditor} from './editor.js'
import {benchEngines} from './engines.js'
import {writeVault} from './generate.js'
import {benchCheck, benchScale, benchUpdate} from './scale.js'

const {values, positionals} = parseArgs({options: {only: {type: 'string'}}, allowPositionals: true})
const notes = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0])

async function peers() {
  const folder = fileURLToPath(new URL('peers', import.meta.url))
  if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) {
    run(
      'npm',
      [
        'install',
        '--prefix',
        folder,
        '--no-package-lock',
        '--legacy-peer-deps',
        '--loglevel=error'
      ],
      {cwd: folder}
    )
  }
  return import('./peers/index.js')
}

const parts = {
  engines: async (folder) =>
    benchEngines(notes ?? writeVault(join(folder, '150'), 150), (await peers()).plugins),
  check: async (folder) => benchCheck(folder, (await peers()).foam),
  scale: benchScale,
  update: benchUpdate,
  editor: benchEditor
}
const names = values.only?.split(',') ?? Object.keys(parts)

if (names.some((name) => !parts[name]) || (notes && !existsSync(notes))) {
  console.error(`Usage: npm run bench -- [a folder of notes] [--only ${Object.keys(parts)}]`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
const folder = mkdtempSync(join(tmpdir(), 'blocklink-bench-'))
try {
  for (const name of names) await parts[name](folder)
} finally {
  rmSync(folder, {recursive: true, force: true})
}
