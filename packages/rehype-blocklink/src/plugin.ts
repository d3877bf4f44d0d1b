import type {Options as CoreOptions, Result} from '@blocklink/core'
import {chain, reportToFile, settle} from '@blocklink/core/internal'
import {Linker, warnOfOptions} from '@blocklink/linker/internal'
import type {Root} from 'hast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {platform} from '#platform'
import type {Render} from './excerpts.js'
import {transformPage} from './page.js'
import {escapeForSvelte, mdsvexPathOf} from './svelte.js'

declare module 'vfile' {
  interface DataMap {
    blocklink: Result
  }
}

export interface Options extends CoreOptions {
  /**
   * Turns the Markdown of an embed into HTML or hast, and must leave markers and wikilinks unchanged. `path` is
   * the note that the Markdown is from. Default: markdown-it, with GFM and footnotes.
   */
  render?: Render | undefined
}

/** The file content that each result was made for, since a file object may be reused for other content. */
const contents = new WeakMap<Result, VFile['value']>()

/** Adds block anchors, wikilinks and embeds to HTML. */
export function rehypeBlocklink(this: unknown, options?: Options | null): Transformer<Root> {
  const processor = this as Processor | undefined
  const {render, ...shared} = options ?? {}
  if (render !== undefined && typeof render !== 'function') {
    throw new TypeError('`render` must be a function from Markdown to HTML or hast')
  }
  if (shared.preset) {
    throw new TypeError(
      'A `preset` needs the Markdown of a page. Pass it to remark-blocklink or markdown-it-blocklink'
    )
  }
  warnOfOptions(shared, ['render'], platform.warn)
  const linker = new Linker(shared, platform)

  return (tree, file) => {
    // A second run is skipped, since any syntax that the first left as text was escaped or has been reported.
    const earlier = file.data.blocklink
    if (earlier && (contents.get(earlier) ?? file.value) === file.value) return undefined

    const parse = processor?.parser && ((markdown: string) => processor.parse(markdown))
    const sveltePath = mdsvexPathOf(file)
    const path = file.path ?? sveltePath
    const task = transformPage(tree, {linker, parse, render, path, text: String(file)})
    return chain(settle(task), (result) => {
      if (sveltePath !== undefined) escapeForSvelte(tree)
      contents.set(result, file.value)
      return reportToFile(file, result, shared.strict)
    }) as Promise<undefined> | undefined
  }
}
