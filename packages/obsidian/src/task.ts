/**
 * Parses the `[x]` that starts a list item. As in Obsidian, any character but a digit is a state.
 * `mayEnd` is true if the box needs no space after it at the end of the text.
 */
export function parseTask(
  text: string,
  mayEnd: boolean
): {status: string; end: number} | undefined {
  const [box, status = '', space] = /^\[([^\]\d])\](\s|$)/u.exec(text) ?? []
  return box && (space || mayEnd) ? {status, end: box.length} : undefined
}
