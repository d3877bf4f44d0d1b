import {parseLocalUrl} from '@blocklink/core/internal'
import {namesFor} from '@blocklink/linker/internal'
import type {Store} from './store.js'

/** Returns the file that a URL in a note resolves to, even if it is private. */
export function findUrl(store: Store, from: string, url: string): string | undefined {
  let found: string | undefined
  for (const name of namesFor(parseLocalUrl(url)?.name ?? ''))
    found ??= store.find(name, from)?.path
  return found
}
