import type {Range, Splice} from '@blocklink/core/internal'
import {escapeQuoted, offsetsInQuoted, type Quoted} from '@blocklink/note/internal'

/** The name and fragment of a link, without any encoding. */
export interface Spelling {
  name: string
  fragment: string | undefined
}

/** A place where a file names another. Offsets are in the file's whole text. */
export interface Mention extends Spelling {
  /** The path of the file that contains the mention. */
  from: string
  /**
   * `url` is for a Markdown link, a definition or raw HTML. `path` is for a canvas's card, and is relative to the root.
   */
  syntax: 'wikilink' | 'url' | 'path'
  /** The range between a wikilink's brackets, or that of the URL. */
  range: Range
  /** The start offsets of the links that use this mention. */
  uses: number[]
  /** The first line of the mention, if it is a definition. */
  definition?: number
  /** Returns the splices that change the mention's name and fragment. */
  respell(spelling: Spelling): Splice[]
  /** Returns the splices that replace its links with their text. There are none for raw HTML or a card. */
  unlink(): Splice[]
}

/** Converts a mention that was found in a part of a file to one in the whole file. */
export function inWholeFile(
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

/** Converts the mentions in a quoted string's value to mentions in the whole file. */
export function fromQuotedString(mentions: Mention[], file: string, quoted: Quoted): Mention[] {
  const at = offsetsInQuoted(file, quoted)
  return mentions.map((mention) =>
    inWholeFile(mention, at, (text) => escapeQuoted(text, quoted.quote))
  )
}
