import type {Point} from '@blocklink/core'
import {
  compareText,
  decodeUrl,
  fileNameOf,
  fold,
  isNotePath,
  relativePath,
  slugSegment
} from '@blocklink/core/internal'
import {isTag, type Note, withoutCode} from '@blocklink/note/internal'
import {complete} from '../complete.js'
import {freshId} from '../edit/ids.js'
import {findUrl} from '../find-url.js'
import {nameFor} from '../shortest-name.js'
import {hasWords, wordsOf} from './finder.js'
import {labelFor, type Passage, passagesOf, previewOf, shortened} from './passages.js'
import type {Session} from './session.js'
import {offsetOf, offsetsOf, type Span, spanOf} from './spans.js'

export interface Choice {
  type: 'note' | 'alias' | 'attachment' | 'heading' | 'block' | 'tag'
  label: string
  /** The text that replaces what has been typed. */
  text: string
  detail: string
  /** A preview of the target, as Markdown. */
  passage?: string
  /** The id that must be added to a block for the link to work. */
  anchor?: {path: string; line: number; id: string}
}

export interface Choices {
  span: Span
  /** The part of the span before the cursor. */
  typed: string
  /** The completions, with the best first. Typing more may find others. */
  choices: Choice[]
}

const maxChoices = 40
/** How many files are compared for their names, and how many are parsed for their blocks. */
const [maxNames, maxParsed] = [120, 12]

/** Returns the completions for the link or tag that ends at a point. */
export function choicesAt(session: Session, note: Note, point: Point): Choices | undefined {
  const offset = offsetOf(note, point)
  const offsets = offsetsOf(note)
  const before = note.text.slice(offsets.lineStart(point.line), offset)
  const after = note.text.slice(offset, offsets.lineEnd(point.line))
  const [, link] = /\[\[((?:[^[\]|]|\[[^[\]]*\])*)$/.exec(before) ?? []
  // An address with a scheme leads out of the vault.
  const [, url] = /\]\((?![a-z]+:)(<[^<>]*|[^\s()]*)$/i.exec(link === undefined ? before : '') ?? []
  const tag = (link ?? url) === undefined ? typedTag(note, before, offset) : undefined
  const opener = before.length - (link ?? url ?? tag ?? '').length - 1
  if ((link ?? url ?? tag) === undefined || isCode(note, point, before + after, opener))
    return undefined
  session.catchUp()

  const result = (typed: string, rest: string, choices: Choice[]): Choices => ({
    span: spanOf(note, {start: offset - typed.length, end: offset + rest.length}),
    typed,
    choices: choices.slice(0, maxChoices)
  })
  if (url !== undefined) {
    const typed = url.slice(Math.max(url.lastIndexOf('#') + 1, Number(url[0] === '<')))
    const [rest = ''] = /^[^\s()<>#]*(?=[)>#])/.exec(after) ?? []
    return result(typed, rest, destinations(session, url, note.path, point.line))
  }
  if (link === undefined) return result(tag ?? '', '', tags(session, tag ?? '', note.path))

  const hash = link.startsWith('^^') ? -1 : link.lastIndexOf('#')
  const [, rest] = /^([^[\]#|]*?)(?:\]\]|#|\\?\|)/.exec(after) ?? []
  const choices = link.startsWith('^^')
    ? blocksAnywhere(session, wordsOf(link.slice(2)), note.path, point.line)
    : hash < 0
      ? files(session, link.trim(), note.path)
      : inNote(session, link, note.path, point.line)
  // Many editors have already inserted the closing brackets.
  if (rest === undefined) for (const choice of choices) choice.text += ']]'
  return result(link.slice(hash + 1), rest ?? '', choices)
}

/** Returns the typed part of a tag, after a `#` or under `tags` in front matter. */
function typedTag(note: Note, before: string, offset: number): string | undefined {
  const inHead = offset < note.head.offset
  const key = inHead
    ? note.text
        .slice(0, offset)
        .match(/^[^\s#-][^:=\n]*(?=[:=])/gm)
        ?.at(-1)
    : ''
  if (inHead && !/^tags?\s*$/i.test(key ?? '')) return undefined
  // A lone `#` at the start of a line begins a heading.
  const [, typed] =
    (inHead ? /[\s[,"'#]([^\s[,"'#]*)$/ : /(?:(?<=\S\s+)#|(?<=^\s*)#(?=.))(\S*)$/).exec(before) ??
    []
  return typed !== undefined && isTag(`a${typed}a`) ? typed : undefined
}

function isCode(note: Note, {line}: Point, text: string, column: number): boolean {
  if (line <= note.head.lines) return false
  const {outline} = note
  return (
    outline.blockAt(line)?.kind === 'code' || withoutCode(text, outline)[column] !== text[column]
  )
}

function tags({finder}: Session, typed: string, from: string): Choice[] {
  const wanted = fold(typed)
  const found = [...finder.tags]
    // The partly typed tag already counts as a tag of this note.
    .filter(
      ([key, {paths}]) =>
        key.includes(wanted) && !(key === wanted && paths.size === 1 && paths.has(from))
    )
    .map(([key, {tag, paths}]) => ({tag, count: paths.size, isStart: key.startsWith(wanted)}))
    .sort((left, right) => Number(right.isStart) - Number(left.isStart) || right.count - left.count)
  return found.slice(0, maxChoices).map(({tag, count}) => ({
    type: 'tag',
    label: tag,
    text: tag,
    detail: `${count} ${count === 1 ? 'note' : 'notes'}`
  }))
}

function files(session: Session, typed: string, from: string): Choice[] {
  const {view, finder} = session
  const words = wordsOf(typed)
  const found: Array<{path: string; name: string; isAlias: boolean}> = []
  const seen = new Set<string>()
  function consider(path: string): void {
    if (seen.has(path)) return
    seen.add(path)
    const note = view.note(path)
    if (hasWords(path, words) || (note && hasWords(note.title, words)))
      found.push({path, name: fileNameOf(path), isAlias: false})
    for (const name of note?.aliases ?? [])
      if (hasWords(name, words) && view.find(name, from)?.path === path)
        found.push({path, name, isAlias: true})
  }
  // Among many candidates, the one with exactly this name might not be reached.
  const exact = typed && session.isIndexed ? view.find(typed, from) : undefined
  if (exact) consider(exact.path)
  for (const path of finder.named(words)) {
    if (found.length >= maxNames) break
    consider(path)
  }

  const rank = ({path, name}: (typeof found)[number]): number =>
    2 * Number(!fold(name).startsWith(fold(typed))) + Number(!isNotePath(path))
  found.sort(
    (left, right) =>
      rank(left) - rank(right) ||
      left.name.length - right.name.length ||
      compareText(left.path, right.path)
  )
  return found.slice(0, maxChoices).flatMap(({path, name, isAlias}): Choice | [] => {
    const text = isAlias ? name : nameFor(view, path, from, typed.split('/').length)
    if (text === undefined) return []
    const type = isAlias ? 'alias' : isNotePath(path) ? 'note' : 'attachment'
    return {
      type,
      label: text,
      text,
      detail: detailOf(session, path),
      passage: previewOf(session, {path, place: undefined})
    }
  })
}

/** Returns the ways to finish a Markdown link's destination: a relative path, or after a `#` a heading or block. */
function destinations(session: Session, url: string, from: string, line: number): Choice[] {
  const typed = decodeUrl(url.replace(/^</, ''))
  const encode = (path: string): string =>
    path.replace(
      url[0] === '<' ? /[%?#<>]/g : /[ %?#()<>]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`
    )
  if (url.includes('#')) {
    const [name = '', fragment] = typed.split('#')
    const path = name && findUrl(session.view, from, encode(name))
    return (
      path === undefined ? [] : inNote(session, `${path && `/${path}`}#${fragment}`, from, line)
    ).map((choice) =>
      choice.type === 'heading' ? {...choice, text: slugSegment(choice.text)} : choice
    )
  }
  return files(session, typed.replace(/^(?:\.{0,2}\/)+/, ''), from).flatMap(
    (choice): Choice | [] => {
      const path = choice.type === 'alias' ? undefined : session.view.find(choice.text, from)?.path
      if (path === undefined) return []
      const label = relativePath(from, path).replace(typed.startsWith('./') ? /^$/ : /^\.\//, '')
      return {...choice, label, text: encode(label)}
    }
  )
}

function detailOf({view}: Session, path: string): string {
  return view.isPrivate(path) ? `${path} (private)` : path
}

/** Returns the headings and named blocks after `note#`, or all blocks after `note#^`. */
function inNote(session: Session, link: string, from: string, line: number): Choice[] {
  const {view} = session
  const name = link.slice(0, link.indexOf('#')).trim()
  const note = view.note(name ? (view.find(name, from)?.path ?? '') : from)
  if (!note) return []
  const {path} = note
  const typed = link.slice(link.lastIndexOf('#') + 1)
  const words = wordsOf(typed.replace(/^\^/, ''))
  const blocks = matching(note, words, path === from ? line : 0)
    .filter(({id}) => id !== undefined || typed.startsWith('^'))
    .slice(0, maxChoices)
    .map((passage) => blockChoice(session, path, passage, ''))
  if (typed.startsWith('^')) return blocks

  const headings = complete(view, link, from)
    .slice(0, maxChoices)
    .map(({value}): Choice => {
      const text = value.slice(link.length - typed.length)
      const place = note.targets.headingIndex.find(value.slice(link.indexOf('#') + 1))
      return {
        type: 'heading',
        label: text,
        text,
        detail: detailOf(session, path),
        passage: previewOf(session, {path, place})
      }
    })
  return [...headings, ...blocks]
}

function blocksAnywhere(session: Session, words: string[], from: string, line: number): Choice[] {
  const choices: Choice[] = []
  let parsed = 0
  for (const note of session.finder.holding(words)) {
    if (choices.length >= maxChoices || parsed >= maxParsed) break
    const name = note.body.split('\n\n').some((part) => hasWords(part, words))
      ? nameFor(session.view, note.path, from)
      : undefined
    if (name === undefined) continue
    parsed++
    for (const passage of matching(note, words, note.path === from ? line : 0).slice(
      0,
      maxChoices - choices.length
    ))
      choices.push(blockChoice(session, note.path, passage, `${name}#`))
  }
  return choices
}

/**
 * Returns a note's passages that contain some words, starting with those that have an id. The passage that is being
 * edited is left out.
 */
function matching(note: Note, words: string[], typedLine: number): Passage[] {
  const passages = passagesOf(note)
  const own = passages.findLast(({line}) => line <= typedLine)
  return passages
    .filter((passage) => passage !== own && hasWords(`${passage.id ?? ''} ${passage.text}`, words))
    .sort((left, right) => Number(!left.id) - Number(!right.id))
}

function blockChoice(
  session: Session,
  path: string,
  {id, line, text}: Passage,
  start: string
): Choice {
  const {store} = session
  const wanted = id ?? freshId(store, store.note(path) as Note, line)
  return {
    type: 'block',
    label: id ? `^${id} ${labelFor(text)}` : labelFor(text),
    text: `${start}^${wanted}`,
    detail: `${detailOf(session, path)}:${line}`,
    passage: shortened(text),
    ...(id === undefined && {anchor: {path, line, id: wanted}})
  }
}
