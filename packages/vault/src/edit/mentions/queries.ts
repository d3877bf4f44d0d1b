// Finds the names of files and folders in Dataview's queries and in bases. `@blocklink/publish` has the parsers for
// those languages, but their tokens are enough to find a name.
import {isNotePath, type Range, withoutNoteExtension} from '@blocklink/core/internal'
import {
  inlineRanges,
  mayHoldFence,
  type Note,
  offsetsIn,
  scalarsInYaml
} from '@blocklink/note/internal'
import type {Store} from '../../store.js'
import {wikilinkMention} from './markdown.js'
import {fromQuotedString, inWholeFile, type Mention} from './mention.js'

/** Matches a comment, a string, a link, or a word that starts a clause. */
const dataviewToken =
  /\/\/.*|"(?:[^"\\]|\\.)*"|\[\[[^[\]\n]+\]\]|(?<![\w.-])(?:from|where|sort|group|flatten|limit)(?![\w(-])/gi
const baseToken = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g
/** These match the text before a string that is a file's name or a path. */
const beforeName = /(?<!\w)(?:link|file|image|hasLink|linksTo)\(\s*$/
const beforePath = /(?:\binFolder\(|\bfile\.(?:folder|path)\s*(?:[=!]?=|\.startsWith\())\s*$/

/** Returns the mentions in a note's queries, with offsets in its `markdown`. */
export function mentionsInQueries(store: Store, note: Note): Mention[] {
  const {text, path} = note
  if (!mayHoldFence(text, 'dataview') && !mayHoldFence(text, 'base') && !/` ?=/.test(text))
    return []
  const outline = note.borrow()
  const {lines, offsets} = outline
  const inBlocks = outline.blocks.flatMap(({open, line}) => {
    const language = open.type === 'fence' && open.info.trim()
    if (language !== 'dataview' && language !== 'base') return []
    const source = open.content
    // Each line of the source ends a line of the note, after the marks of any quotes and lists.
    const at = (offset: number): number => {
      const own = line + source.slice(0, offset).split('\n').length
      const rest = source.slice(offset).split('\n', 1)[0] ?? ''
      return offsets.lineStart(own) + (lines[own - 1]?.length ?? 0) - rest.length
    }
    const found =
      language === 'base' ? mentionsInBase(store, path, source) : inDataview(store, path, source)
    return found.map((mention) => inWholeFile(mention, at))
  })
  const inline = outline.texts.flatMap((one) => {
    const {content} = one.inline
    const ranges = /` ?=/.test(content) ? inlineRanges(content, outline.md, outline.env) : []
    return ranges.flatMap(({kind, start, end}) => {
      const source = content.slice(start, end)
      if (kind !== 'code' || !/^`+ ?=(?![=>])/.test(source)) return []
      const at = offsetsIn(outline, one)
      return inDataview(store, path, source).map((mention) =>
        inWholeFile(mention, (offset) => at(start + offset))
      )
    })
  })
  return [...inBlocks, ...inline]
}

export function mentionsInBase(store: Store, from: string, yaml: string): Mention[] {
  return scalarsInYaml(yaml).flatMap((scalar) => {
    const {value, keys} = scalar
    if (!keys.includes('filters') && keys[0] !== 'formulas') return []
    const found = [...value.matchAll(baseToken)].flatMap(
      ({0: token, index}) =>
        inString(store, from, value, {start: index, end: index + token.length}, false) ?? []
    )
    return fromQuotedString(found, yaml, scalar)
  })
}

function inDataview(store: Store, from: string, source: string): Mention[] {
  let isSource = false
  return [...source.matchAll(dataviewToken)].flatMap(({0: token, index}) => {
    const range = {start: index, end: index + token.length}
    if (token[0] === '"') return inString(store, from, source, range, isSource) ?? []
    if (token[0] === '[') return kept(wikilinkMention({from, markdown: source}, range)) ?? []
    if (token[0] !== '/') isSource = token.toLowerCase() === 'from'
    return []
  })
}

/** A query would be invalid without its link, so deleting the file does not change it. */
function kept(mention: Mention | undefined): Mention | undefined {
  return mention?.name ? {...mention, unlink: () => []} : undefined
}

/** Returns the mention in a string, whose range includes its quotes. */
function inString(
  store: Store,
  from: string,
  source: string,
  quoted: Range,
  isSource: boolean
): Mention | undefined {
  const range = {start: quoted.start + 1, end: quoted.end - 1}
  const value = source.slice(range.start, range.end)
  const before = source.slice(Math.max(quoted.start - 40, 0), quoted.start)
  const escaped = (text: string): string => text.replaceAll(source.charAt(quoted.start), '\\$&')
  if (value.includes('\\')) return undefined
  if (beforeName.test(before) && !/^https?:/.test(value)) {
    const markdown = value.startsWith('[[') ? value : `[[${value}]]`
    const mention = kept(wikilinkMention({from, markdown}, {start: 0, end: markdown.length}))
    return (
      mention &&
      inWholeFile(mention, (offset) => range.start + offset - (markdown === value ? 0 : 2), escaped)
    )
  }

  const prefix =
    isSource || beforePath.test(before)
      ? (store.diskSource?.settings().obsidian?.prefix ?? '')
      : undefined
  if (prefix === undefined || !value.startsWith(prefix)) return undefined
  const path = value.slice(prefix.length).replace(/\/$/, '')
  // A source may name a note without its extension, but a folder of that name wins.
  const isNote =
    isSource &&
    !isNotePath(path) &&
    store.has(`${path}.md`) &&
    ![...store.paths()].some((one) => one.startsWith(`${path}/`))
  const start = range.start + prefix.length
  return {
    from,
    syntax: 'path',
    name: isNote ? `${path}.md` : path,
    fragment: undefined,
    range,
    uses: [range.start],
    respell: ({name}) => [
      {start, end: start + path.length, text: escaped(isNote ? withoutNoteExtension(name) : name)}
    ],
    unlink: () => []
  }
}
