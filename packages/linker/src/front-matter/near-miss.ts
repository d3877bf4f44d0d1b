// Hosts ignore front matter that is slightly malformed, but its author relies on it to hide the note.

/** Matches white space, zero-width characters and comments. */
const unseen = /(?:[\s\u200B-\u200D\u2060]|<!--[\s\S]*?-->|%%[\s\S]*?%%)*/y
const commentOpening = /\s*(?:<!--|%%)\s*/y
/** Two or more hyphens or plus signs, or the dashes that an editor makes of them. */
const fenceLike = /[-+]{2}|-?[–—]/y
const privateFlag =
  /(?:^|[{,]|[-+]{2})[^\S\n]*["']?(?:(?:dg-)?publish(?:ed)?["']?\s*[:=]\s*["']?(?:false|no|off|0)|(?:draft|private)["']?\s*[:=]\s*["']?(?:true|yes|on|1))(?![\p{L}\p{N}])/imu

/**
 * Returns the offset of text that looks like front matter and has a private flag. The text must be
 * the first thing from `start` on, or be inside a comment that is.
 */
export function findNearMiss(text: string, start: number): number | undefined {
  return [unseen, commentOpening]
    .map((pattern) => endOf(pattern, text, start))
    .find(
      (offset) =>
        offset !== undefined && endOf(fenceLike, text, offset) && blockHasPrivateFlag(text, offset)
    )
}

/** Returns true if there is a private flag between the fence at `start` and the next valid fence. */
export function blockHasPrivateFlag(text: string, start: number): boolean {
  const closing = text[start] === '+' ? /\n\+\+\+[ \t]*$/gm : /\n---[ \t]*$/gm
  closing.lastIndex = start
  return hasPrivateFlag(text.slice(start, closing.exec(text)?.index))
}

/** Returns true if a private flag is written anywhere in a text. */
export function hasPrivateFlag(text: string): boolean {
  return privateFlag.test(text)
}

/**
 * Returns the offset of a merge conflict that starts no later than the body does, if the note has a private
 * flag. Either side of such a conflict may be the note's front matter.
 */
export function findConflict(text: string, bodyStart: number): number | undefined {
  const offset = text.slice(0, (endOf(unseen, text, bodyStart) ?? 0) + 7).search(/^<{7}/m)
  return offset >= 0 && hasPrivateFlag(text) ? offset : undefined
}

/** The end of a line that is just a private flag, or such a Dataview field. To search for the colon is fastest. */
const flagLine =
  /: *(?:false(?<=^(?:dg-)?publish(?:ed)?::? *false)|true(?<=^(?:draft|private)::? *true)) *$/gim

/**
 * Returns the offset of a private flag in a note's body, above any code fence: a Dataview field, or a line
 * of front matter that is misplaced, as below the title. A line of `---` ends such a block.
 */
export function findFlagInBody(text: string, bodyStart: number): number | undefined {
  flagLine.lastIndex = bodyStart
  const match = flagLine.exec(text)
  if (!match || /```|~~~/.test(text.slice(bodyStart, match.index))) return undefined
  const isMeant =
    text[match.index - 1] === ':' || endOf(/(?:\n.+)*?\n---/y, text, flagLine.lastIndex)
  return isMeant ? text.lastIndexOf('\n', match.index) + 1 : undefined
}

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}
