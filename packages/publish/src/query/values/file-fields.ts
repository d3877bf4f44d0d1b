import type {Catalog} from '../catalog.js'
import type {Context} from '../context.js'
import {fileTime} from './file-times.js'
import {extensionOfFile, nameOf, pathInVault, sizeOf} from './files.js'
import type {Value} from './types.js'

/** How each field of a file is computed. */
export type FileFields = Record<
  string,
  (file: {context: Context; catalog: Catalog; path: string}) => Value
>

/** The fields under `file` that are the same in Dataview and Bases. */
export const commonFields: FileFields = {
  name: ({path}) => nameOf(path),
  path: ({catalog, path}) => pathInVault(catalog, path),
  ext: ({path}) => extensionOfFile(path),
  size: ({catalog, path}) => sizeOf(catalog, path),
  ctime: ({context, path}) => fileTime(context, path, 'created'),
  mtime: ({context, path}) => fileTime(context, path, 'updated')
}
