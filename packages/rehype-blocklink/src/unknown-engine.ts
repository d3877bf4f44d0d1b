// With no `render`, the engine that made a page of HTML cannot be asked about other notes.
// Where a plain markdown-it differs from the outline, that engine may differ too.

import {isPromise} from '@blocklink/core/internal'
import type {HostParser, Linker} from '@blocklink/linker/internal'
import {hostDependentText, pipelessRow} from '@blocklink/note/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import footnote from 'markdown-it-footnote'

let engine: MarkdownIt | undefined

/** HTML with no math, containers or inline footnotes, and with markers and wikilinks as text. */
export function plainHtml(markdown: string): string {
  engine ??= createMarkdownIt({html: true}).use(footnote).disable('footnote_inline')
  return engine.render(markdown)
}

/** Doubt each link for which `plain` finds another id than the outline does. */
export function doubtBy(plain: HostParser, linker: Linker): NonNullable<HostParser['doubt']> {
  return (note, landing, fragment) => {
    const other = linker.reading(note, plain, note.path)
    // A table's row with no `|` is text to both markdown-it and the outline, but a row to micromark.
    const isDisputed = pipelessRow.test(note.body) && hostDependentText(note) !== undefined
    const agrees = !isPromise(other) && other.landing.idOf(fragment) === landing.idOf(fragment)
    if (agrees && !isDisputed) return undefined
    return {
      cause:
        "it depends on the extensions and raw HTML of the site's Markdown, which are not known here",
      suggestion: 'Pass the `render` option'
    }
  }
}
