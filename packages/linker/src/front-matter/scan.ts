// Notes from a custom resolver need only their private flags, which is no reason to ship a YAML parser.
// This scanner reads the common shapes of front matter. For any other it throws, and the note is withheld.
import type {FrontMatter} from '@blocklink/core'

/** A privacy key's name, or a quoted key with an escape that could spell one. */
const mention = /\b(?:publish(?:ed)?|draft|private)\b|\\[xu][^"\n]*" *[:=]/i
/** A whole entry of YAML, TOML or JSON that sets a privacy key to a value which publishes the note. */
const publicFlag =
  /^([ \t]*)["']?(?:(?:dg-)?publish(?:ed)?["']? *(?:: |=) *true|(?:draft|private)["']? *(?:: |=) *false|published["']? *(?:: |=) *["']?\d{4}-[\w :.+-]+["']?|published:),? *$(?!\n+\1[ \t-])/gim
/** The indentation, the dashes of list items, the key and the rest of a line. */
const entry =
  /^([ \t]*)((?:-(?: +|$))*)(?:(["']?)([\p{L}\p{N}_][^:="'\\]*?)\3 *(?::(?: +|$)|= *))?(.*)$/u
/** A quoted string, a list of scalars on one line, or a plain scalar. A comment may follow. */
const scalar =
  /^(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)'|(\[(?:[^{}:&*!]|:(?! ))*\]|(?![-?] |["'[\]{}&*!|>%@`#])(?:[^:#]|:(?! |$)|(?<! )#)*?))\s*(?:(?<!\S)#.*)?$/

/** Returns the top-level keys of front matter with their values as text, as far as privacy needs them. */
export function scanFrontMatter(source: string): FrontMatter {
  const data = new Map<string, string>()
  if (mention.test(source.replace(publicFlag, ''))) readEntries(source, data)
  else if (/^["']?excalidraw-plugin\b/m.test(source)) data.set('excalidraw-plugin', '')
  return Object.fromEntries(data)
}

/** Also returns the other top-level keys that have a scalar or a list of scalars, and passes over the rest. */
export function scanFields(source: string): FrontMatter {
  const data = new Map<string, unknown>(Object.entries(scanFrontMatter(source)))
  let list: unknown[] = []
  for (const line of source.split('\n')) {
    const [, indent, dashes, , key, rest = ''] = entry.exec(line) ?? []
    if (dashes && key === undefined) list.push(scanValue(rest))
    if (indent || dashes || key === undefined) continue
    list = []
    data.set(key, rest ? scanValue(rest) : list)
  }
  return Object.fromEntries(data)
}

function scanValue(text: string): unknown {
  const [, double, single, plain] = scalar.exec(text.trim()) ?? []
  if (plain?.[0] === '[')
    return (plain.slice(1, -1).match(/\s*(?:"[^"]*"|'[^']*'|[^,]+)/g) ?? []).map(scanValue)
  if (plain && /^(?:true|false|0|[1-9]\d*)$/.test(plain)) return JSON.parse(plain)
  return double?.replace(/\\(["\\])/g, '$1') ?? single?.replaceAll("''", "'") ?? plain
}

function readEntries(source: string, data: Map<string, string>): void {
  /** What the indented lines below the last top-level key may be. */
  let below: 'nothing' | 'words' | 'text' | 'list' | 'anything' = 'nothing'

  for (const line of source.split('\n')) {
    if (/^\s*(?:#|$)/.test(line) || (below === 'text' && /^\s/.test(line))) continue
    const [, indent, dashes, , key, rest = ''] = entry.exec(line) ?? []
    if (below === 'words' && /^\s+\p{L}[^:#=]*$/u.test(line)) continue
    const isNested = Boolean(indent || dashes)
    const isText = !isNested && /^[|>][-+]?\s*$/.test(rest)
    const match = isText ? [] : scalar.exec(rest)
    const value = isText ? rest : (match?.[1] ?? match?.[2] ?? match?.[3])
    const isFlag = key !== undefined && /^(?:(?:dg-)?publish(?:ed)?|draft|private)$/i.test(key)

    // A flag under a list, or under a key that has a value already, is probably indented by mistake.
    const isClear = isNested
      ? !/nothing|words/.test(below) &&
        (key !== undefined || dashes) &&
        !(isFlag && below === 'list')
      : key !== undefined && !data.has(key)
    if (value === undefined || !isClear)
      throw Object.assign(new Error('only a vault can read front matter of this form'), {
        hides: true
      })

    if (dashes) below = 'list'
    if (isNested) continue
    data.set(key as string, value)
    if (isText) below = 'text'
    else
      below = isFlag
        ? 'nothing'
        : /^\p{L}[^#]*$/u.test(rest)
          ? 'words'
          : rest
            ? 'nothing'
            : 'anything'
  }
}
