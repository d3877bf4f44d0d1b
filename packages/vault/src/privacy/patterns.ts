// The patterns of `include` and `exclude`.
import picomatch from 'picomatch'

export type PathTest = (path: string) => boolean

/**
 * Compiles one pattern. It matches a path or any folder above it, in any letter case and Unicode form. People name
 * folders `Journal (old)` or `[2020]`, and write `\` on Windows, so the pattern is also tried with `*` and `?` as its
 * only special characters.
 */
export function compilePattern(pattern: string): PathTest {
  const written = normalize(pattern)
  const plain = [written, written.trim().replaceAll('\\', '/')].map((text) =>
    text.replace(/[\\()[\]{}|!@+^$"]/g, '\\$&')
  )
  const globs = [...new Set([written, ...plain])].flatMap((text) => {
    const glob = text.replace(/^\.?\/|^\.$|\/+$/g, '') || '**'
    return [glob, `${glob}/**`]
  })
  const matches = picomatch(globs, {dot: true, nocase: true, nonegate: true, windows: false})
  return (path) => matches(normalize(path))
}

/** As in a link's name, a no-break space is a space. */
function normalize(text: string): string {
  return text.normalize('NFC').replaceAll('\u00A0', ' ')
}

/**
 * Compiles a list into a function that returns the pattern which selects a path. A pattern that starts with `!` exempts
 * paths, and a list of only such patterns selects all other paths. Returns undefined for an empty list.
 */
export function compileList(
  patterns: readonly string[] | undefined,
  compile: (pattern: string) => PathTest = compilePattern
): ((path: string) => string | undefined) | undefined {
  const list = [patterns ?? []].flat().filter(Boolean)
  if (list.length === 0) return undefined
  const exemptions = list.filter((pattern) => pattern.startsWith('!'))
  const exempt = exemptions.map((pattern) => compile(pattern.slice(1)))
  // An exemption is also tried as a name, since people name a folder `!Inbox` to sort it to the top.
  const tests = list.map((pattern) => ({pattern, matches: compile(pattern.replace(/^!/, '\\!'))}))
  const fallback = exemptions.length === list.length ? list[0] : undefined

  return (path) => {
    const pattern = tests.find(({matches}) => matches(path))?.pattern ?? fallback
    return pattern !== undefined && exempt.some((matches) => matches(path)) ? undefined : pattern
  }
}
