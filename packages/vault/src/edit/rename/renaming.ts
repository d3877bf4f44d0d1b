import type {Splice} from '@blocklink/core/internal'

/** The one thing that is renamed. */
export interface Renaming {
  /** Its file, or the folder. */
  path: string
  moveTo?: string
  isFolder?: boolean
  /** The edit to its heading or marker, in its note's `markdown`. */
  splice?: Splice
  block?: {from: string; to: string}
}

/** Where a file or folder is afterwards. */
export function movedBy({path, moveTo = path, isFolder}: Renaming, file: string): string {
  const isMoved = file === path || (isFolder && file.startsWith(`${path}/`))
  return isMoved ? moveTo + file.slice(path.length) : file
}
