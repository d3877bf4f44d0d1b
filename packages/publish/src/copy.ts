/** A part of a string keeps the whole of it in memory, and a copy does not. V8 copies a short part by itself. */
export function copyOf(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString()
}
