import type {VaultOptions} from '@blocklink/core'
import {isSet, type Note} from '@blocklink/note/internal'
import picomatch from 'picomatch'

/** Make the test for whether a file is private. An attachment has no `note`. */
export function privacyRule(options: VaultOptions): (path: string, note?: Note) => boolean {
  const included = matcher(options.include)
  const excluded = matcher(options.exclude)

  return (path, note) => {
    if (excluded?.(path)) return true
    if (!note) return false
    const {frontMatter} = note
    return Boolean(
      note.hidden ||
        included?.(path) === false ||
        (options.optIn && !isSet(frontMatter, 'publish', true)) ||
        options.isPrivate?.(path, {frontMatter})
    )
  }
}

/** A glob that matches a folder matches all that is in it. Letter case and Unicode form do not count. */
function matcher(globs: readonly string[] | undefined): ((path: string) => boolean) | undefined {
  const list = [globs ?? []].flat().filter(Boolean)
  if (list.length === 0) return undefined
  const compile = (patterns: string[]): ((path: string) => boolean) =>
    picomatch(
      patterns.flatMap((glob) => {
        const pattern = glob.normalize('NFC').replace(/^\.?\/|\/$/g, '') || '**'
        return [pattern, `${pattern}/**`]
      }),
      {dot: true, nocase: true, windows: false}
    )
  const wanted = list.filter((glob) => !glob.startsWith('!'))
  const matches = compile(wanted.length > 0 ? wanted : ['**'])
  const exempt = compile(list.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)))
  return (path) => matches(path.normalize('NFC')) && !exempt(path.normalize('NFC'))
}
