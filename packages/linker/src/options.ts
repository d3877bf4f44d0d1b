import type {Options} from '@blocklink/core'
import {isNotePath, joinPath} from '@blocklink/core/internal'
import {isSkipped} from './skipped.js'

/** Throws if options cannot work. */
export function validateOptions(options: Options): void {
  const {root, notes, resolver, label, properties, embedStyle} = options
  if (resolver && root !== undefined)
    throw new TypeError('Pass either `root` or `resolver`, not both')
  if (notes && (resolver || root !== undefined))
    throw new TypeError('Pass `notes` in place of `root` or `resolver`, not with them')
  const bad = Object.keys(notes ?? {}).find(
    (path) => isNotePath(path) && typeof notes?.[path] !== 'string'
  )
  if (bad || Array.isArray(notes))
    throw new TypeError(
      `\`notes\` must map each path to a string${bad ? `, but "${bad}" has none` : ''}`
    )
  if (properties && typeof properties !== 'function')
    throw new TypeError('`properties` must be a function')
  if (resolver && typeof resolver.resolve !== 'function') {
    throw new TypeError('`resolver` must be an object with a `resolve` function')
  }
  if (typeof label === 'string' && label !== 'name' && label !== 'title') {
    throw new TypeError(`\`label\` must be 'name', 'title' or a function, not '${label}'`)
  }
  if (embedStyle && !/^(?:(?:full|content)(?:-card|-inline)?|card|inline)$/.test(embedStyle)) {
    throw new TypeError(
      `\`embedStyle\` must be a Foam prefix such as 'content-inline', not '${embedStyle}'`
    )
  }
  // To ignore one of these would publish what it is meant to hide.
  const rule = (['optIn', 'include', 'exclude', 'isPrivate'] as const).find((key) => options[key])
  if (rule && root === undefined && !notes) {
    throw new TypeError(
      `\`${rule}\` works with \`root\`. With a resolver, give it to the vault, or mark targets \`private\``
    )
  }
}

/** Returns the paths and texts of the option `notes`, without the files that no vault has. */
export function filesOf(notes: Readonly<Record<string, string>>): Array<[string, string]> {
  return Object.entries(notes).flatMap(([key, text]): Array<[string, string]> => {
    // The keys of a bundler's glob start at the importing file.
    const path = joinPath('', key.replace(/^(?:\.\.[/\\])+/, '')) ?? ''
    return path && !isSkipped(path) ? [[path, typeof text === 'string' ? text : '']] : []
  })
}
