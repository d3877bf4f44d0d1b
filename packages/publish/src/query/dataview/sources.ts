// The notes that the `FROM` of a query selects.

import {compareText, withoutNoteExtension} from '@blocklink/core/internal'
import {foldersAbove} from '../../output.js'
import type {Context} from '../context.js'
import {notesTagged, pathInVault} from '../values/files.js'
import {linksIn, resolveLink} from '../values/links.js'
import type {Source} from './parse.js'

/** Some notes, or all notes but those. */
interface Selection {
  paths: Set<string>
  isInverse: boolean
}

/** Returns the notes of a source, in order. `candidates` are the only notes that matter, if they are known. */
export function notesFrom(
  source: Source | undefined,
  candidates: string[] | undefined,
  context: Context
): string[] {
  const {paths, isInverse} = source
    ? select(source, context)
    : {paths: new Set<string>(), isInverse: true}
  if (candidates || isInverse)
    return (candidates ?? context.catalog.paths).filter((path) => paths.has(path) !== isInverse)
  return [...paths].sort(compareText)
}

function select(source: Source, context: Context): Selection {
  if (source.type === 'not') return inverse(select(source.source, context))
  if (!('left' in source)) {
    const name = 'name' in source ? source.name : JSON.stringify([source.reference, context.holder])
    const paths = context.catalog.cached(
      `source\0${source.type}\0${name}`,
      () => new Set(notesOf(source, context))
    )
    return {paths, isInverse: false}
  }
  const [left, right] = [select(source.left, context), select(source.right, context)]
  return source.type === 'and'
    ? intersect(left, right)
    : inverse(intersect(inverse(left), inverse(right)))
}

function inverse({paths, isInverse}: Selection): Selection {
  return {paths, isInverse: !isInverse}
}

function intersect(left: Selection, right: Selection): Selection {
  if (left.isInverse && right.isInverse)
    return {paths: new Set([...left.paths, ...right.paths]), isInverse: true}
  const isLeftListed = !left.isInverse && (right.isInverse || left.paths.size <= right.paths.size)
  const [listed, other] = isLeftListed ? [left, right] : [right, left]
  const paths = [...listed.paths].filter((path) => other.paths.has(path) !== other.isInverse)
  return {paths: new Set(paths), isInverse: false}
}

function notesOf(source: Source, {catalog, holder}: Context): string[] {
  if (source.type === 'tag') return notesTagged(catalog, source.name)
  if (source.type === 'path') {
    const name = source.name.replace(/^\/|\/$/g, '').normalize()
    const inVault = (path: string): string => pathInVault(catalog, path).normalize()
    const inFolder = catalog.lookUp('folder', name, (path) => ['', ...foldersAbove(inVault(path))])
    return inFolder.length > 0
      ? inFolder
      : catalog.lookUp('file', name, (path) => [inVault(path), withoutNoteExtension(inVault(path))])
  }
  if (!('reference' in source)) return []
  const {target, key} = resolveLink(catalog, source.reference, holder)
  if (source.type === 'outgoing') return target === undefined ? [] : catalog.outlinksOf(target)
  if (target !== undefined) return catalog.backlinksOf(target)
  // Many notes may link to a note that has not been written.
  return catalog.lookUp('missing', key, (path) =>
    linksIn(catalog, path).flatMap((link) => (link.target === undefined ? link.key : []))
  )
}
