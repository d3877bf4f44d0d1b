// `npm run bench [-- <notes>] [--only <parts>] [--against <checkout>]`. The method is in docs/speed.md.
import {existsSync, mkdtempSync, rmSync} from 'node:fs'
import {cpus, tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {run} from '../scripts/workspace.js'
import {benchBuild, benchEmbeds} from './build.js'
import {benchEditor} from './editor.js'
import {benchEngines, benchInstructions} from './engines.js'
import {writeVault} from './generate.js'
import {benchQueries} from './queries.js'
import {benchCheck, benchScale, benchUpdate} from './scale.js'
import {benchServe} from './serve.js'

const {values, positionals} = parseArgs({
  options: {only: {type: 'string'}, against: {type: 'string'}},
  allowPositionals: true
})
const [notes, other] = [positionals[0], values.against].map(
  (path) => path && resolve(process.env.INIT_CWD ?? '.', path)
)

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
  instructions: async ({generated}) =>
    benchInstructions(notes ?? generated(150), Object.keys((await peers()).plugins), other),
  engines: ({generated}) => benchEngines(notes ?? generated(150), other),
  embeds: (context) => benchEmbeds(notes ?? context.generated(150), context),
  check: async ({generated}) => benchCheck(notes ?? generated(6000), (await peers()).foam, other),
  build: (context) => benchBuild(notes ?? context.generated(6000), context),
  queries: benchQueries,
  scale: benchScale,
  serve: benchServe,
  update: benchUpdate,
  editor: benchEditor
}
const names = values.only?.split(',') ?? Object.keys(parts)

if (
  names.some((name) => !parts[name]) ||
  [notes, other].some((path) => path && !existsSync(path))
) {
  console.error(
    `Usage: npm run bench -- [a folder of notes] [--only ${Object.keys(parts)}] [--against a checkout]`
  )
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
const folder = mkdtempSync(join(tmpdir(), 'blocklink-bench-'))
process.env.XDG_CACHE_HOME = join(folder, 'caches')

/** The folder of a generated vault, which is written once. */
function generated(count) {
  const root = join(folder, String(count))
  return existsSync(root) ? root : writeVault(root, count)
}

try {
  for (const name of names) await parts[name]({folder, other, generated})
} finally {
  rmSync(folder, {recursive: true, force: true})
}
