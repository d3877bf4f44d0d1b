import type {Page} from '../../types.js'

/** Where a page is put in the project, so that it is served at the URL that its links use. */
export interface StarlightLocation {
  file: string
  slug: string
  /** If no slug gives the page's URL, this is the file of the built site to which it is moved from `slug`. */
  moveTo?: string
}

/** Astro turns the first two into error pages and the third into a folder, and mangles the rest. */
const unroutable = /^(?:404|500)$|\.html$|[#?%\\]|(?:^|\/)\s|\s(?:\/|$)/

export function placeOf(page: Pick<Page, 'route'>): StarlightLocation {
  const route = page.route.replace(/(?:^|\/)index\.html$/, '')
  if (!route) return {file: 'src/content/docs/index.md', slug: 'index'}
  const name = fileNameFor(route)
  const file = `src/content/docs/${name}.md`
  // A note that asks for exactly this file is meant to be the site's error page.
  if (route === '404.html') return {file, slug: '404'}
  if (unroutable.test(route) || route !== route.normalize()) {
    const moveTo = route.endsWith('.html') ? route : `${route}/index.html`
    return {file, slug: `blocklink/moved/${encodeURI(name).replace(/[%/]/g, '~~')}`, moveTo}
  }
  // Starlight drops one `index` from the end of a slug.
  return {file, slug: /(?:^|\/)index$/.test(route) ? `${route}/index` : route}
}

/** Returns a unique file name for a route that Starlight's loader does not skip, as it skips `_x` and `.x`. */
function fileNameFor(route: string): string {
  return route.replace(
    /(?<=^|\/)_|^i(?=ndex$)|[.~#?%\\:*"<>|]/g,
    (character) => `~${character.charCodeAt(0).toString(16)}`
  )
}
