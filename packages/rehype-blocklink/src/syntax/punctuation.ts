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

/** Undoes typographic quotes and dashes. */
export function asTyped(text: string): string {
  return text.replace(/[–—…‘’“”«»]/g, (character) => typed[character] ?? character)
}

/** Undoes typographic punctuation in block ids, and in names that resolve better without it. */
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
