import type {Diagnostic} from '@blocklink/core'
import {
  blockHtmlId,
  compareText,
  encodeFragment,
  encodePath,
  escapeText,
  escapeUrl,
  headingIds,
  isNotePath,
  relativePath,
  type Splice
} from '@blocklink/core/internal'
import {syncedLines, syncMarks} from '@blocklink/linker/internal'
import {linkSpans, type Note} from '@blocklink/note/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import {linkOf, linksOf} from '../graph.js'
import {publishedView} from '../published/view.js'
import type {Store} from '../store.js'
import {currentStore, type Vault} from '../vault.js'
import {bracketedLabels} from './labels.js'
import {placeOf} from './locate.js'
import type {Plan} from './plan.js'
import {Planner} from './planner.js'

export interface SyncOptions {
  /** List the notes that link to each note. Default: `true`. */
  backlinks?: boolean | undefined
  /** Write a link reference definition for each wikilink. Default: `true`. */
  definitions?: boolean | undefined
}

/**
 * Plans to update the backlinks and definitions between Blocklink's two comments in each note. `skipped` has a
 * diagnostic for each note to which they cannot be added.
 */
export function sync(vault: Vault, options: SyncOptions = {}): Plan & {skipped: Diagnostic[]} {
  const store = currentStore(vault)
  const view = publishedView(store)
  const paths = [...view.paths()].filter(isNotePath).sort(compareText)
  const sources = new Map(paths.map((path) => [path, new Set<string>()]))
  for (const path of options.backlinks === false ? [] : paths) {
    for (const {target = path} of linksOf(view, path))
      if (target !== path) sources.get(target)?.add(path)
  }

  const planner = new Planner(store)
  const skipped: Diagnostic[] = []
  // MDX has no HTML comments, Excalidraw owns a drawing's text, and a template would copy the section to new
  // notes.
  const isLeftAlone = (path: string): boolean =>
    /\.mdx$/i.test(path) || /^(?:drawing|template)$/.test(view.whyUnpublished(path) ?? '')
  for (const path of paths.filter((file) => !isLeftAlone(file))) {
    const mayName = (other: string): boolean => view.isPrivate(path) || !view.isPrivate(other)
    const items = [...(sources.get(path) ?? [])]
      .filter(mayName)
      .map((from) => `- [${labelOf(view.note(from) as Note)}](${urlOf(path, from)})`)
    const definitions =
      options.definitions === false ? [] : definitionsOf(view, view.note(path) as Note, mayName)
    const parts = [
      ...(items.length > 0 ? ['**Backlinks**', items.join('\n')] : []),
      definitions.join('\n')
    ].filter(Boolean)
    const section = parts.length > 0 ? [syncMarks.start, ...parts, syncMarks.end].join('\n\n') : ''

    const note = store.note(path) as Note
    const splices = note.refusal ? undefined : place(note, section)
    if (splices) planner.edit(note, ...splices)
    else if (section)
      skipped.push(
        note.refusal ?? {
          path,
          line: note.outline.lines.length,
          column: 1,
          code: 'unclosed-block',
          message: 'The note ends inside a block that is not closed, so nothing can follow it'
        }
      )
  }
  return {...planner.plan, skipped}
}

/** Escapes a title. An unescaped `%%` could close a comment that the note's own text seems to open. */
function labelOf({title}: Note): string {
  return escapeText(title).replace(/(?<=%)%/g, '\\%')
}

function urlOf(from: string, to: string): string {
  return escapeUrl(encodePath(relativePath(from, to)))
}

/** Returns a definition for each wikilink, with which a renderer that has no wikilinks shows `[[a]]` as a link. */
function definitionsOf(view: Store, note: Note, mayName: (path: string) => boolean): string[] {
  const {path} = note
  const outline = note.borrow()
  const {normalizeReference} = outline.md.utils
  const taken = new Set([...outline.definitions.keys(), ...bracketedLabels(outline)])
  const lines = []

  for (const {request, start, end, text} of linkSpans(outline)) {
    const link =
      request.type === 'wikilink' && request.place !== 'label'
        ? linkOf(view, path, request)
        : undefined
    if (link?.target === undefined || !mayName(link.target)) continue
    const written = outline.markdown.slice(outline.markdown.indexOf('[[', start) + 2, end - 2)
    const label = text.place === 'cell' ? written.replaceAll('\\|', '|') : written
    if (/^\^|[[\]]|%%|\\$/.test(label) || taken.has(normalizeReference(label))) continue
    taken.add(normalizeReference(label))

    const target = view.note(link.target)
    const place = placeOf(target, link.fragment)
    const id =
      typeof place === 'number'
        ? headingIds(target?.targets.headings ?? [], {})[place]
        : place && blockHtmlId(place, {})
    lines.push(
      `[${label}]: ${urlOf(path, link.target)}${id ? `#${escapeUrl(encodeFragment(id))}` : ''}`
    )
  }
  return lines
}

/** Returns the edits that replace the section, or add it at the end. Removing it restores the original text. */
function place(note: Note, section: string): Splice[] | undefined {
  const outline = note.borrow()
  const {markdown, offsets} = outline
  const found = syncedLines(outline).map((lines, index): Splice => {
    const range = {start: offsets.lineStart(lines.start), end: offsets.lineEnd(lines.end - 1)}
    if (index === 0 && section) return {...range, text: section}
    const [space = ''] =
      /\n?\n$/.exec(markdown.slice(Math.max(range.start - 2, note.head.lines), range.start)) ?? []
    return {start: range.start - space.length, end: range.end, text: ''}
  })
  if (found.length > 0 || !section) return found

  const isBare = note.body === '' && (note.text === '' || note.text.endsWith('\n'))
  const end = markdown.length - Number(note.body.endsWith('\n'))
  const splice = {start: end, end, text: (isBare ? '' : '\n\n') + section}
  const after = note.with(note.text + (isBare ? '' : '\n\n') + section)
  const inComment = publishedNote(after, undefined).diagnostics.some(
    ({code}) => code === 'unclosed-comment'
  )
  return syncedLines(after.outline).length > 0 && !inComment ? [splice] : undefined
}
