import {compareText, fold, headingTitle, isNotePath} from '@blocklink/core/internal'
import {namedBlocks, readProse} from '@blocklink/note/internal'
import {nameFor} from './shortest-name.js'
import type {Store} from './store.js'

/** A completion for a partly typed reference. */
export interface Completion {
  type: 'note' | 'attachment' | 'heading' | 'block'
  /** The whole reference, to write between `[[` and `]]`. */
  value: string
  /** The path of the file that the reference leads to. */
  path: string
  /** The text of the block, if the reference names one. */
  text?: string
}

export function complete(store: Store, typed: string, from: string): Completion[] {
  const text = typed.replace(/^!?\[\[/, '')
  const hash = text.indexOf('#')
  if (hash < 0) return best(files(store, fold(text.trim()), from), text)

  const name = text.slice(0, hash).trim()
  const note = store.note(name ? (store.find(name, from)?.path ?? '') : from)
  if (!note) return []
  const {path} = note
  const start = text.slice(0, text.lastIndexOf('#') + 1)
  const fragment = text.slice(start.length)
  if (fragment.startsWith('^')) {
    const blocks = namedBlocks(note, readProse(note).prose)
    return best(
      blocks.map(({id, text}) => [id, {type: 'block', value: `${start}^${id}`, path, text}]),
      fragment.slice(1)
    )
  }
  const titles = new Set(note.outline.headings.map(({text}) => headingInLink(text)))
  const headings = [...titles].filter(
    (title) => note.outline.headingIndex.find(start.slice(hash + 1) + title) !== undefined
  )
  return best(
    headings.map((title) => [title, {type: 'heading', value: start + title, path}]),
    fragment
  )
}

/** Returns a heading's text with a space for each character that a wikilink cannot contain, as Obsidian writes it. */
export function headingInLink(text: string): string {
  return headingTitle(text)
    .replace(/[[\]#|^\s]+/g, ' ')
    .trim()
}

function files(store: Store, typed: string, from: string): Array<[string, Completion]> {
  return [...store.paths()].sort(compareText).flatMap((path) => {
    const type = isNotePath(path) ? 'note' : 'attachment'
    const name = fold(path).includes(typed)
      ? nameFor(store, path, from, typed.split('/').length)
      : undefined
    const aliases =
      store.note(path)?.aliases.filter((alias) => store.find(alias, from)?.path === path) ?? []
    return [...(name ? [name] : []), ...aliases].map((value): [string, Completion] => [
      value,
      {type, value, path}
    ])
  })
}

/** Returns the candidates that start with the typed text, followed by those that contain it. */
function best(candidates: Array<[key: string, Completion]>, typed: string): Completion[] {
  const wanted = fold(typed.trim())
  const at = (test: (index: number) => boolean): Completion[] =>
    candidates
      .filter(([key]) => test(fold(key).indexOf(wanted)))
      .map(([, completion]) => completion)
  return [...at((index) => index === 0), ...at((index) => index > 0)]
}
