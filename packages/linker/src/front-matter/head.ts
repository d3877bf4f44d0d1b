import type {FrontMatter} from '@blocklink/core'
import {Offsets} from '@blocklink/core/internal'
import {privateFlagOf, unclearFlagOf} from './flags.js'
import {
  blockHasPrivateFlag,
  findConflict,
  findFlagInBody,
  findNearMiss,
  hasPrivateFlag
} from './near-miss.js'

/** The front matter at the top of a note. */
export interface Head {
  data: FrontMatter
  /** The offset at which the body starts. */
  offset: number
  /** How many lines come before the body. */
  lines: number
  /** True for code and for a syntax that is not parsed here. The host's own data is then more accurate. */
  isOpaque?: boolean
  /** Set if the front matter could not be parsed. `hides` is true if it may be meant to make the note private. */
  problem?: {cause: string; line: number; column: number; hides: boolean}
}

/** Parses the text between the fences. An error that it throws may have `hides`, and the `line` and `column` in that text. */
export type FrontMatterParser = (source: string, isToml: boolean) => FrontMatter

const none: Head = {data: {}, offset: 0, lines: 0}
const opening = /^(\s*)(---|\+\+\+)(ya?ml|toml|json|js|javascript|node)?[ \t]*\n/
const privacyKey = /\b(?:publish|draft|private)\b/i
const privacyLine = /^[ \t]*["']?(?:publish|draft|private)["']?[ \t]*[:=]/im

/**
 * Reads YAML between `---` or TOML between `+++`. JSON and a plain JavaScript object are YAML too.
 * The result has a `problem` if a private flag is written where it has no effect.
 */
export function readHead(text: string, parse: FrontMatterParser): Head {
  const head = parseHead(text, parse)
  if (head.problem?.hides || privateFlagOf(head.data, false)) return head
  const withheld = (cause: string, offset: number): Head => ({
    ...head,
    problem: {cause, ...new Offsets(text).pointOf(offset), hides: true}
  })

  const last = text.lastIndexOf('\n', head.offset - 2) + 1
  if (
    head.offset > 0 &&
    text[last] === '.' &&
    blockHasPrivateFlag(text, 0) &&
    !blockHasPrivateFlag(text.slice(0, last), 0)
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

function parseHead(text: string, parse: FrontMatterParser): Head {
  const [open, before, fence, language] = opening.exec(text) ?? []
  if (!open) return none
  const closing = fence === '---' ? /^(?:---|\.\.\.)[ \t]*$\n?/gm : /^\+\+\+[ \t]*$\n?/gm
  closing.lastIndex = open.length
  const close = closing.exec(text)
  const source = close ? text.slice(open.length, close.index) : text.slice(open.length)

  if (!close || before) {
    // Hosts do not treat this as front matter, but its author may rely on it to hide the note.
    if (!privacyLine.test(source) && !hasPrivateFlag(source)) return none
    const cause = close ? 'it must start at the very top of the note' : `it has no closing ${fence}`
    return {...none, problem: {cause, line: 1, column: 1, hides: true}}
  }

  const offset = closing.lastIndex
  const lines = source.split('\n').length + 1
  try {
    return {
      data: parse(source, fence === '+++' || language === 'toml'),
      offset,
      lines,
      ...(/^(?:js|javascript|node)$/.test(language ?? '') && {isOpaque: true})
    }
  } catch (error) {
    const {
      message: cause,
      line = 0,
      column = 1,
      hides = false
    } = error as Error & Partial<Head['problem']>
    return {
      data: {},
      offset,
      lines,
      isOpaque: true,
      problem: {
        cause,
        line: line + 1,
        column,
        hides: hides || privacyKey.test(source) || hasPrivateFlag(source)
      }
    }
  }
}
