// A canvas is published as JSON, which must contain no comments and no paths of private files.
import type {Diagnostic} from '@blocklink/core'
import {ensure, isNotePath, splice} from '@blocklink/core/internal'
import type {NoteText} from '@blocklink/linker/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import {noteOfString} from '../edit/mentions/index.js'
import {mentionsInMarkdown} from '../edit/mentions/markdown.js'
import {follow} from '../edit/mentions/spelling.js'
import {isCanvas} from '../file-kinds.js'
import type {Store} from '../store.js'

type Card = Record<string, unknown>

interface Parsed {
  /** The canvas as JSON, without comments. */
  json: string
  isAsWritten: boolean
  diagnostics: Diagnostic[]
}

const parsedCanvases = new WeakMap<NoteText, Parsed>()

/** Returns the problems that publishing finds in a file, if it is a canvas. */
export function checkCanvas(store: Store, path: string): Diagnostic[] {
  return parse(store, path)?.diagnostics ?? []
}

/** Returns the data of a canvas, without comments. It still has the paths of private files. */
export function readCanvas(store: Store, path: string): unknown {
  return JSON.parse(parse(store, path)?.json ?? '{}')
}

/** Returns the published file that a card's path names, if it names one. */
export function canvasFile(
  store: Store,
  canvas: string,
  file: string
): {path: string | undefined; isPrivate: boolean} {
  const files = filesNamed(store, canvas, file)
  const isPrivate = files.some((path) => store.isPrivate(path))
  const prefix = store.options.querySettings?.obsidian?.prefix ?? ''
  return {
    path: isPrivate ? undefined : (files.find((path) => prefix + path === file) ?? files[0]),
    isPrivate
  }
}

/**
 * Returns the text to publish in place of a canvas, or undefined for any other attachment, which is copied as it is.
 * Private and missing files are treated alike.
 */
export function publishedCanvas(
  store: Store,
  path: string,
  isPublished: (path: string) => boolean = (other) => !store.isPrivate(other)
): string | undefined {
  const parsed = parse(store, path)
  if (!parsed) return undefined
  const isShown = (file: unknown): boolean => {
    const files = filesNamed(store, path, String(file))
    return files.length > 0 && files.every(isPublished)
  }

  function publishedCard(card: Card): Card {
    const {id, x, y, width, height, color, text, file, background} = card
    // An empty card keeps the layout and the edges.
    if (file !== undefined && !isShown(file))
      return {id, type: 'text', text: '', x, y, width, height, color}
    if (background !== undefined && !isShown(background)) return {...card, background: undefined}
    return typeof text === 'string'
      ? {...card, text: unlinked(store, path, text, isPublished)}
      : card
  }

  const canvas = JSON.parse(parsed.json)
  if (Array.isArray(canvas?.nodes))
    canvas.nodes = canvas.nodes.map((card: Card | null) => card && publishedCard(card))
  const isAsWritten = parsed.isAsWritten && JSON.stringify(canvas) === parsed.json
  return isAsWritten ? undefined : JSON.stringify(canvas, undefined, '\t')
}

function parse(store: Store, path: string): Parsed | undefined {
  const written = isCanvas(path) ? store.textOf(path) : undefined
  if (!written) return undefined
  return ensure(parsedCanvases, written, () => withoutComments(store, path, written))
}

/** Plugins add keys of their own to a canvas, so comments are removed from every string. */
function withoutComments(store: Store, path: string, {text, refusal}: NoteText): Parsed {
  const start = {path, line: 1, column: 1}
  const diagnostics: Diagnostic[] = []
  let isAsWritten = true
  function revive(_: string, value: unknown): unknown {
    if (typeof value !== 'string' || !value.includes('%%')) return value
    const note = publishedNote(noteOfString(store, path, value), store.options.dialect)
    const problems = note.diagnostics.filter(({code}) => code.includes('comment'))
    diagnostics.push(...problems.map((problem) => ({...problem, ...start})))
    isAsWritten &&= note.text.slice(1) === value
    return note.text.slice(1)
  }

  try {
    if (refusal) throw new Error(refusal.message)
    // Obsidian makes a new canvas as an empty file.
    const json = JSON.stringify(JSON.parse(text.trim() || '{}', revive))
    return {json, isAsWritten, diagnostics}
  } catch {
    const message = `${refusal?.message ?? 'The canvas is not JSON'}, so it is published empty`
    const code = refusal?.code ?? 'unreadable-file'
    return {
      json: '{"nodes":[],"edges":[]}',
      isAsWritten: false,
      diagnostics: [{...start, code, message}]
    }
  }
}

/**
 * Returns the files that a card's path may mean. The path starts at Obsidian's root, which may be any folder above the
 * canvas.
 */
function filesNamed(store: Store, canvas: string, file: string): string[] {
  const folders = (store.diskSource?.fileOf(canvas) ?? `/${canvas}`).split(/[/\\]/).slice(0, -1)
  return folders.flatMap((_, index) => {
    const path = store.locate([...folders.slice(0, index + 1), file].join('/'))
    return (path && store.find(`/${path}`, '')?.path) || []
  })
}

/** Returns a card's Markdown in which each link to an unpublished file is replaced by its text, as in a note. */
function unlinked(
  store: Store,
  canvas: string,
  markdown: string,
  isPublished: (path: string) => boolean
): string {
  if (!markdown.includes('[')) return markdown
  const note = noteOfString(store, canvas, markdown)
  const splices = mentionsInMarkdown(store, note).flatMap((mention) => {
    const match = follow(store, mention, mention.name, canvas)
    const isHidden = match
      ? !isPublished(match.path)
      : mention.syntax === 'wikilink' || isNotePath(mention.name)
    return isHidden ? mention.unlink() : []
  })
  return splices.length > 0 ? splice(note.text, splices).slice(1) : markdown
}
