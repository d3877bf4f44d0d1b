import {readSettings} from '@blocklink/vault/internal/node'
import type {Command} from 'commander'
import {formatOption, rootHelp, type VaultFlags, withVaultFlags} from './flags.js'
import {warnOfInterrupted} from './interrupted.js'
import {count, diagnosticLine, printJson, printOuterSettings, shownPath} from './print.js'
import {findRoot, privacyOptions} from './root.js'

interface Flags extends VaultFlags {
  root?: string
  private?: boolean
  format: string
}

/** The diagnostics that explain why the list may differ from what was meant. */
const privacyCodes = ['unmatched-exclude', 'nothing-opted-in', 'misnamed-settings']

const examples = `
Examples:
  blocklink list notes
  blocklink list notes --private --exclude journal`

export function addList(program: Command): void {
  const command = program
    .command('list')
    .description('list the files that a build would publish, or those that it would leave out')
    .argument('[notes]', rootHelp)
    .option('-r, --root <notes>', 'the same as the argument')
    .option('--private', 'list the files that are left out, each with the rule that decided it')
    .addOption(formatOption())
    .addHelpText('after', examples)

  withVaultFlags(command).action(async (notes: string | undefined, flags: Flags) => {
    const root = findRoot(notes ?? flags.root)
    printOuterSettings(readSettings(root))
    warnOfInterrupted(root)
    const {listFiles} = await import('@blocklink/publish/internal/list')
    const {published, leftOut, diagnostics} = listFiles({root, ...privacyOptions(root, flags)})

    const shown = (path: string): string => shownPath(root, path) + (path.endsWith('/') ? '/' : '')
    const lines = flags.private
      ? leftOut.map(
          ({path, rule, file}) => `${shown(path)}\t${rule}${file ? `, in ${shown(file)}` : ''}`
        )
      : published.map(({path}) => shown(path))
    if (flags.format === 'json') printJson({files: flags.private ? leftOut : published})
    else if (lines.length > 0) console.log(lines.join('\n'))

    for (const diagnostic of diagnostics)
      if (privacyCodes.includes(diagnostic.code)) console.error(diagnosticLine(root, diagnostic))
    console.error(`${count(published.length, 'file')} to publish, ${leftOut.length} left out`)
  })
}
