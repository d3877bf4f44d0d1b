import {statSync} from 'node:fs'
import {join} from 'node:path'
import type {SiteFile} from '../site/details.js'

const maxFileSize = 25 * 2 ** 20
const maxFiles = 20_000

/** Returns a warning for each kind of output that a hosting service refuses. `files` start at `folder`. */
export function hostingWarnings(folder: string, files: SiteFile[]): string[] {
  const named = (paths: string[]): string =>
    `"${paths[0]}"${paths.length > 1 ? ` and ${paths.length - 1} more` : ''}`
  const odd = files.map(({path}) => path).filter((path) => /[#?]/.test(path))
  const large = files
    .map(({path}) => path)
    // Pages and the parts of the search index are small, and too many to measure.
    .filter((path) => !/\.(?:html|md)$|\/search\//.test(path))
    .filter(
      (path) => (statSync(join(folder, path), {throwIfNoEntry: false})?.size ?? 0) > maxFileSize
    )
  const isData = large.some((path) =>
    /(?:^|\/)blocklink\/(?:search|backlinks|blocks)\.json$/.test(path)
  )
  return [
    odd.length > 0 &&
      `Netlify refuses a path with # or ?, as in ${named(odd)}. To deploy there, rename the file`,
    large.length > 0 &&
      `Cloudflare Pages refuses a file over 25 MiB, such as ${named(large)}${isData ? '. `--no-json` leaves out the JSON that no page loads' : ''}`,
    files.length > maxFiles &&
      `The site has ${files.length} files, and the free plan of Cloudflare Pages allows ${maxFiles}`
  ].filter((warning) => warning !== false)
}
