import {join} from 'node:path'
import type {Plan, Spot} from '@blocklink/vault/edit'
import {windowsPathError} from '@blocklink/vault/internal'
import {isFolder} from '@blocklink/vault/internal/node'
import type {DiskVault} from '@blocklink/vault/node'
import type {Command} from 'commander'
import {addEditCommand} from './flags.js'
import {type EditFlags, runTask} from './plan.js'
import {count, shownPath, spotLine} from './print.js'
import {fromHere, open} from './root.js'

export function addRename(program: Command): void {
  addEditCommand(
    program,
    'rename <old> <new>',
    'rename a block, heading, file, folder or tag, and every link that leads there',
    "rename 'tea#^hot' 'tea#^boiling'",
    "rename 'tea#Brewing' 'tea#How to brew'",
    'rename tea drinks/black-tea --root notes --dry-run',
    'rename drinks/ recipes/drinks/',
    "rename '#todo' '#task'"
  )
    .option('--publish', 'move a file even if that takes it out of `exclude`, or into `include`')
    .option('-y, --yes', 'do not ask before merging two tags')
    .action(
      async (
        from: string,
        to: string,
        flags: EditFlags & {publish?: boolean},
        command: Command
      ) => {
        const {rename, tags} = await import('@blocklink/vault/edit')
        const vault = open(flags.root)
        await runTask(command, vault, {
          plan: () => rename(vault, fromHere(vault, from), fromHere(vault, to), flags),
          before(plan) {
            const meaning = meaningOf(vault, from, plan)
            if (meaning) console.error(meaning)
            const [old, wanted] = [from, to].map((name) => name.replace(/^#/, '').toLowerCase())
            if (
              !from.startsWith('#') ||
              old === wanted ||
              !tags(vault, to).some(({tag}) => tag.toLowerCase() === wanted)
            )
              return undefined
            console.error(`#${wanted} is a tag already, so the two become one`)
            return 'Go on?'
          },
          after: (plan) => printResult(vault, plan, flags.dryRun)
        })
      }
    )
}

/** Says whether a note or a folder was renamed, if the name could mean either. */
function meaningOf({root}: DiskVault, name: string, {changes, folder}: Plan): string | undefined {
  const note = changes.find(({moveTo}) => moveTo)
  const isEither = !folder && note && (isFolder(join(root, name)) || isFolder(name))
  return isEither
    ? `"${name}" is the note ${note.path}, and only that moves. For the folder, write ${name}/`
    : undefined
}

function printResult(
  {root}: DiskVault,
  {changes, folder, unchanged}: Plan & {unchanged: Spot[]},
  dryRun = false
): void {
  const moves = new Map(
    dryRun ? [] : changes.flatMap(({path, moveTo}) => (moveTo ? [[path, moveTo]] : []))
  )
  if (folder && !dryRun)
    console.log(
      `Moved the folder ${shownPath(root, folder.path)}/ to ${shownPath(root, folder.moveTo)}/`
    )
  for (const [path, moveTo] of moves)
    console.log(`Moved ${shownPath(root, path)} to ${shownPath(root, moveTo)}`)
  const [fault] = changes.flatMap(
    ({path, moveTo}) => (moveTo && !windowsPathError(path) && windowsPathError(moveTo)) || []
  )
  if (fault) console.error(`${fault}, so these notes can no longer be copied or cloned there`)
  if (unchanged.length > 0)
    console.error(
      `Not changed: ${count(unchanged.length, 'mention')} in code, queries, raw HTML or plain text`
    )
  for (const spot of unchanged)
    console.error(`  ${spotLine(root, {...spot, path: moves.get(spot.path) ?? spot.path})}`)
}
