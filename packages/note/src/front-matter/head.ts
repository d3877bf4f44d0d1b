import type {FrontMatter} from '@blocklink/core'
import {Offsets} from '@blocklink/core/internal'
import {parse, TomlError} from 'smol-toml'
import {FAILSAFE_SCHEMA, load, YAMLException} from '#libraries'
import {privateFlagOf, unclearFlagOf} from './flags.js'
import {
  findConflict,
  findFlagInBody,
  findNearMiss,
  hasPrivateFlag,
  holdsPrivateFlag
} from './near-miss.js'
import {readPlainYaml} from './plain-yaml.js'

/** The front matter at the head of a note. */
export interface Head {
  data: FrontMatter
  /** Where the body starts. */
  offset: number
  /** How many lines come before the body. */
  lines: number
  /** It is code, or in a syntax that is not read here, so a host that has read it knows better. */
  isOpaque?: boolean
  /** Set if it could not be read. `hides` says that it mentions a key that makes notes private. */
  problem?: {cause: string; line: number; column: number; hides: boolean}
}

const none: Head = {data: {}, offset: 0, lines: 0}
const opening = /^(\s*)(---|\+\+\+)(ya?ml|toml|json|js|javascript|node)?[ \t]*\n/
const privacyKey = /\b(?:publish|draft|private)\b/i
const privacyLine = /^[ \t]*["']?(?:publish|draft|private)["']?[ \t]*[:=]/im

/**
 * Read YAML between `---` or TOML between `+++`. JSON and a plain JavaScript object are YAML too.
 * If a private flag stands where it cannot be read, the result says so.
 */
export function readHead(text: string): Head {
  const head = parseHead(text)
  if (head.problem?.hides || privateFlagOf(head.data, false)) return head
  const withheld = (cause: string, offset: number): Head => ({
    ...head,
    problem: {cause, ...new Offsets(text).pointOf(offset), hides: true}
  })

  const last = text.lastIndexOf('\n', head.offset - 2) + 1
  if (
    head.offset > 0 &&
    text[last] === '.' &&
    holdsPrivateFlag(text, 0) &&
    !holdsPrivateFlag(text.slice(0, last), 0)
  )
    return withheld('... ends it, and a private flag stands below that', last)
  const key = unclearFlagOf(head.data)
  if (key) return withheld(`\`${key}:\` is not plainly true or false`, text.indexOf(`\n${key}`) + 1)
  const conflict = findConflict(text, head.offset)
  if (conflict !== undefined) return withheld('it is in a merge conflict', conflict)

  const offset = findNearMiss(text, head.offset)
  if (offset === undefined) {
    const flag = findFlagInBody(text, head.offset)
    return flag === undefined ? head : withheld('a private flag stands outside it', flag)
  }
  if (head.offset > 0) return withheld('a second block of it follows the first', offset)
  return withheld(
    offset > 0
      ? 'it must start at the very top of the note'
      : 'its first line must be just --- or +++',
    offset
  )
}

function parseHead(text: string): Head {
  const [open, before, fence, language] = opening.exec(text) ?? []
  if (!open) return none
  const closing = fence === '---' ? /^(?:---|\.\.\.)[ \t]*$\n?/gm : /^\+\+\+[ \t]*$\n?/gm
  closing.lastIndex = open.length
  const close = closing.exec(text)
  const source = close ? text.slice(open.length, close.index) : text.slice(open.length)

  if (!close || before) {
    // To a host this is no front matter, but its author may count on it to hide the note.
    if (!privacyLine.test(source) && !hasPrivateFlag(source)) return none
    const cause = close ? 'it must start at the very top of the note' : `it has no closing ${fence}`
    return {...none, problem: {cause, line: 1, column: 1, hides: true}}
  }

  const offset = closing.lastIndex
  const lines = source.split('\n').length + 1
  try {
    return {
      data:
        fence === '+++' || language === 'toml'
          ? parse(source)
          : (readPlainYaml(source) ?? readYaml(source)),
      offset,
      lines,
      ...(/^(?:js|javascript|node)$/.test(language ?? '') && {isOpaque: true})
    }
  } catch (error) {
    return {
      data: {},
      offset,
      lines,
      isOpaque: true,
      problem: {...describe(error), hides: privacyKey.test(source) || hasPrivateFlag(source)}
    }
  }
}

function readYaml(source: string): FrontMatter {
  if (!/^[ \t]*[^\s#]/m.test(source)) return {}
  // YAML forbids tabs as indentation, and editors insert them.
  const spaced = source.replace(/^[ \t]*\t/gm, (indent) => indent.replaceAll('\t', '  '))
  const data = load(spaced)
  if (!data || typeof data !== 'object' || Array.isArray(data)) {
    throw new Error('it is not a list of `key: value` lines')
  }

  if (source.includes('*') && isLargerThan(data, source.length * 100)) {
    throw new Error('an alias contains itself, or repeats too much')
  }

  // A name keeps its spelling: `1.10` and `007` are not numbers.
  const record = data as Record<string, unknown>
  for (const key of Object.keys(record)) {
    if (!/^(?:title|alias|aliases|tags?|permalink)$/i.test(key)) continue
    if (![record[key]].flat().some((value) => typeof value === 'number')) continue
    const untagged = spaced.replace(/!!\w+ /g, '')
    record[key] = (load(untagged, {schema: FAILSAFE_SCHEMA}) as FrontMatter)[key]
  }
  return record
}

/** Whether a value, with its aliases written out, has more than so many items and characters. */
function isLargerThan(data: object, limit: number): boolean {
  const values: unknown[] = [data]
  let size = 0
  for (const value of values) {
    if (typeof value === 'string') size += value.length
    else for (const child of Object.values(value ?? {})) values.push(child)
    if (size + values.length > limit) return true
  }
  return false
}

function describe(error: unknown): {cause: string; line: number; column: number} {
  if (error instanceof YAMLException) {
    const {line = -1, column = 0} = error.mark ?? {}
    return {cause: error.reason, line: line + 2, column: column + 1}
  }
  const cause = (error as Error).message.split('\n')[0] ?? ''
  return error instanceof TomlError
    ? {cause, line: error.line + 1, column: error.column}
    : {cause, line: 1, column: 1}
}
