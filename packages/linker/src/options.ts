import type {Options} from '@blocklink/core'

/** Throw if options cannot work. */
export function validateOptions(options: Options): void {
  const {root, resolver, label, embedStyle} = options
  if (resolver && root !== undefined)
    throw new TypeError('Pass either `root` or `resolver`, not both')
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
  if (rule && root === undefined) {
    throw new TypeError(
      `\`${rule}\` works with \`root\`. With a resolver, give it to the vault, or mark targets \`private\``
    )
  }
}
