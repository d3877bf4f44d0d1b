import type {VaultOptions} from '@blocklink/core'
import {fold, withoutNoteExtension} from '@blocklink/core/internal'
import {isSet, type Note} from '@blocklink/note/internal'
import picomatch from 'picomatch'

/** Why a file is not published. */
export type Reason = 'private' | 'excluded' | 'template' | 'drawing'

/** Make a function that says why a file is not published, if it is not. An attachment has no `note`. */
export function privacyRule(
  options: VaultOptions & {templates?: readonly string[] | undefined}
): (path: string, note?: Note) => Reason | undefined {
  const included = matcher(options.include)
  const excluded = matcher(options.exclude)
  const templates = options.templates?.map((path) => `${fold(path)}/`) ?? []
  const isTemplate = (path: string): boolean =>
    templates.some((one) => `${fold(withoutNoteExtension(path))}/`.startsWith(one))

  return (path, note) => {
    if (excluded?.(path)) return 'excluded'
    if (!note) return undefined
    if (templates.length > 0 && isTemplate(path)) return 'template'
    if (note.hidden) return 'private'
    // As for any picture, it is the notes that show a drawing which must opt in.
    if (note.isDrawing) return 'drawing'
    const {frontMatter} = note
    if (included?.(path) === false || (options.optIn && !isSet(frontMatter, 'publish', true)))
      return 'excluded'
    return options.isPrivate?.(path, {frontMatter}) ? 'private' : undefined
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
