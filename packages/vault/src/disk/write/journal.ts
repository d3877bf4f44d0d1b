// While a plan is applied, its steps are stored in a journal file. `docs/command.md` describes the format.

import {readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {EditError} from '../../edit/plan.js'
import {isPathInside} from '../paths.js'
import {whenUnlocked} from '../retry.js'
import {statOf} from '../stamp.js'
import type {Step} from './steps.js'

export const journalName = '.blocklink-journal.json'

export interface Journal {
  /**
   * In version 1, files were replaced instead of written in place. A release that knows only version 1 must not recover
   * a later journal.
   */
  version: 1 | 2
  /** In version 1, the id of the process that wrote it, which is in the names of its temporary files. */
  process?: number
  /** The arguments of the command that made the plan, if one did. */
  command?: string[] | undefined
  steps: Step[]
}

export function writeJournal(root: string, steps: Step[], command: string[] | undefined): void {
  const file = join(root, journalName)
  const journal: Journal = {version: 2, command, steps}
  // The journal contains lines of notes, which may be private.
  rmSync(`${file}.tmp`, {force: true})
  writeFileSync(`${file}.tmp`, JSON.stringify(journal), {mode: 0o600, flag: 'wx', flush: true})
  whenUnlocked(() => renameSync(`${file}.tmp`, file))
}

export function removeJournal(root: string): void {
  for (const name of [`${journalName}.tmp`, journalName]) rmSync(join(root, name), {force: true})
}

export function readJournal(root: string): Journal | undefined {
  const file = join(root, journalName)
  if (!statOf(file)) return undefined
  let journal: Partial<Journal> | undefined
  try {
    journal = JSON.parse(readFileSync(file, 'utf8'))
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return undefined
    if (code) throw new EditError(`Cannot read "${file}": ${code}`)
  }
  if (Number(journal?.version) > 2)
    throw new EditError(`"${file}" has version ${journal?.version}, which needs a newer Blocklink`)
  const isKnown = journal?.version === 1 || journal?.version === 2
  if (!isKnown || !Array.isArray(journal?.steps) || !journal.steps.every(isStep))
    throw new EditError(
      `"${file}" is damaged. Delete it, and run \`blocklink check\` to see what its change has left`
    )
  return journal as Journal
}

function isStep(value: unknown): boolean {
  const {type, path, to, text, hunks} = Object(value)
  const isPath = (one: unknown): boolean => typeof one === 'string' && isPathInside(one)
  const isHunk = (hunk: unknown): boolean => {
    const {at, before, after} = Object(hunk)
    return Number.isInteger(at) && typeof before === 'string' && typeof after === 'string'
  }
  if (!isPath(path)) return false
  if (type === 'edit') return Array.isArray(hunks) && hunks.every(isHunk)
  if (type === 'move') return isPath(to)
  return type === 'create' ? typeof text === 'string' : /^(?:remove|mkdir|rmdir)$/.test(type)
}
