import {fold} from '@blocklink/core/internal'

/** Returns true if a list of `include` or `exclude` selects a path. A pattern that starts with `!` exempts paths. */
export function matchesAny(patterns: readonly string[], path: string): boolean {
  const list = [patterns].flat().filter(Boolean)
  const exemptions = list.filter((pattern) => pattern[0] === '!')
  const isSelected =
    list.some((pattern) => matches(pattern, path)) || exemptions.length === (list.length || -1)
  return isSelected && !exemptions.some((pattern) => matches(pattern.slice(1), path))
}

const wildcards: Record<string, string> = {'**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]'}

/** A pattern matches a path or any folder above it. Brackets and braces are tried as names and as glob syntax. */
function matches(pattern: string, path: string): boolean {
  const glob = fold(pattern.trim())
    .replaceAll('\\', '/')
    .replace(/^\.?\/|^\.$|\/+$/g, '')
  const plain = (glob || '**').replace(/\*\*\/?|[^\w/]/gu, (sign) => {
    return wildcards[sign] ?? (/[$()+.[\]^{|}]/.test(sign) ? `\\${sign}` : sign)
  })
  const expanded = plain
    .replace(/\\\{(.*?)\\\}/g, (_, names: string) => `(?:${names.replaceAll(',', '|')})`)
    .replace(/\\\[((?:\w|\d-\d|a-z)+)\\\]/g, '[$1]')
  return new RegExp(`^(?:${plain}|${expanded})(?:/|$)`).test(fold(path))
}
