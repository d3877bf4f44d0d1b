import {encodePath} from '@blocklink/core/internal'
import {hashOf} from '../../hash.js'
import {jsonFiles} from '../../json.js'
import {once} from '../../lazy.js'
import type {SiteFile} from '../../site/details.js'
import type {Site} from '../../types.js'
import type {Part} from '../../write.js'
import type {HugoLocation} from './places.js'

/** Returns the JSON files, with each `url` as it is on the Hugo site, and a `ref` beside it. */
export function dataFiles(
  site: Site,
  places: Map<string, HugoLocation>,
  folder: string,
  base: string
): SiteFile[] {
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

  function* relocated(parts: Iterable<Part>): Iterable<Part> {
    for (const part of parts) yield part.includes('"url":') ? relocate(part.toString()) : part
  }

  const placesKey = once(() => hashOf(JSON.stringify([base, [...places]])))
  return jsonFiles(folder, site).map(({path, key, content}) => ({
    path,
    key: () => key() + placesKey(),
    content: () => relocated(content())
  }))
}
