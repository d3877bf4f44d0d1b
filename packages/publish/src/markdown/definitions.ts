import {countWhile, parseLocalUrl} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {destinationOf, linkSpans, type Note, offsetsIn, withoutCode} from '@blocklink/note/internal'
import {findUrl, type Store, storeOf} from '@blocklink/vault/internal'
import type {Draft} from './draft.js'

/**
 * Returns the definitions to remove from a page: those that lead to a note and that no link still uses. Foam
 * writes one for each wikilink, with the title of the note even if it is private.
 */
export function unusedDefinitions(
  {outline}: Draft,
  passage: Passage,
  used: Set<TokenBlock>
): TokenBlock[] {
  const store = storeOf(passage.page.linker.resolver) as Store
  const names = new Set(
    outline.links.map((link) => (link.type === 'wikilink' ? link.reference.name.toUpperCase() : ''))
  )
  return outline.blocks.filter((block) => {
    if (block.kind !== 'hidden' || used.has(block)) return false
    const label = String(block.open.meta?.label)
    const {url} = destinationOf(outline, block)
    if (/^\/\/(?:begin|end)$/i.test(label)) return true
    if (!parseLocalUrl(url)) return false
    return (
      findUrl(store, passage.path ?? '', url) !== undefined ||
      names.has(label.replace(/[#|].*/, '').toUpperCase())
    )
  })
}

/** Prefixes the labels of an excerpt's footnotes, and escapes text that would match one of the page's definitions. */
export function detachLabels(draft: Draft, passage: Passage): void {
  const {outline} = draft
  const {definitions, md, markdown} = outline
  const outer = (passage.page.stored as Note | undefined)?.outline.definitions
  if (definitions.size === 0 && !outer?.size) return
  const prefix = passage.footnotePrefix
  const spans = linkSpans(outline)
  const bounds = new Set(spans.flatMap(({start, end}) => [start, end]))
  const wikilinks = spans.filter((span) => !span.markdown)

  for (const text of outline.texts) {
    if (!text.content.includes('[')) continue
    const at = offsetsIn(outline, text)
    for (const {0: whole, index} of withoutCode(text.inline.content, outline).matchAll(
      /\[[^[\]]+\]/g
    )) {
      const key = md.utils.normalizeReference(
        text.content.slice(index + 1, index + whole.length - 1)
      )
      const start = at(index)
      if (start < (wikilinks[countWhile(wikilinks, (span) => span.start <= start) - 1]?.end ?? 0))
        continue
      if (definitions.get(key)?.kind === 'footnote') draft.insert(start + 2, prefix)
      else if (
        outer?.has(key) &&
        !bounds.has(start) &&
        !bounds.has(start - 1) &&
        !bounds.has(at(index + whole.length))
      )
        draft.insert(start, '\\')
    }
  }
  for (const block of outline.blocks) {
    if (block.kind === 'footnote')
      draft.insert(markdown.indexOf('[^', draft.rangeOf(block).start) + 2, prefix)
  }
}
