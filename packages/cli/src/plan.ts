// The steps that all commands which write to notes share: plan, show or confirm, and write under the lock.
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
  /** Makes the plan. It is called again if the notes change before the plan is applied. */
  plan(): P
  /** Prints what the user should know first. Returns the question to ask in a terminal, if there is one. */
  before?(plan: P): string | undefined
  /** Prints the result as text. */
  after?(plan: P): void
}

/** Runs a task, and prints its result in the format from `--format`. */
export async function runTask<P extends Plan>(
  command: Command,
  vault: DiskVault,
  task: Task<P>
): Promise<void> {
  const {format, dryRun = false} = command.opts<EditFlags>()
  const isText = format !== 'json'
  const plan = await executeTask(command, vault, task, isText ? console.log : undefined)
  if (plan && isText) task.after?.(plan)
  if (plan && !isText)
    printJson({dryRun, ...plan, changes: plan.changes.map(({before, ...change}) => change)})
}

/**
 * Applies a plan or, in a dry run, passes its diff to `show`. It prints the number of changes to standard error.
 * Returns undefined if the user declines, or if it has completed an interrupted run of the same command. Without
 * `show`, the result of that recovery is printed as JSON.
 */
export async function executeTask<P extends Plan>(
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
