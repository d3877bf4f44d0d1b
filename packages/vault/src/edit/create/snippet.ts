// Foam's templates are snippets of VS Code: `$NAME`, `${NAME:default}`, `${1:text}`, `${NAME/a/b/}`.

/** Returns a variable's value after passing it through `transform`, or undefined if there is no such variable. */
export type Lookup = (
  name: string,
  argument: string | undefined,
  transform: (value: string) => string
) => string | undefined

/** Matches an escape, a bare variable, a tab stop that is not a price, or the start of one of these in braces. */
const opening = /\\([$}])|\$([A-Za-z_]\w*|\d(?![.,]?\d))|\$\{(\d+|[A-Za-z_]\w*)(?=[}:|/])|\}/g
const choice = /\|((?:\\.|[^,|\\])*)(?:\\.|[^|\\])*\|\}/y
const transformation = /\/((?:\\.|[^/\\])*)\/((?:\$\{[^}]*\}|\\.|[^/\\])*)\/([a-z]*)\}/y

/**
 * Fills in a snippet's variables, and replaces each tab stop with its default text. All other text, such as math, is
 * unchanged.
 */
export function expandSnippet(snippet: string, lookUp: Lookup): string {
  const stops = new Map<string, string>()
  let at = 0
  return read(false)

  /** Reads up to the end of the snippet or, inside a default text, up to its closing brace. */
  function read(isInside: boolean): string {
    let result = ''
    for (;;) {
      const from = at
      const match = matchAt(opening)
      if (!match) {
        at = snippet.length
        return result + snippet.slice(from)
      }
      const [whole, escaped, bare, braced] = match
      result += snippet.slice(from, match.index)
      if (whole === '}' && isInside) return result
      if (escaped) result += escaped === '$' || isInside ? escaped : whole
      else if (bare) result += textOf(bare) ?? whole
      else if (braced) result += readBraced(braced) ?? snippet.slice(match.index, at)
      else result += whole
    }
  }

  function readBraced(name: string): string | undefined {
    const [, first] = matchAt(choice) ?? []
    if (first !== undefined) return textOf(name, first.replace(/\\(.)/g, '$1'))
    const [, pattern, format = '', flags] = matchAt(transformation) ?? []
    if (pattern !== undefined)
      return textOf(name, undefined, (value) =>
        transformed(value, new RegExp(pattern, flags), format)
      )
    const mark = snippet[at++]
    return mark === '}' ? textOf(name) : mark === ':' ? textOf(name, read(true)) : undefined
  }

  function textOf(
    name: string,
    argument?: string,
    transform = (value: string): string => value
  ): string | undefined {
    if (!/^\d/.test(name)) return lookUp(name, argument, transform)
    if (argument !== undefined && !stops.has(name)) stops.set(name, argument)
    return stops.get(name) ?? ''
  }

  function matchAt(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    const match = pattern.exec(snippet)
    if (match) at = pattern.lastIndex
    return match
  }
}

const cases: Record<string, (text: string) => string> = {
  upcase: (text) => text.toUpperCase(),
  downcase: (text) => text.toLowerCase(),
  capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1)
}

function transformed(value: string, pattern: RegExp, format: string): string {
  return value.replace(pattern, (...groups: unknown[]) =>
    format.replace(
      /\\(.)|\$(\d+)|\$\{(\d+)(?::\/(\w+))?[^}]*\}/g,
      (_, escaped, bare, braced, change) => {
        const group = groups[Number(bare ?? braced)]
        const text = typeof group === 'string' ? group : ''
        return escaped ?? cases[change]?.(text) ?? text
      }
    )
  )
}
