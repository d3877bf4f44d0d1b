import type {Diagnostic} from '@blocklink/core'
import {addTo, decodeUrl, ensure, fold, isNotePath, noteUrl} from '@blocklink/core/internal'
import {textOf} from '@blocklink/linker/internal'
import type {Store} from './store.js'

/** Returns a key that is equal for URLs which would be written to the same file on some file system. */
export function fileKey(url: string): string {
  return fold(decodeUrl(url)).replace(/\/(?:index\.html)?$/, '')
}

export function duplicateUrl(
  path: string,
  rival: string,
  url: string,
  result = 'one page replaces the other'
): Diagnostic {
  return {
    path,
    line: 1,
    column: 1,
    code: 'duplicate-url',
    message: `"${rival}" has the URL ${decodeUrl(url)} too, so ${result}`,
    suggestion: 'Rename one of them, or give it a `permalink`'
  }
}

/**
 * Returns a function that reports if another published note has a note's URL. To read few notes, it compares only
 * those with the same default URL, unless the note has a `permalink`. Of two that clash, one is always reported.
 */
export function clashFinder(store: Store): (path: string) => Diagnostic | undefined {
  let version = -1
  /** The notes by their default URLs (`false`), and by their actual ones (`true`). */
  const groups = new Map<boolean, Map<string, string[]>>()
  const keyOf = (path: string, isActual: boolean): string =>
    fileKey(isActual ? store.wantedUrl(path) : noteUrl(path))

  return (path) => {
    const note = store.top(path)
    if (!note || store.isPrivate(path)) return undefined
    if (version !== store.version) groups.clear()
    version = store.version
    const hasPermalink = textOf(note.frontMatter, 'permalink') !== undefined
    const byUrl = ensure(groups, hasPermalink, () => {
      const paths = new Map<string, string[]>()
      for (const other of store.paths())
        if (isNotePath(other)) addTo(paths, keyOf(other, hasPermalink), other)
      return paths
    })
    const rival = byUrl
      .get(keyOf(path, hasPermalink))
      ?.find(
        (other) =>
          other !== path && !store.isPrivate(other) && keyOf(other, true) === keyOf(path, true)
      )
    return rival === undefined ? undefined : duplicateUrl(path, rival, store.wantedUrl(path))
  }
}
