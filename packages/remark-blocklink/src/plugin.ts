import type {Options as CoreOptions, Result} from '@blocklink/core'
import {chain, reportToFile, settle} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import {createLinker, ProcessorPages, warn} from 'mdast-util-blocklink/internal'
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
  // The parser of remark 12 and earlier, which mdsvex has, takes no micromark extension.
  if (
    (this as {Parser?: {prototype?: {blockTokenizers?: object}}}).Parser?.prototype?.blockTokenizers
  ) {
    warn(
      'remark-blocklink needs remark 13 or later, and does nothing here. In mdsvex, use rehype-blocklink'
    )
    return undefined
  }
  addSyntax.call(processor)
  if (options?.syntaxOnly && !options.checkOnly) return undefined

  const linker = createLinker(options ?? {}, ['syntaxOnly', 'checkOnly'])
  const isCheck = options?.checkOnly
  const pages = new ProcessorPages(processor, () => linker, !isCheck && linker.preset !== undefined)
  return (tree, file) =>
    chain(settle(isCheck ? pages.check(file) : pages.transform(tree, file)), (result) => {
      // Fumadocs passes the bundler's context, whose cache would otherwise keep stale embeds.
      const {_compiler: bundler} = file.data as {_compiler?: {addDependency?(file: string): void}}
      for (const path of linker.vault.fileOf ? result.dependencies : [])
        bundler?.addDependency?.(path)
      return reportToFile(file, result, options?.strict)
    }) as Promise<undefined> | undefined
}
