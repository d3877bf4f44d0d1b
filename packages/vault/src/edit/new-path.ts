// Checks the path of a new or renamed file.

import {fold, isNotePath} from '@blocklink/core/internal'
import {isSkipped, nameKey} from '@blocklink/linker/internal'
import type {Store} from '../store.js'
import {windowsPathError} from '../windows-names.js'
import {EditError} from './plan.js'

/** Throws unless a file of the vault can have this path. `written` is the path as the user typed it. */
export function checkInside(path: string | undefined, written: string): string {
  if (!path || isSkipped(path) || /^[a-z]:\//i.test(path))
    throw new EditError(`"${written}" is not inside the vault`)
  const fault = globalThis.process?.platform === 'win32' && windowsPathError(path)
  if (fault) throw new EditError(`"${written}" cannot be used: ${fault}`)
  return path
}

/**
 * Returns the file that a path would clash with. Some file systems ignore case, and two notes with the same slug would
 * have the same URL.
 */
export function clashingFile(store: Store, path: string, except?: string): string | undefined {
  const keyOf = (file: string): string => (isNotePath(file) ? `note ${nameKey(file)}` : fold(file))
  const key = keyOf(path)
  return store.has(path) && path !== except
    ? path
    : [...store.paths()].find((other) => other !== except && keyOf(other) === key)
}
