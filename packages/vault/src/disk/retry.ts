/** The pauses between tries, in milliseconds. */
const delays = [10, 20, 50, 100, 200, 400, 800, 1000]

/** Runs a file operation again while its file is locked, as it is for a moment by a virus scanner or a sync client. */
export function whenUnlocked<T>(operation: () => T): T {
  // Only on Windows does a lock look like a lack of permission.
  const locked = process.platform === 'win32' ? /^E(?:BUSY|PERM|ACCES)$/ : /^EBUSY$/
  for (const delay of delays) {
    try {
      return operation()
    } catch (error) {
      if (!locked.test((error as NodeJS.ErrnoException).code ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay)
    }
  }
  return operation()
}
