import {applyEdits, type FileChange} from '@blocklink/vault/edit'
import {createTwoFilesPatch} from 'diff'

/** Returns a change as a diff in Git's format. */
export function diffOf({
  path,
  before = '',
  edits,
  moveTo = path,
  create,
  remove
}: FileChange): string {
  const lines = [`diff --git a/${path} b/${moveTo}`]
  if (moveTo !== path) lines.push(`rename from ${path}`, `rename to ${moveTo}`)
  if (create !== undefined || remove) lines.push(`${remove ? 'deleted' : 'new'} file mode 100644`)
  const after = remove ? '' : (create ?? applyEdits(before, edits))
  const names = [
    create === undefined ? `a/${path}` : '/dev/null',
    remove ? '/dev/null' : `b/${moveTo}`
  ] as const
  const patch = createTwoFilesPatch(...names, before, after, undefined, undefined, {context: 2})
  if (after !== before) lines.push(patch.slice(patch.indexOf('--- '), -1))
  return lines.join('\n')
}
