import type {SyncOptions} from '@blocklink/vault/edit'
import {openVault} from '@blocklink/vault/node'
import type {Command} from 'commander'
import {addEditCommand, formatOption, rootHelp, type VaultFlags, withVaultFlags} from './flags.js'
import {runRecovery} from './interrupted.js'
import {type EditFlags, runTask} from './plan.js'
import {count, diagnosticLine, printJson, shownPath} from './print.js'
import {findRoot, fromHere, open} from './root.js'

export function addAnchor(program: Command): void {
  addEditCommand(
    program,
    'anchor <note:line>',
    'give the block on a line an id if it has none, and print its link',
    'anchor tea:12',
    'anchor notes/tea.md:12 --id hot'
  )
    .option('--id <id>', 'the id to give (default: six letters and digits)')
    .action(async (place: string, flags: EditFlags & {id?: string}, command: Command) => {
      const [, name, line] = /^(.+?):([1-9]\d*)(?::\d+)?$/s.exec(place) ?? []
      if (!name) throw new Error(`"${place}" is not a note and a line, such as tea.md:12`)
      const {anchor} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      await runTask(command, vault, {
        plan: () => anchor(vault, fromHere(vault, name), Number(line), flags),
        after: ({link}) => console.log(link)
      })
    })
}

export function addSync(program: Command, outcome: {code: number}): void {
  type Flags = EditFlags & VaultFlags & SyncOptions & {check?: boolean}
  withVaultFlags(
    addEditCommand(
      program,
      'sync [notes]',
      'write backlinks and link definitions into the notes, for renderers such as GitHub',
      'sync notes',
      'sync --no-backlinks --check'
    )
  )
    .option('--check', 'change nothing, and exit with 1 if a note is out of date')
    .option('--no-backlinks', 'write no lists of backlinks')
    .option('--no-definitions', 'write no link reference definitions')
    .action(async (notes: string | undefined, flags: Flags, command: Command) => {
      const {sync} = await import('@blocklink/vault/edit')
      const vault = open(notes ?? flags.root, flags)
      const plan = (): ReturnType<typeof sync> => sync(vault, flags)
      const before = ({skipped}: ReturnType<typeof sync>): undefined => {
        for (const diagnostic of skipped) console.error(diagnosticLine(vault.root, diagnostic))
      }
      if (!flags.check) return runTask(command, vault, {plan, before})

      const found = plan()
      before(found)
      const stale = found.changes.map(({path}) => path)
      if (flags.format === 'json') printJson({stale})
      else for (const path of stale) console.log(shownPath(vault.root, path))
      console.error(`${count(stale.length, 'note')} out of date`)
      if (stale.length > 0) outcome.code = 1
    })
}

export function addRecover(program: Command): void {
  program
    .command('recover [notes]')
    .description('complete a change that was interrupted, or undo it')
    .option('-r, --root <notes>', rootHelp)
    .option('--undo', 'put the notes back as they were')
    .addOption(formatOption())
    .addHelpText('after', '\nExample:\n  blocklink recover --undo')
    .action((notes: string | undefined, flags: EditFlags & {undo?: boolean}) =>
      runRecovery(openVault(findRoot(notes ?? flags.root), {live: false}), flags)
    )
}
