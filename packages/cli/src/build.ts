import {existsSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {PublishOptions, Report} from '@blocklink/publish'
import {readSettings} from '@blocklink/vault/internal/node'
import type {Command} from 'commander'
import {allHelp, noCacheHelp, rootHelp, type VaultFlags, withVaultFlags} from './flags.js'
import {limitHeapGrowth} from './heap.js'
import {warnOfInterrupted} from './interrupted.js'
import {count, printOuterSettings} from './print.js'
import {progressLine} from './progress.js'
import {printReport} from './report.js'
import {findRoot, privacyOptions} from './root.js'

interface Flags extends VaultFlags {
  root?: string
  out?: string
  target?: string
  lang?: string
  base?: string
  title?: string
  strict?: boolean
  watch?: boolean
  cache: boolean
  all?: boolean
}

const examples = `
Examples:
  blocklink build notes --out site --base /notes/
  blocklink build notes --out site --target starlight --exclude 'journal/**' --watch
  blocklink build notes --out export --target markdown --opt-in`

export function addBuild(program: Command, outcome: {code: number}): void {
  const command: Command = program
    .command('build')
    .description('publish a folder of notes')
    .argument('[notes]', rootHelp)
    .option('-r, --root <notes>', 'the same as the argument')
    .option('-o, --out <dir>', 'the folder to write to; required, unless the settings have it')
    .option(
      '-t, --target <name>',
      'html, markdown, starlight, hugo, client, or the path of your own (default: html)'
    )
    .option('--base <path>', 'the prefix of every URL, such as /notes/')
    .option('--title <text>', "the site's name (default: the folder's)")
    .option('--lang <tag>', 'the language of the notes, such as ja or pt-BR')
    .option('--strict', 'on any problem, write nothing and exit with 1')
    .option('--no-strict', 'turn off strict, even if the settings have it')
    .option('-w, --watch', 'publish again after each change')
    .option('--no-watch', 'turn off watch, even if the settings have it')
    .option('--json', 'also write the JSON files that no page loads (default)')
    .option('--no-json', 'leave out the JSON files that no page loads')
    .option('--all', allHelp)
    .option('--no-cache', noCacheHelp)
    .addHelpText('after', examples)

  withVaultFlags(command).action(async (notes: string | undefined, flags: Flags) => {
    const root = findRoot(notes ?? flags.root)
    const settings = readSettings(root)
    const {config} = settings
    printOuterSettings(settings)
    warnOfInterrupted(root)
    const out = flags.out ?? (config.out === undefined ? undefined : resolve(root, config.out))
    if (out === undefined) command.error("error: required option '-o, --out <dir>' not specified")
    const watching = flags.watch ?? (config.watch && !flags.strict)
    if (watching && (flags.strict ?? (config.strict && !flags.watch)))
      command.error("error: option '-w, --watch' cannot be used with option '--strict'")
    const {publish, watch} = await import('@blocklink/publish')
    const progress = progressLine(process.stderr)
    const onProgress: PublishOptions['onProgress'] = (state) => {
      if (state.step === 'read' && state.done === 1) limitHeapGrowth(state.total)
      progress.update?.(state)
    }
    const options = {
      ...flags,
      ...privacyOptions(root, flags),
      root,
      out,
      target: flags.target === undefined ? undefined : await targetOf(flags.target),
      onProgress
    }
    let runs = 0

    function onReport(report: Report): void {
      const {changed, failed} = report
      progress.clear()
      printReport(root, report, flags)
      for (const warning of report.warnings ?? []) console.error(warning)
      if (failed && changed.length > 0) {
        console.error('The site was written, but --strict fails for a link in its finished pages')
        outcome.code = 1
      } else if (failed) {
        console.error('Nothing was written, because of --strict')
        if (existsSync(join(options.out, '.blocklink.json')))
          console.error(
            'The site is still that of the last build, with any note that has turned private since'
          )
        outcome.code = 1
      } else {
        console.log(
          runs++ === 0
            ? whatNext(flags.target ?? config.target, options.out)
            : `Changed ${count(changed.length, 'file')}`
        )
      }
    }

    function onError(error: Error): void {
      progress.clear()
      console.error(`blocklink: ${error.message}`)
    }

    try {
      if (!watching) return onReport(await publish(options))
      await watch({...options, onReport, onError})
      console.log('Watching for changes. Stop with Ctrl+C')
    } finally {
      progress.clear()
    }
  })
}

function whatNext(target: string | undefined, out: string): string {
  const folder = resolve(out)
  if (target !== 'starlight') return `The site is in ${folder}`
  const install = existsSync(join(folder, 'node_modules')) ? [] : ['npm install']
  const commands = [
    `cd ${/^[\w./\\:-]+$/.test(out) ? out : `"${out}"`}`,
    ...install,
    'npm run build'
  ]
  return `The Starlight project is in ${folder}. To build its site into dist, run:\n  ${commands.join('\n  ')}`
}

/** Returns a built-in target's name, or the default export of a module. */
async function targetOf(name: string): Promise<PublishOptions['target']> {
  if (!/[/\\.]/.test(name)) return name as PublishOptions['target']
  try {
    return (await import(pathToFileURL(resolve(name)).href)).default ?? {}
  } catch (error) {
    throw new Error(`Cannot load the target "${name}": ${(error as Error).message}`)
  }
}
