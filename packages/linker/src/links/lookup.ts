import type {Awaitable} from '@blocklink/core'
import {
  bareUrl,
  blockOfFragment,
  chain,
  decodeUrl,
  extensionOf,
  isNotePath,
  type LinkRequest,
  type LinkTargets,
  mediaTag,
  parseLocalUrl
} from '@blocklink/core/internal'
import type {NoteFile} from '../notes/note-file.js'
import type {Passage} from '../passage.js'
import type {RankedTarget} from '../resolver.js'
import type {Following} from '../site-rules.js'
import {type ParsedLink, parseLink} from './request.js'

/** What the resolver found for a link. */
export type Lookup = ParsedLink & {request: LinkRequest} & (
    | {kind: 'missing' | 'private' | 'drawing'}
    /** The page itself, as its engine parsed it. */
    | {kind: 'page'}
    | {kind: 'file'; target: RankedTarget}
    /** `note` is read only for a fragment or an embed, and `targets` only for a fragment. */
    | {
        kind: 'note'
        target: RankedTarget
        note: NoteFile | undefined
        targets: LinkTargets | Error | undefined
      }
  )

/** A lookup that found something to link to. */
export type Found = Extract<Lookup, {kind: 'page' | 'file' | 'note'}>

export type MarkdownRequest = Extract<LinkRequest, {type: 'markdown'}>

/** Looks a link up with the resolver. This is the only step of resolving that may have to wait. */
export function lookUp(passage: Passage, request: LinkRequest): Awaitable<Lookup | undefined> {
  const {page, embedding} = passage
  const parsed = parseLink(request)
  if (!parsed) return undefined
  const {names, reference, query} = parsed
  // This runs for every link, and JavaScript engines are faster if all lookups have the same fields.
  const lookup = (
    kind: Lookup['kind'],
    target?: RankedTarget,
    note?: NoteFile,
    targets?: LinkTargets | Error
  ): Lookup => ({kind, request, reference, names, query, target, note, targets}) as Lookup
  const inNote = (target: RankedTarget, note: NoteFile | undefined): Awaitable<Lookup> => {
    if (!note || note.refusal || !reference.fragment) return lookup('note', target, note)
    page.linkedInto.add(note)
    return chain(page.indexerFor(note).targets(note), (targets) =>
      lookup('note', target, note, targets)
    )
  }

  let isRoute = false
  if (request.type === 'markdown') {
    const ownBlock = names.length === 0 && blockOfFragment(reference.fragment ?? '') !== undefined
    if (page.options.markdownLinks === false || !(page.linker.hasNotes || ownBlock))
      return undefined
    // `![](#x)` is not an embed.
    if (request.embed && names.length === 0) return undefined
    const following = hostFollows(passage, request)
    isRoute = following === 'route'
    if (following === 'url' || (isRoute && /^(?:html?)?$/.test(extensionOf(reference.name))))
      return undefined
  }

  if (names.length === 0) {
    const target = embedding?.target
    return target ? inNote(target, embedding.excerpt.note) : lookup('page')
  }

  return chain(resolveFirst(passage, names), (target): Awaitable<Lookup | undefined> => {
    if (isRoute && (!target || isNotePath(target.path))) return undefined
    if (!target) return lookup('missing')
    if (target.private) return lookup(target.drawing ? 'drawing' : 'private')
    // The fragment names a part of the drawing, which the exported picture does not have.
    if (target.drawing)
      return {...lookup('file', target), reference: {...reference, fragment: undefined}}
    if (mediaTag(target.path) || page.linker.vault.isAttachment?.(target.path))
      return lookup('file', target)
    if (!reference.fragment && !request.embed) return lookup('note', target)
    return chain(page.read(target, request.embed), (note) =>
      // Front matter makes a note private even if a custom resolver does not read it.
      note?.hidden || (request.embed && hasTurnedPrivate(passage, target))
        ? lookup('private')
        : note?.isDrawing
          ? lookup('drawing')
          : inNote(target, note)
    )
  })
}

/** Returns how the host resolves a link by itself, if it does. No host resolves a link to a block, or to a name with a `?`. */
export function hostFollows(
  {page, path}: Passage,
  {url, embed}: MarkdownRequest
): Following | undefined {
  const {rules} = page.linker
  const hash = url.indexOf('#')
  if (!rules?.follows || hash === 0) return undefined
  if (parseLocalUrl(bareUrl(url))?.name !== parseLocalUrl(url)?.name) return undefined
  if (hash > 0 && blockOfFragment(decodeUrl(url.slice(hash))) !== undefined) return undefined
  return rules.follows({url, isSource: embed, isHtml: false, from: path, page: page.path})
}

/** Returns the target of the first name that has one. */
export function resolveFirst(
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
