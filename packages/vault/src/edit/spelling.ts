// How to spell a link anew, in the manner in which it was written.
import {
  folderOf,
  headingIds,
  headingsOfFragment,
  isNotePath,
  isPathName,
  joinPath,
  relativePath,
  withoutNoteExtension
} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {headingInLink} from '../complete.js'
import type {Match} from '../name-index.js'
import {nameFor} from '../shortest-name.js'
import type {Store} from '../store.js'
import type {Mention} from './mentions.js'

/** Where a mention leads if it has this name and stands in `from`. `exact` means without a search. */
export function follow(
  store: Store,
  {syntax}: Mention,
  name: string,
  from: string
): (Match & {exact: boolean}) | undefined {
  if (!name) return {path: from, exact: true}
  const asPath = isPathName(name) ? name : syntax === 'url' && `./${name}`
  const direct = asPath ? store.find(asPath, from) : undefined
  const match = direct ?? (isPathName(name) ? undefined : store.find(name, from))
  const isExact =
    match &&
    direct &&
    [match.path, withoutNoteExtension(match.path)].includes(joinPath(folderOf(from), name) ?? '')
  return match && {...match, exact: Boolean(isExact)}
}

/** A name that leads from `from` to `target`. */
export function nameLike(
  store: Store,
  mention: Mention,
  target: string,
  from: string
): string | undefined {
  const {name, syntax} = mention
  const extension = isNotePath(name) || (syntax === 'url' && !name)
  if (syntax === 'wikilink' && !isPathName(name)) {
    // A name that was a whole path, with folders, stays one.
    return nameFor(store, target, from, name.includes('/') ? Infinity : 1, extension)
  }
  const path = name.startsWith('/') ? `/${target}` : styled(relativePath(from, target), mention)
  return [extension ? path : withoutNoteExtension(path), path].find((candidate) => {
    const match = follow(store, mention, candidate, from)
    return (
      match?.path === target && !match.rival && (syntax === 'url' || !/[[\]#|]/.test(candidate))
    )
  })
}

/** A relative name that leads nowhere in the vault, made to mean the same place from another note. */
export function rebase(mention: Mention, from: string): string {
  const {name, syntax, note} = mention
  const isRelative = isPathName(name)
    ? !/^[/\\]/.test(name)
    : syntax === 'url' && /\.\w+$/.test(name)
  if (!isRelative || folderOf(from) === folderOf(note.path)) return name
  // It may lead out of the vault, so give the root some folders to lie in.
  const above = '\0/'.repeat(name.split('..').length)
  return styled(
    relativePath(above + from, joinPath(folderOf(above + note.path), name) ?? name),
    mention
  )
}

function styled(path: string, {name, syntax}: Mention): string {
  // Without `./`, `a:b.md` would have a scheme.
  return syntax === 'url' && !name.startsWith('./') ? path.replace(/^\.\/(?![^/]*:)/, '') : path
}

/** A fragment that names the heading at `index` of `after`, as `fragment` did in `before`. */
export function headingLike(
  {syntax, fragment = ''}: Mention,
  before: Note,
  after: Note,
  index: number
): string | undefined {
  const [old, now] = [before.outline, after.outline]
  const idsOf = ({headings}: typeof old): string[] =>
    headingIds(headings, {dialect: {customHeadingIds: true}})
  const id = idsOf(now)[index] ?? ''
  const textOf = (at: number): string => headingInLink(now.headings[at]?.text ?? '')

  // A path keeps each part whose heading has kept its text.
  const parts = old.headings[index]?.text === fragment ? [fragment] : headingsOfFragment(fragment)
  const path = parts.map((part, depth) => {
    const at = old.headingIndex.find(parts.slice(0, depth + 1).join('#')) ?? index
    return old.headings[at]?.text === now.headings[at]?.text ? part : textOf(at)
  })
  const isSame = path.every((part, depth) => part === parts[depth])
  const wasId =
    fragment === idsOf(old)[index] && (syntax === 'url' || fragment !== old.headings[index]?.text)
  return [...(wasId ? [id] : []), isSame ? fragment : path.join('#'), textOf(index), id].find(
    (candidate) => candidate && now.headingIndex.find(candidate) === index
  )
}
