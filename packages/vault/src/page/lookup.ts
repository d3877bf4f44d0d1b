import type {Awaitable} from '@blocklink/core'
import {blockOfFragment, chain, isNotePath, mediaTag, type Question} from '@blocklink/core/internal'
import type {Note} from '../note/note.js'
import {type Request, requestOf} from '../request.js'
import type {VaultTarget} from '../store.js'
import type {Passage} from './passage.js'

/** What the resolver had to say about a link. */
export type Finding = Request & {question: Question} & (
    | {kind: 'missing' | 'private'}
    /** The page itself, as its engine parsed it. */
    | {kind: 'page'}
    | {kind: 'file'; target: VaultTarget}
    /** `note` is read only for a fragment or an embed, and only if the resolver can. */
    | {kind: 'note'; target: VaultTarget; note: Note | undefined}
  )

/** Do all that may have to be waited for. */
export function lookUp(passage: Passage, question: Question): Awaitable<Finding | undefined> {
  const {page, embedding} = passage
  const request = requestOf(question)
  if (!request) return undefined
  const {names, reference, query} = request
  // Of one shape, and without a spread: this runs for every link.
  const finding = (kind: Finding['kind'], target?: VaultTarget, note?: Note): Finding =>
    ({kind, question, reference, names, query, target, note}) as Finding

  if (question.type === 'markdown') {
    const ownBlock = names.length === 0 && blockOfFragment(reference.fragment ?? '') !== undefined
    if (page.options.markdownLinks === false || !(page.linker.hasNotes || ownBlock))
      return undefined
    // `![](#x)` is no embed.
    if (question.embed && names.length === 0) return undefined
  }

  if (names.length === 0) {
    const target = embedding?.target
    return target ? finding('note', target, embedding.excerpt.note) : finding('page')
  }

  return chain(resolveFirst(passage, names), (target): Awaitable<Finding> => {
    if (!target) return finding('missing')
    if (target.private) return finding('private')
    if (
      mediaTag(target.path) ||
      (page.linker.store?.has(target.path) && !isNotePath(target.path))
    ) {
      return finding('file', target)
    }
    if (!reference.fragment && !question.embed) return finding('note', target)
    return chain(page.read(target, question.embed), (note) =>
      // A custom resolver need not know of front matter for it to count.
      note?.hidden || (question.embed && hasTurnedPrivate(passage, target))
        ? finding('private')
        : finding('note', target, note)
    )
  })
}

function resolveFirst(
  passage: Passage,
  [name, ...rest]: string[]
): Awaitable<VaultTarget | undefined> {
  if (name === undefined) return undefined
  return chain(
    passage.page.resolve(name, passage.path),
    (target) => target ?? resolveFirst(passage, rest)
  )
}

/** Reading a note may show that it has changed since its name was looked up. */
function hasTurnedPrivate({page}: Passage, {path}: VaultTarget): boolean {
  const {store} = page.linker
  return store?.has(path) === true && store.isPrivate(path)
}
