import type {Page} from '../../types.js'

/** Where a page stands in the project, so that it is served at the URL that its links use. */
export interface Place {
  file: string
  slug: string
  /** If no slug gives its URL: the file of the built site to which it is moved from `slug`. */
  moveTo?: string
}

/** Astro makes error pages of the first two, a folder of the third, and mangles the rest. */
const unroutable = /^(?:404|500)$|\.html$|[#?%\\]|(?:^|\/)\s|\s(?:\/|$)/

export function placeOf(page: Pick<Page, 'route'>): Place {
  const route = page.route.replace(/(?:^|\/)index\.html$/, '')
  if (!route) return {file: 'src/content/docs/index.md', slug: 'index'}
  const name = fileNameFor(route)
  const file = `src/content/docs/${name}.md`
  // Whoever asks for this very file wants the site's error page.
  if (route === '404.html') return {file, slug: '404'}
  if (unroutable.test(route) || route !== route.normalize()) {
    const moveTo = route.endsWith('.html') ? route : `${route}/index.html`
    return {file, slug: `blocklink/moved/${encodeURI(name).replace(/[%/]/g, '~~')}`, moveTo}
  }
  // Starlight drops one `index` from the end of a slug.
  return {file, slug: /(?:^|\/)index$/.test(route) ? `${route}/index` : route}
}

/** A name of the route's own that Starlight's loader does not skip, as it does `_x` and `.x`. */
function fileNameFor(route: string): string {
  return route.replace(
    /(?<=^|\/)_|^i(?=ndex$)|[.~#?%\\:*"<>|]/g,
    (character) => `~${character.charCodeAt(0).toString(16)}`
  )
}
