import type {FileChange, Plan} from '@blocklink/vault/edit'
import {applyPlan, type DiskVault} from '@blocklink/vault/node'
import {count} from './print.js'

export const dryRunHelp = 'show a diff, and change nothing'

/** Make a plan's changes or, on a dry run, show them. Either way, say on standard error how many. */
export async function carryOut(
  vault: DiskVault,
  plan: Plan,
  dryRun: boolean | undefined,
  show: (text: string) => void = console.log
): Promise<void> {
  const {changes} = plan
  if (dryRun) for (const change of changes) show(await diffOf(change))
  else applyPlan(vault, plan)
  console.error(
    changes.length === 0
      ? 'Nothing to change'
      : `${dryRun ? 'Would change' : 'Changed'} ${count(changes.length, 'file')}`
  )
}

/** As Git shows it. */
async function diffOf({path, before = '', edits, moveTo = path}: FileChange): Promise<string> {
  const {createTwoFilesPatch} = await import('diff')
  const {applyEdits} = await import('@blocklink/vault/edit')
  const lines = [`diff --git a/${path} b/${moveTo}`]
  if (moveTo !== path) lines.push(`rename from ${path}`, `rename to ${moveTo}`)
  const patch = createTwoFilesPatch(
    `a/${path}`,
    `b/${moveTo}`,
    before,
    applyEdits(before, edits),
    undefined,
    undefined,
    {context: 2}
  )
  if (edits.length > 0) lines.push(patch.slice(patch.indexOf('--- '), -1))
  return lines.join('\n')
}
