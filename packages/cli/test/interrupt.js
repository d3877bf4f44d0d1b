// Loaded into the command. It sends the process $SIGNAL just before its $AT-th change to the disk.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const {AT, SIGNAL, PAUSE} = process.env
let calls = 0
for (const name of ['writeFileSync', 'renameSync', 'rmSync', 'mkdirSync', 'rmdirSync']) {
  const real = fs[name]
  fs[name] = (...args) => {
    if (++calls === Number(AT)) process.kill(process.pid, SIGNAL)
    // With $PAUSE, runs that start together are sure to overlap.
    if (PAUSE) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(PAUSE))
    return real(...args)
  }
}
syncBuiltinESMExports()
