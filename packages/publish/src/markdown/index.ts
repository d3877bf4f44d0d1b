import type {Linker} from '@blocklink/linker/internal'
import {type Note, openNote} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import type {Flavor} from '../types.js'
import {writePassage} from './passage.js'
import {Writer} from './writer.js'

/** Returns a note's body as ordinary Markdown. `pathOf` returns the path of the file that has a URL. */
export function writeMarkdown(
  linker: Linker,
  note: Note,
  flavor: Flavor,
  pathOf: (url: string) => string | undefined
): string {
  const writer = new Writer(flavor, storeOf(linker.resolver) as Store, pathOf)
  const {markdown, footnotes} = writePassage(openNote(linker, note), note.outline, writer)
  note.release()
  const body = markdown.slice(note.head.lines)
  const text = footnotes.length > 0 ? `${[body.trimEnd(), ...footnotes].join('\n\n')}\n` : body
  // A thematic break on the first line would be parsed as front matter.
  return /^(?:---|\+\+\+)/.test(text) ? `\n${text}` : text
}
