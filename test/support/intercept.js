import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import {onTestFinished} from 'vitest'

/**
 * Have a function of `node:fs` first call `before`, with the number of the call and its arguments.
 * That lasts until the test ends, or until the function that this returns is called.
 */
export function intercept(name, before) {
  const real = fs[name]
  let calls = 0
  fs[name] = (...args) => {
    before(++calls, ...args)
    return real(...args)
  }
  syncBuiltinESMExports()
  function restore() {
    fs[name] = real
    syncBuiltinESMExports()
  }
  onTestFinished(restore)
  return restore
}

export const diskFull = () =>
  Object.assign(new Error('ENOSPC: no space left on device'), {code: 'ENOSPC', syscall: 'write'})
