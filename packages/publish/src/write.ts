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

export type Content = string | Uint8Array | Iterable<string>

/** Write a file, unless it has that content: servers and watchers then see no change. Says whether it did. */
export function writeFile(file: string, content: Content): boolean {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  const stats = lstatSync(file, {throwIfNoEntry: false})
  const holds = (size: number, read: () => Uint8Array): boolean =>
    stats?.isFile() === true && stats.size === size && readFileSync(file).equals(read())

  if (!stats) {
    mkdirSync(dirname(file), {recursive: true})
    put(file, bytes)
    return true
  }
  if (bytes instanceof Uint8Array && holds(bytes.length, () => bytes)) return false

  // Renaming replaces a link instead of writing through it, and no server sees half a file.
  const temporary = join(dirname(file), `.blocklink-${process.pid}.tmp`)
  try {
    put(temporary, bytes)
    if (holds(lstatSync(temporary).size, () => readFileSync(temporary))) return false
    renameSync(temporary, file)
    return true
  } finally {
    rmSync(temporary, {force: true})
  }
}

function put(file: string, content: Uint8Array | Iterable<string>): void {
  const descriptor = openSync(file, 'w')
  try {
    let pending = ''
    for (const part of content instanceof Uint8Array ? [] : content) {
      pending += part
      if (pending.length < 65_536) continue
      writeFileSync(descriptor, pending)
      pending = ''
    }
    writeFileSync(descriptor, content instanceof Uint8Array ? content : pending)
  } finally {
    closeSync(descriptor)
  }
}
