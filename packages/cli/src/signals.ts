import {setImmediate} from 'node:timers/promises'

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
let isHolding = false
let received: NodeJS.Signals | undefined

function hold(signal: NodeJS.Signals): void {
  received ??= signal
}

/** Delays termination signals from now on, since stopping between two writes would leave links broken. */
export function holdSignals(): void {
  for (const signal of isHolding ? [] : signals) process.on(signal, hold)
  isHolding = true
}

/** Raises the signal that was delayed, if there was one, so that a script around the command stops too. */
export async function releaseSignals(): Promise<void> {
  if (!isHolding) return
  // Signals are delivered in the event loop's poll phase, which is between these two.
  await setImmediate()
  await setImmediate()
  for (const signal of signals) process.off(signal, hold)
  isHolding = false
  if (!received) return
  console.error(`Stopped by ${received}, with no change left half made`)
  process.kill(process.pid, received)
}
