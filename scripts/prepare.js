// npm runs this when it installs the repository from Git. It puts the command, with all that it
// needs, in `bundle/`, which is all that the root package then holds.
import {existsSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {vendor} from './vendor.js'
import {root, run} from './workspace.js'

const bundle = join(root, 'bundle')
// pnpm runs it too, as a part of the set-up below.
const isPnpm = process.env.npm_config_user_agent?.startsWith('pnpm')

if (!isPnpm && !existsSync(join(bundle, 'node_modules/blocklink'))) {
  // The flags of the user's install, such as its prefix, are not meant for these.
  for (const name of ['global', 'prefix', 'local_prefix', 'omit', 'ignore_scripts'])
    delete process.env[`npm_config_${name}`]
  run(process.execPath, [join(root, 'scripts/setup.js')])
  mkdirSync(bundle, {recursive: true})
  writeFileSync(join(bundle, 'package.json'), '{"private": true}\n')
  vendor(bundle, ['blocklink'])
  run(
    'npm',
    [
      'install',
      '--prefix',
      bundle,
      '--no-package-lock',
      '--no-bin-links',
      '--no-audit',
      '--no-fund'
    ],
    {cwd: bundle}
  )
  rmSync(join(bundle, 'vendor'), {recursive: true})
}
