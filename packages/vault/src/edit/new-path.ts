// What holds for the path that a new or renamed file gets.

import {fold, isNotePath} from '@blocklink/core/internal'
import {isSkipped, nameKey} from '@blocklink/linker/internal'
import type {Store} from '../store.js'
import {windowsFault} from '../windows-names.js'
import {EditError} from './plan.js'

/** Throw unless a path is one that a file of the vault can have. `written` is how the user gave it. */
export function checkInside(path: string | undefined, written: string): string {
  if (!path || isSkipped(path) || /^[a-z]:\//i.test(path))
    throw new EditError(`"${written}" is not inside the vault`)
  const fault = globalThis.process?.platform === 'win32' && windowsFault(path)
  if (fault) throw new EditError(`"${written}" cannot be used: ${fault}`)
  return path
}

/** The file that has a path. Some file systems ignore case, and two notes with one slug would have one URL. */
export function takerOf(store: Store, path: string, except?: string): string | undefined {
  const keyOf = (file: string): string => (isNotePath(file) ? `note ${nameKey(file)}` : fold(file))
  const key = keyOf(path)
  return store.has(path) && path !== except
    ? path
    : [...store.paths()].find((other) => other !== except && keyOf(other) === key)
}
