import {createVault} from '@blocklink/vault'
import {applyEdits} from '@blocklink/vault/edit'

/** The files as they are after the plan that `make` gives for their vault. */
export function edited(files, make) {
  const result = {...files}
  for (const {path, edits, moveTo = path, create, remove} of make(createVault({files})).changes) {
    delete result[path]
    if (!remove) result[moveTo] = create ?? applyEdits(files[path], edits)
  }
  return result
}
