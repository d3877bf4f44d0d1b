declare module 'virtual:astro-blocklink/backlinks' {
  /** The backlinks of each page, by its `routeKey` and by its file's path in the project. */
  const pages: Map<string | undefined, Array<{url: string; title: string; path: string}>>
  export default pages
}
