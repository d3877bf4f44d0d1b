import type {Result} from '@blocklink/core'
import {settle} from '@blocklink/core/internal'
import type {Image, Nodes, Root} from 'mdast'
import {createLinker, ProcessorPages} from 'mdast-util-blocklink/internal'
import remarkBlocklink from 'remark-blocklink'
import type {Processor, Transformer} from 'unified'
import {pipelineData} from '../images.js'
import type {AstroSite} from '../site.js'
import {revealScript} from './reveal.js'
import {restoreColons} from './starlight.js'

const excerpts = new WeakSet<Root>()
const reached = new Error('An excerpt has been through the plugins before astro-blocklink')

export function remarkPlugins(site: AstroSite): object[] {
  const linker = site.withOptions(createLinker)
  const prepare = site.router.hasStarlight ? restoreColons : undefined

  function astroBlocklink(this: Processor<Root>): Transformer<Root> {
    remarkBlocklink.call(this, {syntaxOnly: true})
    const pages = new ProcessorPages(this, linker, site.options.preset !== undefined)

    return (tree, file) => {
      if (excerpts.has(tree)) throw reached
      const {path} = file
      const parse = (value: string): Root => {
        const excerpt = pages.parse(value, file)
        runEarlierPlugins(this, excerpt, value)
        prepare?.(excerpt)
        return excerpt
      }
      prepare?.(tree)
      const task = pages.transform(tree, file, {appendix: revealScript}, parse)
      // A vault is synchronous.
      file.data.blocklink = settle(task) as Result
      site.cleanData(file.data)
      site.finish(path, file.data.blocklink)
      for (const image of imagesIn(tree)) {
        const url = site.importUrl(path, image.url)
        if (url !== undefined) Object.assign(image, {url, data: pipelineData(image)})
      }
    }
  }

  return [astroBlocklink]
}

/**
 * Astro's own plugins, such as smart punctuation, have already run on the page, so they would miss the embeds. They
 * cannot be identified by name, so an excerpt is run through all plugins until Blocklink's stops it.
 */
function runEarlierPlugins(processor: Processor<Root>, excerpt: Root, markdown: string): void {
  excerpts.add(excerpt)
  processor.run(excerpt, markdown, () => {})
}

function* imagesIn(node: Nodes): Generator<Image> {
  if (node.type === 'image') yield node
  if ('children' in node) for (const child of node.children) yield* imagesIn(child)
}
