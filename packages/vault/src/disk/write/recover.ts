import {realpathSync, rmSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {EditError} from '../../edit/plan.js'
import type {DiskVault} from '../open.js'
import {isFile} from '../stamp.js'
import {lockTimeout} from './apply.js'
import {repairPendingWrite} from './in-place.js'
import {type Journal, journalName, readJournal, removeJournal} from './journal.js'
import {withLock} from './lock.js'
import {withPathInErrors} from './prepare.js'
import {applyStep, isApplied, isBlocked, reversed, type Step, temporaryFor} from './steps.js'

/**
 * Completes a plan that a process was interrupted in or, with `undo`, reverts it. Returns undefined if there is
 * none. A note that has been edited since is not changed, and is listed in `left`.
 */
export function recover(
  vault: DiskVault,
  {undo}: {undo?: boolean | undefined} = {}
): {left: string[]} | undefined {
  const {root} = vault
  try {
    return withLock(root, lockTimeout, () => {
      const journal = readJournal(root)
      if (!journal) return undefined
      removeTemporaries(root, journal)
      withPathInErrors(journalName, () => repairPendingWrite(root))
      const left = undo ? takeBack(root, journal.steps) : complete(root, journal.steps)
      removeJournal(root)
      return {left}
    })
  } finally {
    vault.refresh()
  }
}

/** Returns the progress of a journal's change, counted in the steps that change a file. */
export function progressOf(root: string, {steps}: Journal): {done: number; total: number} {
  const changes = steps.filter(({type}) => type !== 'mkdir')
  const open = stillOpen(root, changes).filter((step) => !isApplied(root, step))
  return {done: changes.length - open.length, total: changes.length}
}

/** Once a file has moved, all earlier steps are done, and their paths may no longer be valid. */
function stillOpen(root: string, steps: Step[]): Step[] {
  return steps.slice(
    steps.findLastIndex((step) => step.type === 'move' && isApplied(root, step)) + 1
  )
}

function complete(root: string, steps: Step[]): string[] {
  const open = stillOpen(root, steps)
  // Continuing would point all links at the wrong file.
  for (const step of open) {
    if (step.type === 'move' && isBlocked(root, step)) {
      throw new EditError(
        `"${step.path}" cannot move to "${step.to}": both are there, or neither is. Leave one of them, or run \`blocklink recover --undo\``
      )
    }
  }
  const moves = open.flatMap((step) => (step.type === 'move' ? step : []))
  return applySteps(root, open).map((path) => {
    const move = moves.find((step) => `${path}/`.startsWith(`${step.path}/`))
    return move ? move.to + path.slice(move.path.length) : path
  })
}

function takeBack(root: string, steps: Step[]): string[] {
  const removed = steps.find((step) => step.type === 'remove' && isApplied(root, step))
  if (removed)
    throw new EditError(
      `"${removed.path}" has been deleted for good, so the change can only be completed`
    )
  return applySteps(root, steps.flatMap((step) => reversed(step) ?? []).reverse())
}

/** Returns the paths of the steps that could not be applied. */
function applySteps(root: string, steps: Step[]): string[] {
  return steps
    .filter(
      (step) =>
        !withPathInErrors(step.path, () => isApplied(root, step) || applyStep(root, step, true))
    )
    .map(({path}) => path)
}

function removeTemporaries(root: string, journal: Journal): void {
  for (const {type, path} of journal.steps) {
    const file = join(root, path)
    if (type === 'create' && isFile(temporaryFor(file))) rmSync(temporaryFor(file))
    // In version 1, a file's new bytes were written beside it before they took its place.
    if (type === 'edit' && journal.version === 1 && isFile(file))
      rmSync(
        join(dirname(realpathSync.native(file)), `.blocklink-${Number(journal.process)}.tmp`),
        {
          force: true
        }
      )
  }
}
