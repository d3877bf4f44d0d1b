/**
 * Copies a string. A substring keeps its whole parent string in memory, and a copy does not. V8 already copies short
 * substrings.
 */
export function copyOf(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString()
}
