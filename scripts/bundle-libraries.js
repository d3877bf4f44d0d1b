// `@blocklink/note` gives browsers markdown-it and an HTML tokenizer without what an outline does not need.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {isNewerThan, lockfile, root} from './workspace.js'

const folder = join(root, 'packages/note')
const source = join(folder, 'dist/libraries')

const standIns = {
  'entities/decode': 'entities.js',
  entities: 'entities.js',
  'linkify-it': 'urls.js',
  mdurl: 'urls.js',
  'punycode.js': 'urls.js',
  'uc.micro': 'unicode.js'
}

export async function bundleLibraries() {
  const file = join(folder, 'dist/libraries.browser.js')
  if (isNewerThan(file, [lockfile, ...readdirSync(source).map((name) => join(source, name))]))
    return

  const {build} = await import('rolldown')
  const licences = ['markdown-it', 'htmlparser2'].map(
    (name) => `${name}\n${readFileSync(join(folder, 'node_modules', name, 'LICENSE'), 'utf8')}`
  )
  await build({
    input: join(source, 'index.js'),
    platform: 'browser',
    // A stand-in has only what is used.
    shimMissingExports: true,
    onLog: (level, log, print) => log.code === 'SHIMMED_EXPORT' || print(level, log),
    plugins: [{name: 'stand-ins', resolveId: (id) => standIns[id] && join(source, standIns[id])}],
    output: {file, postBanner: `/* Holds parts of these.\n\n${licences.join('\n')}*/`}
  })
}
