/** Returns the same text for all spellings of a page's path, whatever `build.format` and `trailingSlash` are. */
export function routeKey(pathname: string): string {
  const path = pathname.replace(/(?:\/index)?\.html$|\/$/, '')
  try {
    return `${decodeURIComponent(path)}/`
  } catch {
    return `${path}/`
  }
}
