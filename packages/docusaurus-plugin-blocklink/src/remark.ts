import {basename} from 'node:path'
import {blockHtmlId, ensure, settle} from '@blocklink/core/internal'
import type {SiteHost} from '@blocklink/host/internal'
import type {Linker} from '@blocklink/linker/internal'
import type {Root} from 'mdast'
import type {} from 'mdast-util-blocklink'
import {createLinker, ProcessorPages} from 'mdast-util-blocklink/internal'
import remarkBlocklink from 'remark-blocklink'
import type {Processor, Transformer} from 'unified'
import type {MdxOptions} from './host.js'
import {prepareExcerpt} from './prepare.js'
import type {DocusaurusSite} from './site.js'
import {registerAnchors} from './tree/anchors.js'
import {bundleAttachments} from './tree/attachments.js'
import {keepFoldedCallouts} from './tree/callouts.js'
import {anchorTitles, readHeading, spellOutIds} from './tree/headings.js'
import {dropUnusedDefinitions, nameOwnLinks} from './tree/links.js'

const linkers = new WeakMap<SiteHost, Linker>()

/** Runs the transform of remark-blocklink, with the steps before and after it that Docusaurus needs. */
export function remarkSite(
  this: Processor<Root>,
  current: () => DocusaurusSite,
  mdx: MdxOptions
): Transformer<Root> {
  remarkBlocklink.call(this, {syntaxOnly: true})
  function linkerFor(path = ''): Linker {
    const notes = current().hostFor(path)
    return notes.linker.preset
      ? ensure(linkers, notes, () => createLinker(notes.pluginOptions))
      : notes.linker
  }
  const pages = new ProcessorPages(this, linkerFor, current().options.preset !== undefined)

  return async (tree, file) => {
    const site = current()
    const {context, host, options} = site
    const {path} = file
    const linker = linkerFor(path)
    const isPost = mdx.removeContentTitle === true
    const parse = (markdown: string): Root =>
      pages.parse(prepareExcerpt(markdown, context, host, mdx), file)

    spellOutIds(tree)
    const name = `./${basename(path)}`
    const self = isPost ? await linker.resolver.resolve(name, {from: path}) : undefined
    if (self && !self.private) nameOwnLinks(tree, name, options)
    const result = await settle(pages.transform(tree, file, {readHeading}, parse))
    file.data.blocklink = result
    site.finish(path, result)

    dropUnusedDefinitions(tree)
    if (linker.preset) keepFoldedCallouts(tree)
    registerAnchors(tree, [
      ...anchorTitles(tree, options, isPost),
      ...result.blocks.map(({id}) => blockHtmlId(id, options))
    ])
    const isServer = (file.data as {compilerName?: string}).compilerName === 'server'
    const {loaders} = host.getFileLoaderUtils(isServer)
    bundleAttachments(tree, path, context, loaders, (one) => site.publishedFileOf(one, path))
  }
}
