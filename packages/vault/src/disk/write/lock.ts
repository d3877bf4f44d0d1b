// Only one process at a time writes to a vault. Each creates a lock file with a unique name, and continues only if it
// finds no other. So the lock of a dead process can be removed without a race.
import {readdirSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {hostname} from 'node:os'
import {join} from 'node:path'
import {threadId} from 'node:worker_threads'
import {EditError} from '../../edit/plan.js'
import {statOf} from '../stamp.js'

const lockName = /^\.blocklink-(\d+)-\d+-(.*)\.lock$/
/** Locks expire, because a process on another machine cannot be checked and a process id may be reused. */
const maxAge = 3_600_000
/** The real paths of the roots that this thread has locked. */
const held = new Set<string>()

/** Runs a function while no other process writes to a folder. It waits up to `lockTimeout` milliseconds for the lock. */
export function withLock<T>(root: string, lockTimeout: number, work: () => T): T {
  const real = realpathSync.native(root)
  if (held.has(real)) return work()
  const own = join(root, ownName())
  try {
    const end = performance.now() + lockTimeout
    for (let other = tryLock(root, own); other; other = tryLock(root, own)) {
      if (performance.now() > end)
        throw new EditError(
          `Another run is changing these notes. If none is, delete "${join(root, other)}"`
        )
      // Two processes that have seen each other's locks must not retry at the same moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20 + Math.random() * 80)
    }
    held.add(real)
    return work()
  } finally {
    held.delete(real)
    if (statOf(own)) rmSync(own)
  }
}

/** Returns true if another process is writing to a folder. */
export function isLocked(root: string): boolean {
  return othersIn(root).some((name) => isAlive(root, name))
}

/** Takes the lock, or returns the name of the other lock that prevents it. */
function tryLock(root: string, own: string): string | undefined {
  try {
    writeFileSync(own, '')
  } catch (error) {
    throw new EditError(`Cannot write to "${root}": ${(error as NodeJS.ErrnoException).code}`, {
      cause: error
    })
  }
  for (const name of othersIn(root)) {
    if (isAlive(root, name)) {
      rmSync(own)
      return name
    }
    rmSync(join(root, name), {force: true})
  }
  return undefined
}

function machine(): string {
  return hostname().replace(/[^\w.-]/g, '_')
}

function ownName(): string {
  return `.blocklink-${process.pid}-${threadId}-${machine()}.lock`
}

function othersIn(root: string): string[] {
  return readdirSync(root).filter((name) => lockName.test(name) && name !== ownName())
}

function isAlive(root: string, name: string): boolean {
  const [, id, host] = lockName.exec(name) ?? []
  const stats = statOf(join(root, name))
  // If the lock is already gone, its process may be about to create it again under the same name.
  if (!stats) return true
  if (Date.now() - stats.mtimeMs > maxAge) return false
  try {
    return host !== machine() || process.kill(Number(id), 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
