import type {Options as CoreOptions, Result} from '@blocklink/core'
import {chain, reportToFile, settle} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import {createLinker, ProcessorPages} from 'mdast-util-blocklink/internal'
import type {Processor, Transformer} from 'unified'
import type {} from 'vfile'
import addSyntax from './syntax.js'

declare module 'vfile' {
  interface DataMap {
    blocklink: Result
  }
}

export interface Options extends CoreOptions {
  /** Only parse and stringify, leaving the nodes in the tree: for formatting notes. Default: `false`. */
  syntaxOnly?: boolean | undefined
  /** Report problems, and leave the tree as `syntaxOnly` does: for remark-lint. Default: `false`. */
  checkOnly?: boolean | undefined
}

/** Adds block anchors, wikilinks and embeds. Use it before the plugins that should see embedded content. */
export function remarkBlocklink(
  this: unknown,
  options?: Options | null
): Transformer<Root> | undefined {
  const processor = this as Processor<Root>
  addSyntax.call(processor)
  if (options?.syntaxOnly && !options.checkOnly) return undefined

  const linker = createLinker(options ?? {}, ['syntaxOnly', 'checkOnly'])
  const isCheck = options?.checkOnly
  const pages = new ProcessorPages(processor, () => linker, !isCheck && linker.preset !== undefined)
  return (tree, file) =>
    chain(settle(isCheck ? pages.check(file) : pages.transform(tree, file)), (result) =>
      reportToFile(file, result, options?.strict)
    ) as Promise<undefined> | undefined
}
