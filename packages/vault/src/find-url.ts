import {parseLocalUrl} from '@blocklink/core/internal'
import {namesFor} from '@blocklink/linker/internal'
import type {Store} from './store.js'

/** The file that a URL in a note leads to, private or not. */
export function findUrl(store: Store, from: string, url: string): string | undefined {
  let found: string | undefined
  for (const name of namesFor(parseLocalUrl(url)?.name ?? ''))
    found ??= store.find(name, from)?.path
  return found
}
