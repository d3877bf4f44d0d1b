// What every command does that writes to notes: plan, show or ask, and write in its turn.
import type {Plan} from '@blocklink/vault/edit'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {
  applyCommand,
  type DiskSource,
  isLocked,
  readJournal,
  sideEffectsOf,
  withLock
} from '@blocklink/vault/internal/node'
import type {DiskVault} from '@blocklink/vault/node'
import type {Command} from 'commander'
import {confirm} from './ask.js'
import {callOf, finishInterrupted, patience} from './interrupted.js'
import {count, printJson} from './print.js'
import {holdSignals} from './signals.js'

export interface EditFlags {
  root?: string
  dryRun?: boolean
  format?: string
  yes?: boolean
}

/** A command's work on a vault. */
export interface Task<P extends Plan> {
  /** It is called again if the notes change before the plan is carried out. */
  plan(): P
  /** Print what the user should know first. Gives the question to ask on a terminal, if there is one. */
  before?(plan: P): string | undefined
  /** Print the result as text. */
  after?(plan: P): void
}

/** Carry out a task, and print its result as `--format` says. */
export async function runTask<P extends Plan>(
  command: Command,
  vault: DiskVault,
  task: Task<P>
): Promise<void> {
  const {format, dryRun = false} = command.opts<EditFlags>()
  const isText = format !== 'json'
  const plan = await carryOut(command, vault, task, isText ? console.log : undefined)
  if (plan && isText) task.after?.(plan)
  if (plan && !isText)
    printJson({dryRun, ...plan, changes: plan.changes.map(({before, ...change}) => change)})
}

/**
 * Make a plan's changes or, on a dry run, `show` them, and say on standard error how many there are.
 * Gives no plan if the user declines, or if it has completed an interrupted run of the same command.
 * That result is printed as JSON if there is no `show`.
 */
export async function carryOut<P extends Plan>(
  command: Command,
  vault: DiskVault,
  task: Task<P>,
  show: ((text: string) => void) | undefined
): Promise<P | undefined> {
  const {dryRun, yes} = command.opts<EditFlags>()
  const {root} = vault
  // A plan that is made while another run writes would see half of its work.
  if (isLocked(root)) withLock(root, patience, () => vault.refresh())
  if (readJournal(root) && !dryRun && finishInterrupted(command, vault, !show)) return undefined

  let plan = task.plan()
  const warnings = sideEffectsOf((storeOf(vault) as Store).source as DiskSource, plan)
  const question = task.before?.(plan) ?? (warnings.length > 0 ? 'Go on?' : undefined)
  for (const warning of warnings) console.error(warning)
  if (dryRun) {
    const {diffOf} = await import('./diff.js')
    for (const change of plan.changes) show?.(diffOf(change))
  } else if (plan.changes.length > 0) {
    if (question && !yes && !(await confirm(question))) {
      console.error('Nothing was changed')
      return undefined
    }
    withLock(root, patience, () => {
      if (hasChanged(vault)) plan = task.plan()
      holdSignals()
      applyCommand(vault, plan, callOf(command))
    })
  }
  const {length} = plan.changes
  console.error(
    length === 0
      ? 'Nothing to change'
      : `${dryRun ? 'Would change' : 'Changed'} ${count(length, 'file')}`
  )
  return plan
}

function hasChanged(vault: DiskVault): boolean {
  const store = storeOf(vault) as Store
  const {version} = store
  vault.refresh()
  return store.version !== version
}
