import {createVault} from '@blocklink/vault'
import {applyEdits} from '@blocklink/vault/edit'

/** The files as they are after the plan that `make` gives for their vault. */
export function edited(files, make) {
  const result = {...files}
  for (const {path, edits, moveTo = path} of make(createVault({files})).changes) {
    delete result[path]
    result[moveTo] = applyEdits(files[path], edits)
  }
  return result
}
