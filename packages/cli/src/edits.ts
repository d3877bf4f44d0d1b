import type {SyncOptions} from '@blocklink/vault/edit'
import type {Command} from 'commander'
import {type VaultFlags, withVaultFlags} from './flags.js'
import {carryOut, dryRunHelp} from './plan.js'
import {count, diagnosticLine, shownPath} from './print.js'
import {fromHere, open, rootHelp} from './root.js'

interface Flags extends VaultFlags {
  root?: string
  dryRun?: boolean
}

/** The commands that write to notes. */
export function addEdits(program: Command, outcome: {code: number}): void {
  const add = (usage: string, description: string, ...examples: string[]): Command =>
    program
      .command(usage)
      .description(description)
      .option('-r, --root <notes>', rootHelp)
      .option('--dry-run', dryRunHelp)
      .addHelpText(
        'after',
        `\nExamples:${examples.map((example) => `\n  blocklink ${example}`).join('')}`
      )

  add(
    'rename <old> <new>',
    'rename a block, heading or file, and every link that leads there',
    "rename 'tea#^hot' 'tea#^boiling'",
    "rename 'tea#Brewing' 'tea#How to brew'",
    'rename tea drinks/black-tea --root notes --dry-run'
  ).action(async (from: string, to: string, flags: Flags) => {
    const {rename} = await import('@blocklink/vault/edit')
    const vault = open(flags.root)
    const plan = rename(vault, fromHere(vault, from), fromHere(vault, to))
    return carryOut(vault, plan, flags.dryRun)
  })

  add(
    'anchor <note:line>',
    'give the block on a line an id if it has none, and print its link',
    'anchor tea:12',
    'anchor notes/tea.md:12 --id hot'
  )
    .option('--id <id>', 'the id to give (default: six letters and digits)')
    .action(async (place: string, flags: Flags & {id?: string}) => {
      const [, name, line] = /^(.+?):([1-9]\d*)(?::\d+)?$/s.exec(place) ?? []
      if (!name) throw new Error(`"${place}" is not a note and a line, such as tea.md:12`)
      const {anchor} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      const plan = anchor(vault, fromHere(vault, name), Number(line), flags)
      await carryOut(vault, plan, flags.dryRun)
      console.log(plan.link)
    })

  withVaultFlags(
    add(
      'sync [notes]',
      'write backlinks and link definitions into the notes, for renderers such as GitHub',
      'sync notes',
      'sync --no-backlinks --check'
    )
  )
    .option('--check', 'change nothing, and exit with 1 if a note is out of date')
    .option('--no-backlinks', 'write no lists of backlinks')
    .option('--no-definitions', 'write no link reference definitions')
    .action(async (notes: string | undefined, flags: Flags & SyncOptions & {check?: boolean}) => {
      const {sync} = await import('@blocklink/vault/edit')
      const vault = open(notes ?? flags.root, flags)
      const plan = sync(vault, flags)
      for (const diagnostic of plan.skipped) console.error(diagnosticLine(vault.root, diagnostic))
      if (!flags.check) return carryOut(vault, plan, flags.dryRun)

      for (const {path} of plan.changes) console.log(shownPath(vault.root, path))
      console.error(`${count(plan.changes.length, 'note')} out of date`)
      if (plan.changes.length > 0) outcome.code = 1
    })
}
