// Loaded into the command. It sends the process $SIGNAL at its $AT-th change to the disk.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const {AT, SIGNAL, PAUSE} = process.env
let calls = 0
const names = [
  'writeFileSync',
  'writeSync',
  'ftruncateSync',
  'renameSync',
  'rmSync',
  'mkdirSync',
  'rmdirSync'
]
for (const name of names) {
  const real = fs[name]
  fs[name] = (...args) => {
    // Node's own calls of `writeSync` give no position.
    const isChange = name !== 'writeSync' || typeof args[4] === 'number'
    if (isChange && ++calls === Number(AT)) {
      // A write is stopped in its middle.
      const [descriptor, bytes, start, length, position] = args
      if (name === 'writeSync' && SIGNAL === 'SIGKILL')
        real(descriptor, bytes, start, length >> 1, position)
      process.kill(process.pid, SIGNAL)
    }
    // With $PAUSE, runs that start together are sure to overlap.
    if (PAUSE) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(PAUSE))
    return real(...args)
  }
}
syncBuiltinESMExports()
