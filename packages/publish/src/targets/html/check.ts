// Raw HTML may hide a block or a heading from the browser, which only the finished page shows.
import type {Diagnostic, Result} from '@blocklink/core'
import {blockHtmlId, escapeHtml} from '@blocklink/core/internal'
import {deadLinks, reachableIds} from '@blocklink/host/internal'
import type {Note} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {detailsOf} from '../../site/details.js'
import type {Page, Site} from '../../types.js'

export interface Rendered {
  content: string
  /** True if the note or one of its embeds has raw HTML. */
  hasRawHtml: boolean
  result: Result
}

/** Records whether a page lacks an id that its note has. Only links to such pages need to be checked. */
export function inspectPage(site: Site, {path}: Page, rendered: Rendered): void {
  const {pluginOptions: options} = site
  const {targets} = (storeOf(options.resolver) as Store).note(path) as Note
  const blockIds = [...targets.renderedIds].map((id) => blockHtmlId(id, options))
  const expected = [...blockIds, ...targets.headingIds(options), ...targets.htmlIds].filter(Boolean)
  const {lackingIds} = detailsOf(site)
  if (hasIds(rendered, expected)) lackingIds.delete(path)
  else lackingIds.add(path)
}

/** Returns the problems of the links into the pages that lack an id. */
export function checkLinks(site: Site, render: (page: Page) => Rendered): Diagnostic[] {
  const {lackingIds, digests} = detailsOf(site)
  const pages = new Map(lackingIds.size > 0 ? site.pages.map((page) => [page.path, page]) : [])
  const ids = new Map<string, Set<string>>()
  const sources = new Set<string>()
  for (const path of lackingIds) {
    const page = pages.get(path)
    if (!page) continue
    ids.set(path, reachableIds(render(page).content))
    sources.add(path)
    for (const {from} of digests.linksTo(path)) sources.add(from)
  }
  return [...sources].flatMap((path) => {
    const {result} = render(pages.get(path) as Page)
    // The renderer may not find a block that the outline has, and then reports that itself.
    const missing = result.diagnostics.filter(({code}) => /^missing-(?:block|heading)$/.test(code))
    return [
      ...missing,
      ...deadLinks(path, result, (target, id) => ids.get(target)?.has(id) === false)
    ]
  })
}

function hasIds({content, hasRawHtml}: Rendered, ids: string[]): boolean {
  if (ids.length === 0 || (!hasRawHtml && hasRenderedIds(content, ids))) return true
  const reachable = reachableIds(content)
  return ids.every((id) => reachable.has(id))
}

/** A shortcut for a page without raw HTML. The renderer closes every element, and escapes the quotes in all text. */
function hasRenderedIds(content: string, ids: string[]): boolean {
  const values = content.split(' id="').map((rest) => rest.slice(0, rest.indexOf('"')))
  const found = new Set(values.slice(1))
  return ids.every((id) => found.has(escapeHtml(id)))
}
