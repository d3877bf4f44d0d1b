import type {Splice} from '@blocklink/core/internal'

/** The file, folder, heading or block that is renamed. */
export interface Renaming {
  /** The path of the file or folder. */
  path: string
  moveTo?: string
  isFolder?: boolean
  /** The edit to its heading or marker, in its note's `markdown`. */
  splice?: Splice
  block?: {from: string; to: string}
  /** The files and folders that move along with it. */
  others?: Renaming[]
}

/** Returns the path of a file or folder after the rename. */
export function movedBy(renaming: Renaming, file: string): string {
  const moves = ({path, isFolder}: Renaming): boolean =>
    file === path || (isFolder === true && file.startsWith(`${path}/`))
  const {path = '', moveTo = path} =
    (moves(renaming) ? renaming : renaming.others?.find(moves)) ?? {}
  return moveTo + file.slice(path.length)
}
