import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {whenUnlocked} from '@blocklink/vault/internal/node'

/** A piece of a large text. */
export type Part = string | Buffer
export type Content = string | Uint8Array | Iterable<Part>

/** Parts are collected in this buffer, so that they are written with few system calls. */
const pending = Buffer.allocUnsafe(1 << 18)

/**
 * Matches the temporary name under which a file is written before it is renamed. A killed process may leave such a
 * file.
 */
export const temporaryName: RegExp = /^\.blocklink-\d+\.tmp$/

/**
 * Writes a file unless it already has that content, so that servers and watchers see no change. Returns true if it
 * wrote. A failed write leaves the old file, or none. A new file is written directly, which is faster but may leave a
 * partial file after a kill. If no later run would write it again, pass `isAtomic`.
 */
export function writeFile(file: string, content: Content, isAtomic = false): boolean {
  const isFolderNew = mkdirSync(dirname(file), {recursive: true}) !== undefined
  const stats = isFolderNew ? undefined : lstatSync(file, {throwIfNoEntry: false})
  const hasContent = (size: number, read: () => Uint8Array): boolean =>
    stats?.isFile() === true && stats.size === size && readFileSync(file).equals(read())

  if (!stats && !isAtomic) {
    try {
      put(file, content)
      return true
    } catch (error) {
      rmSync(file, {force: true})
      throw error
    }
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  if (bytes instanceof Uint8Array && hasContent(bytes.length, () => bytes)) return false

  // Renaming replaces a symbolic link instead of writing through it, and a server never sees half a file.
  const temporary = join(dirname(file), `.blocklink-${process.pid}.tmp`)
  try {
    put(temporary, bytes)
    if (hasContent(lstatSync(temporary).size, () => readFileSync(temporary))) return false
    whenUnlocked(() => renameSync(temporary, file))
    return true
  } finally {
    rmSync(temporary, {force: true})
  }
}

function put(file: string, content: Content): void {
  const parts = typeof content === 'string' || content instanceof Uint8Array ? [content] : content
  const descriptor = openSync(file, 'w')
  try {
    let length = 0
    for (const part of withWholeCharacters(parts)) {
      const most = typeof part === 'string' ? part.length * 3 : part.length
      if (length + most > pending.length) {
        writeFileSync(descriptor, pending.subarray(0, length))
        length = 0
      }
      if (most > pending.length) writeFileSync(descriptor, part)
      else if (typeof part === 'string') length += pending.write(part, length)
      else {
        pending.set(part, length)
        length += part.length
      }
    }
    writeFileSync(descriptor, pending.subarray(0, length))
  } finally {
    closeSync(descriptor)
  }
}

/** A target may split its text between the halves of a surrogate pair, which cannot be encoded separately. */
function* withWholeCharacters(parts: Iterable<string | Uint8Array>): Iterable<string | Uint8Array> {
  let open = ''
  for (const part of parts) {
    const whole = open && typeof part === 'string' ? open + part : part
    const isCut = typeof whole === 'string' && /[\uD800-\uDBFF]/.test(whole.at(-1) ?? '')
    open = isCut ? whole : ''
    if (!isCut) yield whole
  }
  yield open
}
