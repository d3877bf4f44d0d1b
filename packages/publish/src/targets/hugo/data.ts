import {encodePath} from '@blocklink/core/internal'
import type {OutputFile, Site} from '../../types.js'
import type {Place} from './places.js'

/** The JSON files, with each `url` as it is on the Hugo site, and a `ref` beside it. */
export function dataFiles(
  site: Site,
  places: Map<string, Place>,
  folder: string,
  base: string
): OutputFile[] {
  const byUrl = new Map(
    [...site.pages, ...site.attachments].map(({url, path}) => [url, places.get(path)])
  )

  // A quote inside a JSON string is escaped, and one inside a URL is encoded.
  const relocate = (json: string): string =>
    json.replace(/(?<=[{,])"url":"([^"#]*)([^"]*)"/g, (field, url: string, fragment: string) => {
      const place = byUrl.get(url)
      if (!place) return field
      const fields = {url: base + encodePath(place.route) + fragment, ref: place.ref + fragment}
      return JSON.stringify(fields).slice(1, -1)
    })

  function* relocated(records: Iterable<string>): Iterable<string> {
    for (const record of records) yield relocate(record)
  }

  return site.json(folder).map(({path, content}) => ({
    path,
    content: () => relocated((content as () => Iterable<string>)())
  }))
}
