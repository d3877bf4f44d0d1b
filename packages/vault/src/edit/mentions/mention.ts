import type {Range, Splice} from '@blocklink/core/internal'
import {escapeQuoted, offsetsInQuoted, type Quoted} from '@blocklink/note/internal'

/** Decoded. */
export interface Spelling {
  name: string
  fragment: string | undefined
}

/** A place where a file spells another's name. Offsets are in the file's whole text. */
export interface Mention extends Spelling {
  /** The file that holds it. */
  from: string
  /** `url`: in a Markdown link, a definition or raw HTML. `path`: a canvas's, from the root. */
  syntax: 'wikilink' | 'url' | 'path'
  /** What stands between a wikilink's brackets, or the URL. */
  range: Range
  /** Where the links that it serves start. */
  uses: number[]
  /** The line on which it starts, if it is a definition. */
  definition?: number
  /** The splices that give it another spelling. */
  respell(spelling: Spelling): Splice[]
  /** The splices that leave just the text of its links. There are none for raw HTML or a card. */
  unlink(): Splice[]
}

/** A mention that was found in a part of a file, as one of the whole file. */
export function lift(
  mention: Mention,
  at: (offset: number) => number,
  write: (text: string) => string = (text) => text
): Mention {
  const moved = (splices: Splice[]): Splice[] =>
    splices.map(({start, end, text}) => ({start: at(start), end: at(end), text: write(text)}))
  return {
    ...mention,
    range: {start: at(mention.range.start), end: at(mention.range.end)},
    uses: mention.uses.map(at),
    respell: (spelling) => moved(mention.respell(spelling)),
    unlink: () => moved(mention.unlink())
  }
}

/** The same for the mentions in the value of a string. */
export function liftFromQuoted(mentions: Mention[], file: string, quoted: Quoted): Mention[] {
  const at = offsetsInQuoted(file, quoted)
  return mentions.map((mention) => lift(mention, at, (text) => escapeQuoted(text, quoted.quote)))
}
