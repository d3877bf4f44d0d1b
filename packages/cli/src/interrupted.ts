// Handles the journal that a kill or a crash has left behind.
import {isDeepStrictEqual} from 'node:util'
import {isLocked, progressOf, readJournal, withLock} from '@blocklink/vault/internal/node'
import {type DiskVault, recover} from '@blocklink/vault/node'
import type {Command} from 'commander'
import {count, printJson, shownPath} from './print.js'
import {holdSignals} from './signals.js'

/** How long a command waits for another that is writing, in milliseconds. */
export const patience = 60_000

/** The flags that do not affect what a command writes. */
const incidental = /^(?:root|format|yes|dryRun)$/

/** Returns a command's name, arguments and flags in a form that is equal for equivalent calls. */
export function callOf(command: Command): string[] {
  const {parent, args, options} = command
  const flags = options.flatMap((option) => {
    const key = option.attributeName()
    const value = command.getOptionValue(key)
    if (incidental.test(key) || command.getOptionValueSource(key) !== 'cli') return []
    if (typeof value === 'boolean') return value === option.negate ? [] : `${option.long}`
    return `${option.long}=${value}`
  })
  return [...(parent?.parent ? [parent.name()] : []), command.name(), ...args, ...flags]
}

/** Warns if an interrupted command has left the notes half changed. */
export function warnOfInterrupted(root: string): void {
  try {
    const journal = readJournal(root)
    if (!journal) return
    const {command} = journal
    const what = command
      ? `\`blocklink ${command.map(quoted).join(' ')}\``
      : 'A change to these notes'
    if (isLocked(root)) {
      console.error(`${what} is under way in another process`)
      return
    }
    const {done, total} = progressOf(root, journal)
    console.error(
      `${what} was interrupted after ${done} of ${count(total, 'step')}. To complete it, run ` +
        `${command ? 'it again, or ' : ''}\`blocklink recover\`; to undo it, \`blocklink recover --undo\``
    )
  } catch (error) {
    // A command that only reads can continue.
    console.error((error as Error).message)
  }
}

function quoted(argument: string): string {
  return /^[\w./:=,-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`
}

/** Completes the interrupted change, if this is the command that began it. Returns true if there was one. */
export function finishInterrupted(command: Command, vault: DiskVault, asJson: boolean): boolean {
  return withLock(vault.root, patience, () => {
    const journal = readJournal(vault.root)
    if (journal && !isDeepStrictEqual(journal.command, callOf(command)))
      throw new Error('Nothing was changed. Complete or undo the interrupted change first')
    if (journal) runRecovery(vault, {format: asJson ? 'json' : 'text'})
    return journal !== undefined
  })
}

/** Completes or undoes the interrupted change, and prints the result. */
export function runRecovery(
  vault: DiskVault,
  {undo, format}: {undo?: boolean; format?: string}
): void {
  const result = withLock(vault.root, patience, () => {
    holdSignals()
    return recover(vault, {undo})
  })
  const {left = []} = result ?? {}
  console.error(
    result ? `${undo ? 'Undid' : 'Completed'} the interrupted change` : 'No change was interrupted'
  )
  if (format === 'json') printJson({recovered: result !== undefined, left})
  if (left.length === 0) return
  const paths = left.map((path) => shownPath(vault.root, path)).join(', ')
  throw new Error(
    `These have been edited or removed since, and were left as they are: ${paths}. Run \`blocklink check\``
  )
}
