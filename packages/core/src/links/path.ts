// Paths inside a vault: relative to its root, with `/`.

const noteExtension = /\.(?:md|markdown|mdx)$/i

export function isNotePath(path: string): boolean {
  return noteExtension.test(path)
}

export function withoutNoteExtension(path: string): string {
  return path.replace(noteExtension, '')
}

/** Lower-cased and without the dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /\.([a-z\d]+)$/i.exec(path)?.[1]?.toLowerCase() ?? ''
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0))
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Whether a name is a path, which only one place can match. */
export function isPathName(name: string): boolean {
  return /^\.{0,2}[/\\]/.test(name)
}

/** Follow `path` from a folder, or from the root if it starts with `/`. Nothing lies above. */
export function joinPath(folder: string, path: string): string | undefined {
  const segments = folder && !/^[/\\]/.test(path) ? folder.split('/') : []
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) return undefined
    } else if (segment && segment !== '.') {
      segments.push(segment)
    }
  }
  return segments.join('/')
}

/** The way from a note to a file, starting with `./` or `../`. */
export function relativePath(from: string, to: string): string {
  const start = from.split('/').slice(0, -1)
  const end = to.split('/')
  let shared = 0
  while (shared < end.length - 1 && start[shared] === end[shared]) shared++
  return ('../'.repeat(start.length - shared) || './') + end.slice(shared).join('/')
}

/** Order by code point, which `<` does not do beyond the basic plane. */
export function compareText(left: string, right: string): number {
  let index = 0
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1)
}

/** Text in one letter case and Unicode form, with plain spaces, to compare names. */
export function fold(text: string): string {
  return (
    /[^ -~]/.test(text) ? text.normalize('NFC').replaceAll('\u00A0', ' ') : text
  ).toLowerCase()
}
