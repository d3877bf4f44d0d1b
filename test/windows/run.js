// `npm run test:windows` runs `checks.js` in Windows's Node: directly on Windows, and elsewhere under Wine.

import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {delimiter, join} from 'node:path'
import {vendor} from '../../scripts/vendor.js'
import {run} from '../../scripts/workspace.js'

const checks = 'test/windows/checks.js'

const home = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'blocklink-windows')

// Wine does not show pnpm's symbolic links as links, so the checks use the packed packages.
const project = join(home, 'a project')
mkdirSync(project, {recursive: true})
writeFileSync(
  join(project, 'package.json'),
  '{"private": true, "dependencies": {"markdown-it": "^15.0.0"}}'
)
vendor(project, ['blocklink', 'markdown-it-blocklink'])
run('npm', ['install', '--no-audit', '--no-fund', '--prefix', project])
process.env.BLOCKLINK_PROJECT = project

if (process.platform === 'win32') {
  run(process.execPath, [checks])
} else {
  const node = join(home, 'node')
  if (!existsSync(join(node, 'node.exe'))) {
    const flags = ['-y', '-q', '-c', 'conda-forge', '--platform', 'win-64', '--no-deps']
    run('micromamba', ['create', ...flags, '-p', node, 'nodejs=22'])
  }
  const env = {
    ...process.env,
    // Debian keeps `wine64` off the path.
    PATH: `${process.env.PATH}${delimiter}/usr/lib/wine`,
    LANG: 'C.UTF-8',
    WINEPREFIX: join(home, 'wine'),
    WINEPATH: node,
    WINEDEBUG: '-all'
  }
  if (!existsSync(env.WINEPREFIX)) run('wine64', ['winecfg', '-v', 'win10'], {env})
  // Node under Wine cannot open a Unix pipe as its output, so `cmd.exe` sends that to a file.
  const log = join(home, 'log')
  process.on('exit', () => run('cat', [log]))
  run('wine64', ['cmd', '/c', `node ${checks} < NUL > Z:${log.replaceAll('/', '\\')} 2>&1`], {env})
}
