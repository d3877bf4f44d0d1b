import type {Awaitable} from '@blocklink/core'
import {
  blockOfFragment,
  chain,
  decodeUrl,
  extensionOf,
  isNotePath,
  type LinkRequest,
  mediaTag
} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import type {Passage} from './passage.js'
import type {Reading} from './reading.js'
import {parseLink, type Request} from './request.js'
import type {RankedTarget} from './resolver.js'
import type {Following} from './site-rules.js'

/** What the resolver had to say about a link. */
export type Finding = Request & {request: LinkRequest} & (
    | {kind: 'missing' | 'private' | 'drawing'}
    /** The page itself, as its engine parsed it. */
    | {kind: 'page'}
    | {kind: 'file'; target: RankedTarget}
    /** `note` is read only for a fragment or an embed, and `reading` only for a fragment. */
    | {kind: 'note'; target: RankedTarget; note: Note | undefined; reading: Reading | undefined}
  )

export type MarkdownRequest = Extract<LinkRequest, {type: 'markdown'}>

/** Ask the resolver about a link. This is the only step that may have to wait. */
export function lookUp(passage: Passage, request: LinkRequest): Awaitable<Finding | undefined> {
  const {page, embedding} = passage
  const parsed = parseLink(request)
  if (!parsed) return undefined
  const {names, reference, query} = parsed
  // This runs for every link, so all findings have the same fields, which engines optimise.
  const finding = (
    kind: Finding['kind'],
    target?: RankedTarget,
    note?: Note,
    reading?: Reading
  ): Finding => ({kind, request, reference, names, query, target, note, reading}) as Finding
  const inNote = (target: RankedTarget, note: Note | undefined): Awaitable<Finding> =>
    note && !note.refusal && reference.fragment
      ? chain(page.readingOf(note), (reading) => finding('note', target, note, reading))
      : finding('note', target, note)

  let isRoute = false
  if (request.type === 'markdown') {
    const ownBlock = names.length === 0 && blockOfFragment(reference.fragment ?? '') !== undefined
    if (page.options.markdownLinks === false || !(page.linker.hasNotes || ownBlock))
      return undefined
    // `![](#x)` is no embed.
    if (request.embed && names.length === 0) return undefined
    const following = hostFollows(passage, request)
    isRoute = following === 'route'
    if (following === 'url' || (isRoute && /^(?:html?)?$/.test(extensionOf(reference.name))))
      return undefined
  }

  if (names.length === 0) {
    const target = embedding?.target
    return target ? inNote(target, embedding.excerpt.note) : finding('page')
  }

  return chain(resolveFirst(passage, names), (target): Awaitable<Finding | undefined> => {
    if (isRoute && (!target || isNotePath(target.path))) return undefined
    if (!target) return finding('missing')
    if (target.private) return finding(target.drawing ? 'drawing' : 'private')
    // A fragment names a part of the drawing, of which its picture knows nothing.
    if (target.drawing)
      return {...finding('file', target), reference: {...reference, fragment: undefined}}
    if (mediaTag(target.path) || page.linker.vault.isAttachment?.(target.path))
      return finding('file', target)
    if (!reference.fragment && !request.embed) return finding('note', target)
    return chain(page.read(target, request.embed), (note) =>
      // Front matter makes a note private even if a custom resolver does not read it.
      note?.hidden || (request.embed && hasTurnedPrivate(passage, target))
        ? finding('private')
        : note?.isDrawing
          ? finding('drawing')
          : inNote(target, note)
    )
  })
}

/** How the host follows a link by itself, if it does. It knows nothing of blocks. */
export function hostFollows(
  {page, path}: Passage,
  {url, embed}: MarkdownRequest
): Following | undefined {
  const {rules} = page.linker
  const hash = url.indexOf('#')
  if (!rules?.follows || hash === 0) return undefined
  if (hash > 0 && blockOfFragment(decodeUrl(url.slice(hash))) !== undefined) return undefined
  return rules.follows({url, isSource: embed, isHtml: false, from: path, page: page.path})
}

function resolveFirst(
  passage: Passage,
  names: string[],
  index = 0
): Awaitable<RankedTarget | undefined> {
  const found = passage.page.resolve(names[index] as string, passage.path)
  if (index === names.length - 1) return found
  return chain(found, (target) => target ?? resolveFirst(passage, names, index + 1))
}

/** Reading a note may show that it has changed since its name was looked up. */
function hasTurnedPrivate({page}: Passage, {path}: RankedTarget): boolean {
  return page.linker.vault.target?.(path)?.private === true
}
