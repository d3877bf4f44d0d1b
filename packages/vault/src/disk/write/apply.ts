import {EditError, type Plan} from '../../edit/plan.js'
import type {DiskVault} from '../open.js'
import {hasPendingWrite} from './in-place.js'
import {journalName, readJournal, removeJournal, writeJournal} from './journal.js'
import {withLock} from './lock.js'
import {stepsOf, withPathInErrors} from './prepare.js'
import {applyStep, reversed, type Step} from './steps.js'

/** How long a program waits for another writer, in milliseconds. The wait blocks its thread. */
export const lockTimeout = 2000

/**
 * Applies a plan to the files on disk. It applies all changes, or throws an `EditError` and applies none. Files are
 * edited in place, and keep their encoding, byte order mark and line endings. If the process dies partway, `recover`
 * completes or undoes the plan.
 */
export function applyPlan(vault: DiskVault, plan: Plan): void {
  applyCommand(vault, plan, undefined)
}

/** Like `applyPlan`, but also records the command's arguments in the journal. */
export function applyCommand(vault: DiskVault, plan: Plan, command: string[] | undefined): void {
  const {root} = vault
  try {
    if (plan.changes.length === 0) return
    withLock(root, lockTimeout, () => {
      if (readJournal(root))
        throw new EditError('An earlier change was interrupted. Run `blocklink recover` first')
      carryOut(root, plan, command)
    })
  } finally {
    vault.refresh()
  }
}

function carryOut(root: string, plan: Plan, command: string[] | undefined): void {
  const taken: Step[] = []
  let current: Step | undefined
  try {
    const steps = stepsOf(root, plan)
    withPathInErrors(journalName, () => writeJournal(root, steps, command))
    for (const step of steps) {
      current = step
      if (!withPathInErrors(step.path, () => applyStep(root, step)))
        throw new EditError(`"${step.path}" has changed since it was read`)
      taken.push(step)
    }
  } catch (error) {
    const {message} = error as Error
    const halfWritten = current && hasPendingWrite(root) ? [current] : []
    const stuck = [...halfWritten, ...taken.reverse().filter((step) => !takeBack(root, step))]
    if (stuck.length > 0) {
      const paths = stuck.map(({path}) => path).join(', ')
      throw new Error(
        `${message}. These could not be put back: ${paths}. Run \`blocklink recover\``,
        {cause: error}
      )
    }
    removeJournal(root)
    throw new EditError(`${message}. Nothing was changed`, {cause: error})
  }
  removeJournal(root)
}

function takeBack(root: string, step: Step): boolean {
  const back = reversed(step)
  try {
    return back !== undefined && !hasPendingWrite(root) && applyStep(root, back, true)
  } catch {
    return false
  }
}
