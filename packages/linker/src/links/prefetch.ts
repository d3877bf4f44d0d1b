// Embeds are expanded one after another, so that their ids and limits do not depend on a resolver's timing.
// With an asynchronous resolver, this walk runs ahead of them and starts all calls of each depth together.
import type {Awaitable} from '@blocklink/core'
import {all, chain, type LinkRequest} from '@blocklink/core/internal'
import type {Excerpt} from '../excerpt/excerpt.js'
import {type Embedding, Passage} from '../passage.js'
import {lookUp} from './lookup.js'

/** Returns the links in an excerpt. It may throw if the excerpt cannot be parsed. */
export type LinkReader = (excerpt: Passage) => readonly LinkRequest[]

/** Fills the page's caches with the results for some links, and for those in their embeds at any depth. */
export function prefetch(
  passage: Passage,
  requests: readonly LinkRequest[],
  readLinks: LinkReader,
  seen: Set<Excerpt> = new Set()
): Awaitable<unknown> {
  const {page} = passage
  const {embedDepth, embedCount} = page.linker.limits
  const follow = (request: LinkRequest): Awaitable<unknown> =>
    chain(lookUp(passage, request), (found) => {
      if (!request.embed || found?.kind !== 'note' || !found.note || found.note.refusal) return
      if (passage.depth >= embedDepth || seen.size >= embedCount) return
      const {note, target, reference} = found
      const excerpt = page
        .indexerFor(note)
        .excerpt(note, {fragment: reference.fragment, title: true})
      if (!excerpt || excerpt instanceof Error || seen.has(excerpt)) return
      seen.add(excerpt)
      // A lookup reads no other field of an embedding.
      const embedding = {parent: passage, target, excerpt} as Embedding
      const inner = new Passage(page, excerpt.markdown, embedding)
      return prefetch(inner, linksOf(inner, readLinks), readLinks, seen)
    })
  return all(requests.map(follow))
}

function linksOf(excerpt: Passage, readLinks: LinkReader): readonly LinkRequest[] {
  try {
    return excerpt.markdown.includes('[') ? readLinks(excerpt) : []
  } catch {
    // The embed reports this when it is expanded.
    return []
  }
}
