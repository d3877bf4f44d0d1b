import {resolve} from 'node:path'
import type {Command} from 'commander'
import {count, diagnosticLine, summary} from './print.js'

interface Flags {
  out: string
  base?: string
  strict?: boolean
}

export function addBuild(program: Command, outcome: {code: number}): void {
  program
    .command('build')
    .description('publish a folder of notes')
    .argument('<notes>', 'the folder of notes')
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .option('--base <path>', 'what comes before every URL, such as /notes/')
    .option('--strict', 'on any problem, write nothing and exit with 1')
    .addHelpText('after', '\nExample:\n  blocklink build notes --out site --base /notes/')
    .action(async (root: string, flags: Flags) => {
      const {publish} = await import('@blocklink/publish')
      const {pages, attachments, diagnostics, failed} = await publish({root, ...flags})
      for (const diagnostic of diagnostics) console.error(diagnosticLine(root, diagnostic))
      console.error(
        `${count(pages, 'page')}, ${count(attachments, 'attachment')}, ${summary(diagnostics)}`
      )
      if (failed) {
        console.error('Nothing was written, because of --strict')
        outcome.code = 1
      } else {
        console.log(`The site is in ${resolve(flags.out)}`)
      }
    })
}
