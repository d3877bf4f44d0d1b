// `npm run api` writes the public types of every package, and the command's flags, to `api/`,
// and the schema of the settings to the command's package.
// A test compares them, so that a change to a promise shows in review.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {packages, root} from './workspace.js'

const {Extractor, ExtractorConfig} = createRequire(join(root, 'test/package.json'))(
  '@microsoft/api-extractor'
)

function typesOf(folder, entry, temporary) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, entry),
      // Its types that other packages pass on are public.
      bundledPackages: ['@blocklink/note'],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: {module: 'nodenext', target: 'es2023', types: [], skipLibCheck: true}
        }
      },
      apiReport: {
        enabled: true,
        reportFileName: 'types',
        includeForgottenExports: true,
        reportFolder: temporary,
        reportTempFolder: temporary
      }
    }
  })
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, {handled: true})
  })
  const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(temporary, 'types.api.md'), 'utf8'))
  return code.replace(/^ *\/\/.*\n/gm, '').trim()
}

function flags() {
  const help = (...args) =>
    execFileSync(process.execPath, [join(root, 'packages/cli/bin.js'), ...args, '--help'], {
      encoding: 'utf8'
    })
  const commands = [
    ...help()
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(?!help)(\w+)/gm)
  ]
  const usages = commands.map(([, name]) =>
    help(name)
      .match(/^Usage: .*|^ {2}-.*?(?= {2})/gm)
      .join('\n')
  )
  return usages.join('\n\n')
}

/** The text of each report, by its file's name. */
export function reports() {
  const temporary = mkdtempSync(join(tmpdir(), 'blocklink-api-'))
  const found = {}
  for (const {folder, manifest} of packages()) {
    const sections = Object.entries(manifest.exports)
      .filter(([path]) => !/internal|package\.json/.test(path))
      .map(([path, {types}]) => {
        const heading = `# ${manifest.name}${path.slice(1)}\n`
        return types
          ? `${heading}\n\`\`\`ts\n${typesOf(folder, types, temporary)}\n\`\`\`\n`
          : heading
      })
    if (manifest.bin) sections.push(`# ${manifest.name}\n\n\`\`\`text\n${flags()}\n\`\`\`\n`)
    if (sections.length > 0) found[`${basename(folder)}.md`] = sections.join('\n')
  }
  rmSync(temporary, {recursive: true})
  return found
}

/** The JSON Schema of `blocklink.config.json`, which the command's package holds for editors. */
export async function configSchema() {
  const {configSchema} = await import('../packages/vault/dist/settings/schema.js')
  return {$schema: 'http://json-schema.org/draft-07/schema#', ...configSchema}
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const texts = reports()
  rmSync(join(root, 'api'), {recursive: true, force: true})
  mkdirSync(join(root, 'api'))
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(root, 'api', name), text)
  const schema = `${JSON.stringify(await configSchema(), null, 2)}\n`
  writeFileSync(join(root, 'packages/cli/config.schema.json'), schema)
}
