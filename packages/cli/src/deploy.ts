import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {writeFile} from '@blocklink/publish/internal'
import {deployment} from '@blocklink/publish/internal/deploy'
import {diffOf} from './diff.js'
import type {EditFlags} from './plan.js'
import {printJson, shownPath} from './print.js'

/** Runs `init --deploy`. Its file is outside the notes, so it is not written through a plan. */
export function writeDeployment(
  notes: string,
  service: string,
  {target, dryRun = false, format}: EditFlags & {target?: string}
): void {
  const {top, path, text, next, problem} = deployment(notes, service, target)
  const file = join(top, path)
  const isThere = existsSync(file)
  if (isThere && !dryRun && readFileSync(file, 'utf8') !== text)
    throw new Error(
      `"${shownPath(top, path)}" is there already. Move it, or see with --dry-run what to add to it`
    )
  if (!isThere && !dryRun) writeFile(file, text, true)

  const change = {path, edits: [], create: text}
  if (format === 'json') printJson({dryRun, root: top, changes: isThere && !dryRun ? [] : [change]})
  else console.log(dryRun ? diffOf({...change, before: undefined}) : shownPath(top, path))
  if (problem)
    console.error(
      `${problem}, so the service cannot build. In a clone of Blocklink, run \`npm run add-to -- <project> blocklink\`, and commit the vendor folder`
    )
  console.error(`${next}\nWhoever can read the repository can read its private notes too`)
}
