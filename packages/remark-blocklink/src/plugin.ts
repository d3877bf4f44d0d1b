import type {Options as CoreOptions, Result} from '@blocklink/core'
import {chain, reportToFile} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import {blocklinkFromMarkdown, blocklinkToMarkdown, createTransform} from 'mdast-util-blocklink'
import {blockAnchor} from 'micromark-extension-block-anchor'
import {blockLink} from 'micromark-extension-block-link'
import type {Processor, Transformer} from 'unified'
import type {} from 'vfile'

declare module 'vfile' {
  interface DataMap {
    blocklink: Result
  }
}

export interface Options extends CoreOptions {
  /** Only parse and stringify, leaving the nodes in the tree: for formatting notes. Default: `false`. */
  syntaxOnly?: boolean | undefined
}

/** Add block anchors, wikilinks and embeds. Use it before the plugins that should see embeds. */
export function remarkBlocklink(
  this: unknown,
  options?: Options | null
): Transformer<Root> | undefined {
  const processor = this as Processor<Root>
  const data = processor.data() as Record<string, unknown[] | undefined>
  const add = (key: string, ...extensions: unknown[]): void => {
    data[key] = [...(data[key] ?? []), ...extensions]
  }
  add('micromarkExtensions', blockAnchor(), blockLink())
  add('fromMarkdownExtensions', blocklinkFromMarkdown())
  add('toMarkdownExtensions', blocklinkToMarkdown())
  if (options?.syntaxOnly) return undefined

  const transform = createTransform(options ?? {})
  return (tree, file) => {
    const {path} = file
    const result = transform(tree, {
      path,
      source: String(file),
      parse: (value) => processor.parse(path ? {path, value} : value)
    })
    return chain(result, (found) => reportToFile(file, found, options?.strict)) as
      | Promise<undefined>
      | undefined
  }
}
