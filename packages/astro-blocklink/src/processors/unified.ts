import type {Result} from '@blocklink/core'
import {settle} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import type {Image, Nodes, Root} from 'mdast'
import {transformPage} from 'mdast-util-blocklink/internal'
import remarkBlocklink from 'remark-blocklink'
import type {Processor, Transformer} from 'unified'
import {pipelineData} from '../images.js'
import type {Site} from '../site.js'
import {restoreColons} from './starlight.js'

export function remarkPlugins(site: Site): object[] {
  const linker = new Linker(site.notes.pluginOptions)
  const prepare = site.router.hasStarlight ? restoreColons : undefined

  function astroBlocklink(this: Processor<Root>): Transformer<Root> {
    remarkBlocklink.call(this, {syntaxOnly: true})
    const punctuate = smartPunctuationOf(this)

    return (tree, file) => {
      const {path} = file
      const parse = (value: string): Root => {
        const excerpt = this.parse(path ? {path, value} : value)
        punctuate?.(excerpt)
        prepare?.(excerpt)
        return excerpt
      }
      prepare?.(tree)
      const context = {path, source: String(file), parse}
      const task = transformPage(linker, tree, context)
      // A vault answers at once.
      file.data.blocklink = settle(task) as Result
      site.finish(path, file.data.blocklink)
      for (const image of imagesIn(tree)) {
        const url = site.importUrl(path, image.url)
        if (url !== undefined) Object.assign(image, {url, data: pipelineData(image)})
      }
    }
  }

  return [astroBlocklink]
}

/** Astro runs this before any plugin, so it has been through the page but misses the embeds. */
function smartPunctuationOf(processor: Processor<Root>): ((tree: Root) => void) | undefined {
  const [plugin, ...options] =
    processor.attachers.find(([{name}]) => name === 'remarkSmartypants') ?? []
  return plugin?.call(processor as never, ...options) as ((tree: Root) => void) | undefined
}

function* imagesIn(node: Nodes): Generator<Image> {
  if (node.type === 'image') yield node
  if ('children' in node) for (const child of node.children) yield* imagesIn(child)
}
