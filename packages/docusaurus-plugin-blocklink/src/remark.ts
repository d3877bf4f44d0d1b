import {basename} from 'node:path'
import {blockHtmlId, settle} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import type {} from 'mdast-util-blocklink'
import {transformPage} from 'mdast-util-blocklink/internal'
import remarkBlocklink from 'remark-blocklink'
import type {Processor, Transformer} from 'unified'
import type {MdxOptions} from './host.js'
import {prepareExcerpt} from './prepare.js'
import type {Site} from './site.js'
import {registerAnchors} from './tree/anchors.js'
import {bundleAttachments} from './tree/attachments.js'
import {anchorTitles, readHeading, spellOutIds} from './tree/headings.js'
import {dropUnusedDefinitions, nameOwnLinks} from './tree/links.js'

/** Runs the transform of remark-blocklink, with the steps before and after it that Docusaurus needs. */
export function remarkSite(
  this: Processor<Root>,
  current: () => Site,
  mdx: MdxOptions
): Transformer<Root> {
  remarkBlocklink.call(this, {syntaxOnly: true})

  return async (tree, file) => {
    const site = current()
    const {context, host, options} = site
    const {path} = file
    const {linker} = site.hostFor(path)
    const isPost = mdx.removeContentTitle === true
    const parse = (markdown: string): Root =>
      this.parse({path, value: prepareExcerpt(markdown, context, host, mdx)})

    spellOutIds(tree)
    const name = `./${basename(path)}`
    const self = isPost ? await linker.resolver.resolve(name, {from: path}) : undefined
    if (self && !self.private) nameOwnLinks(tree, name, options)
    const result = await settle(
      transformPage(linker, tree, {path, source: String(file), parse}, {readHeading})
    )
    file.data.blocklink = result
    site.finish(path, result)

    dropUnusedDefinitions(tree)
    registerAnchors(tree, [
      ...anchorTitles(tree, options, isPost),
      ...result.blocks.map(({id}) => blockHtmlId(id, options))
    ])
    const isServer = (file.data as {compilerName?: string}).compilerName === 'server'
    const {loaders} = host.getFileLoaderUtils(isServer)
    bundleAttachments(tree, path, context, loaders, (one) => site.publishedFileOf(one, path))
  }
}
