import {fold, isVisible, type Splice, splice} from '@blocklink/core/internal'
import {
  escapeQuoted,
  isTag,
  isToml,
  type Note,
  readProse,
  scalarsOf,
  yamlString
} from '@blocklink/note/internal'
import type {Store} from '../../store.js'
import {EditError} from '../plan.js'
import {bodyShift} from '../planner.js'
import {readingOf} from '../reading.js'

/** Returns the edits that add tags to a note, with offsets in its whole text. */
export function addTags(
  store: Store,
  note: Note,
  tags: string[],
  inFrontMatter: boolean
): Splice[] {
  const {problem} = note.head
  if (inFrontMatter && problem)
    throw new EditError(
      `The front matter of "${note.path}" cannot be read, on line ${problem.line}: ${problem.cause}`
    )
  const edit = inFrontMatter ? intoFrontMatter(note, tags) : intoText(note, tags)
  const after = note.with(splice(note.text, [edit]))
  const tagsOf = (one: Note): string[] => readProse(readingOf(store, one)).tags.map(fold)
  const otherKeys = ({frontMatter}: Note): string =>
    JSON.stringify(Object.entries(frontMatter).filter(([key]) => !isTagKey(key)))
  const now = new Set(tagsOf(after))

  if (
    [...tagsOf(note), ...tags.map(fold)].every((tag) => now.has(tag)) &&
    otherKeys(after) === otherKeys(note)
  )
    return [edit]
  const spaced = tags.find((tag) => !isTag(tag))
  throw new EditError(
    inFrontMatter
      ? `The front matter of "${note.path}" is written in a way that takes no more tags`
      : spaced
        ? `"${spaced}" can be a tag only in front matter`
        : `"${note.path}" ends inside a block that is not closed, so no tag can follow it`
  )
}

function isTagKey(key: unknown): boolean {
  return /^tags?$/i.test(String(key))
}

/** Adds the tags after the last visible block, which is above any definitions and the section that `sync` wrote. */
function intoText(note: Note, tags: string[]): Splice {
  const {blocks, offsets} = note.outline
  const isSynced = note.syncedLineTest()
  const last = blocks.findLast(
    (block) => !block.parent && isVisible(block) && !isSynced?.(block.line)
  )
  const line = tags.map((tag) => `#${tag}`).join(' ')
  if (!last) {
    const at = note.head.offset
    return {
      start: at,
      end: at,
      text: `${at > 0 && note.text[at - 1] !== '\n' ? '\n' : ''}${line}\n${note.body.trim() ? '\n' : ''}`
    }
  }
  // A list's range includes the blank lines below it.
  const at =
    note.markdown.slice(0, offsets.lineEnd(last.end)).replace(/(?:\n[ \t]*)+$/, '').length +
    bodyShift(note)
  const isTagLine =
    last.kind === 'paragraph' && /^(?:#[^\s#]+\s*)+$/.test(note.outline.lines[last.end - 1] ?? '')
  const gap = /^\n.*\S/.test(note.text.slice(at, at + 200)) ? '\n' : ''
  return {start: at, end: at, text: isTagLine ? ` ${line}` : `\n\n${line}${gap}`}
}

/** Adds the tags to the front matter, in the style of its existing list. */
function intoFrontMatter(note: Note, tags: string[]): Splice {
  const {text, head} = note
  const toml = isToml(text)
  const strings = tags.map((tag) => (toml ? JSON.stringify(tag) : yamlString(tag)))
  const insert = (at: number, value: string): Splice => ({start: at, end: at, text: value})
  const asItems = (bullet: string): string => strings.map((one) => `\n${bullet}${one}`).join('')
  const entry = (key: string): string =>
    toml ? `${key} = [${strings.join(', ')}]` : `${key}:${asItems('  - ')}`
  if (head.offset === 0) return insert(0, `---\n${entry('tags')}\n---\n`)

  const last = scalarsOf(note).findLast(
    ({keys, value, isPlain}) => isTagKey(keys[0]) && !(isPlain && /^(?:null|~)$/.test(value))
  )
  if (!last) {
    const empty = /^(tags?)[ \t]*[:=][ \t]*(?:\[[ \t]*\]|null|~)?[ \t]*$/im.exec(
      text.slice(0, head.offset)
    )
    if (empty)
      return {start: empty.index, end: empty.index + empty[0].length, text: entry(empty[1] ?? '')}
    // In TOML, a key at the end may belong to a table.
    return insert(
      toml ? text.indexOf('\n') : text.lastIndexOf('\n', head.offset - 2),
      `\n${entry('tags')}`
    )
  }

  const {start, end, keys, quote, value} = last
  if (keys.length === 1) {
    const separator = value.includes(' ') && !value.includes(',') ? ' ' : ', '
    return insert(end, escapeQuoted([...(value ? [''] : []), ...tags].join(separator), quote))
  }
  const bullet = text.slice(text.lastIndexOf('\n', start) + 1, start - quote.length)
  return /^[ \t]*-[ \t]+$/.test(bullet)
    ? insert(text.indexOf('\n', end), asItems(bullet))
    : insert(end + quote.length, ['', ...strings].join(', '))
}
