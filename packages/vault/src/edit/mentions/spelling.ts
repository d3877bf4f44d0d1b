// Rewrites the name or fragment of a link in the style in which it was written.
import {
  fileNameOf,
  fold,
  folderOf,
  headingIds,
  headingsOfFragment,
  isNotePath,
  isPathName,
  joinPath,
  relativePath,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {folderOfIndex, indexNames, isOnly, type Match} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {headingInLink} from '../../complete.js'
import {nameFor} from '../../shortest-name.js'
import type {Store} from '../../store.js'
import type {Mention} from './mention.js'

/**
 * Returns what a mention would resolve to with this name in the file `from`. `exact` is true if that needs no search.
 */
export function follow(
  store: Store,
  {syntax}: Mention,
  name: string,
  from: string
): (Match & {exact: boolean}) | undefined {
  if (!name) return {path: from, exact: true}
  if (syntax === 'path') {
    // A file system may keep a name in another Unicode form or letter case than the canvas does.
    const path = store.has(name) ? name : store.find(`/${name}`, from)?.path
    return path && fold(path) === fold(name) ? {path, exact: true} : undefined
  }
  if (syntax === 'url' && name.endsWith('/')) {
    const [index] = indexNames(name).flatMap((one) => store.find(one, from) ?? [])
    return index && {...index, exact: true}
  }
  const asPath = isPathName(name) ? name : syntax === 'url' && `./${name}`
  const direct = asPath ? store.find(asPath, from) : undefined
  const match = direct ?? (isPathName(name) ? undefined : store.find(name, from))
  const isExact =
    match &&
    direct &&
    [match.path, withoutNoteExtension(match.path)].includes(joinPath(folderOf(from), name) ?? '')
  return match && {...match, exact: Boolean(isExact)}
}

/** Returns a name that resolves from `from` to `target`. */
export function nameLike(
  store: Store,
  mention: Mention,
  target: string,
  from: string
): string | undefined {
  const {name, syntax} = mention
  if (syntax === 'path') return target
  const extension = isNotePath(name) || (syntax === 'url' && (!name || name.endsWith('/')))
  if (syntax === 'wikilink' && !isPathName(name)) {
    // A name that was a whole path with folders remains one.
    return nameFor(store, target, from, name.includes('/') ? Infinity : 1, extension)
  }
  const path = name.startsWith('/') ? `/${target}` : styled(relativePath(from, target), mention)
  return [extension ? path : withoutNoteExtension(path), path].find(
    (candidate) =>
      isOnly(follow(store, mention, candidate, from), target) &&
      (syntax === 'url' || !/[[\]#|]/.test(candidate))
  )
}

/** Returns a name that resolves from `from` to an index note by its folder, if there is such a name. */
export function folderLike(
  store: Store,
  mention: Mention,
  target: string,
  from: string
): string | undefined {
  const {name, syntax} = mention
  const folder = folderOfIndex(target)
  if (!folder) return undefined
  const isSearched = syntax === 'wikilink' && !isPathName(name)
  const paths = isSearched
    ? [...(/\/./.test(name) ? [] : [fileNameOf(folder)]), folder]
    : [name.startsWith('/') ? `/${folder}` : styled(relativePath(from, folder), mention)]
  return paths
    .map((path) => (name.endsWith('/') ? `${path}/` : path))
    .find((candidate) => isOnly(follow(store, mention, candidate, from), target))
}

/**
 * Rewrites a relative name that resolves to no file of the vault, so that it means the same place after some files have
 * `moved`. It may name a folder, or a file that is missing or outside the vault.
 */
export function rebase(
  mention: Mention,
  moved: (path: string) => string,
  isFolder: (path: string) => boolean
): string {
  const {name, syntax, from} = mention
  if (syntax === 'path') return moved(name)
  const inside = joinPath(folderOf(from), name)
  const namesFolder = syntax === 'url' && inside !== undefined && isFolder(inside)
  const isPath = isPathName(name) || (syntax === 'url' && /\.\w+$/.test(name))
  if (!namesFolder && (!isPath || name.endsWith('/'))) return name

  const slash = name.endsWith('/') ? '/' : ''
  if (inside !== undefined && joinPath(folderOf(moved(from)), name) === moved(inside)) return name
  if (/^[/\\]/.test(name)) return inside === undefined ? name : `/${moved(inside)}${slash}`
  if (folderOf(moved(from)) === folderOf(from) && inside === undefined) return name
  // The name may lead out of the vault, so the root is given some placeholder parents.
  const above = '\0/'.repeat(name.split('..').length)
  const place =
    inside === undefined ? (joinPath(folderOf(above + from), name) ?? name) : above + moved(inside)
  return styled(relativePath(above + moved(from), place), mention) + slash
}

function styled(path: string, {name, syntax}: Mention): string {
  // Without `./`, `a:b.md` would have a scheme.
  return syntax === 'url' && !name.startsWith('./') ? path.replace(/^\.\/(?![^/]*:)/, '') : path
}

/** Returns a fragment that names the heading at `index` in `after`, as `fragment` did in `before`. */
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
