// The entry `next-blocklink/pages`, for a site's routes. Next bundles it with the site.
import {readFileSync} from 'node:fs'
import {pageListIn, preparedVariable} from './page-list.js'

/** A published note. */
export interface NotePage {
  /** The note's path from `root`, with `/`. */
  path: string
  /** The note's URL, with Next's `basePath`. */
  url: string
  /** The decoded segments of the URL below `base`, as the parameter of a `[[...slug]]` route. */
  slug: string[]
  title: string
}

/** Returns the notes that `withBlocklink` publishes. Call it in a build or in the dev server. */
export function getPages(): NotePage[] {
  const file = pageListIn(process.env[preparedVariable] ?? '.')
  return JSON.parse(readFileSync(/* turbopackIgnore: true */ file, 'utf8')).pages
}

/** Returns the published note for the parameter of a `[[...slug]]` route, which Next passes percent-encoded. */
export function getPage(slug: string[] = []): NotePage | undefined {
  const keyOf = (segments: string[]): string => segments.map(encodeURIComponent).join('/')
  return getPages().find((page) => [keyOf(slug), slug.join('/')].includes(keyOf(page.slug)))
}
