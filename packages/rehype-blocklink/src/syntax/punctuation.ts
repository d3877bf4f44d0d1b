// Hugo and others make quotes and dashes typographic before this plugin sees the text.
import {type LinkRequest, type Task, wait} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'

const typed: Record<string, string> = {
  '–': '--',
  '—': '---',
  '…': '...',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '«': '<<',
  '»': '>>'
}

/** Text as it was typed, if an engine has changed it. */
export function asTyped(text: string): string {
  return text.replace(/[–—…‘’“”«»]/g, (character) => typed[character] ?? character)
}

/** Restore block ids, and those names that lead nowhere as they stand but somewhere as typed. */
export function* restorePunctuation(requests: LinkRequest[], {page, path}: Passage): Task<void> {
  for (const request of requests) {
    if (request.type !== 'wikilink') continue
    const {name, fragment} = request.reference
    if (fragment?.startsWith('^')) {
      request.reference = {...request.reference, fragment: asTyped(fragment)}
    }
    const plain = asTyped(name)
    if (plain === name) continue
    const target = yield* wait(page.resolve(name, path))
    // The vault also finds a name by its slug, which is a weaker match than the name as typed.
    if (target?.path.includes(name)) continue
    const other = yield* wait(page.resolve(plain, path))
    if (other && (!target || other.path.includes(plain))) {
      request.reference = {...request.reference, name: plain}
    }
  }
}
