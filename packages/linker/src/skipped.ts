/** Dot files, dot folders and `node_modules` are no part of a vault. */
export function isSkipped(path: string): boolean {
  return /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path)
}
