import {scanWikilink, withoutNoteExtension} from '@blocklink/core/internal'
import {isOnly} from '@blocklink/linker/internal'
import type {Store} from './store.js'

/**
 * Returns the shortest name that resolves unambiguously from a note to a file, and that has at least `segments`
 * segments of its path. Returns undefined for a path that a wikilink cannot contain.
 */
export function nameFor(
  store: Store,
  path: string,
  from: string,
  segments = 1,
  extension = false
): string | undefined {
  const leads = (name: string, start: string): boolean => {
    return isOnly(store.find(name, start), path)
  }
  for (const spelled of extension ? [path] : [withoutNoteExtension(path), path]) {
    const parts = spelled.split('/')
    for (let count = Math.min(segments, parts.length); count <= parts.length; count++) {
      const name = parts.slice(-count).join('/')
      // Other tools do not prefer the nearest folder, so the name must resolve from the root too.
      if (
        scanWikilink(`[[${name}]]`, 0)?.reference.name === name &&
        leads(name, from) &&
        leads(name, '')
      )
        return name
    }
  }
  return undefined
}
