// The option `notes` in a browser. In Node it makes a vault, whose YAML parser and glob library would add 50 kB here.
import type {Options, Resolver} from '@blocklink/core'
import {
  fileNameOf,
  fileUrl,
  headingTitle,
  isNotePath,
  isPathName,
  joinPath,
  limitsOf,
  noteUrl,
  permalinkUrl,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {exportsOf} from '../drawings.js'
import {listOf, textOf} from '../front-matter/fields.js'
import {isSet} from '../front-matter/flags.js'
import {scanFields} from '../front-matter/scan.js'
import {AliasIndex, NameIndex} from '../name-index.js'
import {NoteFile, noteText} from '../notes/note-file.js'
import {filesOf} from '../options.js'
import {type RankedTarget, withVaultMethods} from '../resolver.js'
import {matchesAny} from './patterns.js'

export function openNotes(notes: Readonly<Record<string, string>>, options: Options): Resolver {
  const {base, optIn, include, exclude, isPrivate} = options
  /** An attachment has no note. */
  const files = new Map<string, NoteFile | undefined>()
  const names = new NameIndex()
  const aliases = new AliasIndex()
  for (const [path, raw] of filesOf(notes)) {
    const text = isNotePath(path) && noteText(path, raw, limitsOf(options).noteSize)
    const note = text ? new NoteFile(path, text, options.dialect, scanFields) : undefined
    files.set(path, note)
    names.toggle(path, true)
    aliases.toggle(path, listOf(note?.frontMatter ?? {}, 'alias', 'aliases'), true)
  }

  function isWithheld({path, hidden, frontMatter}: NoteFile): boolean {
    return Boolean(
      hidden ||
        (include?.length && !matchesAny(include, path)) ||
        (optIn && !isSet(frontMatter, optIn === true ? 'publish' : optIn, true)) ||
        isPrivate?.(path, {frontMatter})
    )
  }

  function targetOf(path: string, rival?: string): RankedTarget {
    const note = files.get(path)
    if (matchesAny(exclude ?? [], path) || (note && isWithheld(note)))
      return {path, url: '', private: true}
    const frontMatter = note?.frontMatter ?? {}
    const permalink = textOf(frontMatter, 'permalink')
    const url = permalink ? permalinkUrl(permalink, base) : (note ? noteUrl : fileUrl)(path, base)
    const heading = headingTitle(
      /^\s*# +(.*?)(?: \^[\w-]+)?(?:\n|$)/.exec(note?.body ?? '')?.[1] ?? ''
    )
    const title = textOf(frontMatter, 'title') || heading || withoutNoteExtension(fileNameOf(path))
    return {path, url: options.url?.(path, {url, frontMatter}) ?? url, title, rival}
  }

  const resolver: Resolver<RankedTarget> = {
    resolve(name, {from = ''}) {
      const match =
        names.find(name, from) ?? (isPathName(name) ? undefined : aliases.find(name, from))
      if (!match) return undefined
      const {path, rival} = match
      const target = targetOf(path, rival)
      if (target.private || !(files.get(path)?.isDrawing ?? path.endsWith('.excalidraw')))
        return target
      const picture = exportsOf(path).find((file) => files.has(file))
      if (picture) return {...targetOf(picture), drawing: true}
      return isNotePath(path) ? {path, url: '', private: true, drawing: true} : target
    },
    read: ({path}) => files.get(path)?.text
  }
  return withVaultMethods(resolver, {
    openPage: (file) => (file && joinPath('', file)) || file,
    note: (path) => files.get(path),
    target: (path) => (files.has(path) ? targetOf(path) : undefined),
    isAttachment: (path) => files.has(path) && !isNotePath(path)
  })
}
