import {basename} from 'node:path'
import type {Diagnostic} from '@blocklink/core'
import {blockHtmlId, settle} from '@blocklink/core/internal'
import type {Linker} from '@blocklink/linker/internal'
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
import {dropUnusedDefinitions, keepFragments, nameOwnLinks, noteFragments} from './tree/links.js'

/** The transform of remark-blocklink, between the steps that fit a tree to Docusaurus. */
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
    const linker = site.linkerFor(path)
    const isPost = mdx.removeContentTitle === true
    const parse = (markdown: string): Root =>
      noteFragments(this.parse({path, value: prepareExcerpt(markdown, context, host, mdx)}))

    spellOutIds(tree)
    noteFragments(tree)
    const name = `./${basename(path)}`
    const self = isPost ? await linker.resolver.resolve(name, {from: path}) : undefined
    if (self && !self.private) nameOwnLinks(tree, name, options)
    const result = await settle(
      transformPage(linker, tree, {path, source: String(file), parse}, {readHeading})
    )
    file.data.blocklink = result
    site.report(
      path,
      result.diagnostics.filter((one) => !isForHost(one, linker))
    )

    keepFragments(tree)
    dropUnusedDefinitions(tree)
    registerAnchors(tree, [
      ...anchorTitles(tree, options, isPost),
      ...result.blocks.map(({id}) => blockHtmlId(id, options))
    ])
    const isServer = (file.data as {compilerName?: string}).compilerName === 'server'
    bundleAttachments(tree, path, context, host.getFileLoaderUtils(isServer).loaders)
  }
}

/** A Markdown link may lead to a heading of a partial or a component, which only Docusaurus can check. */
function isForHost({code, path, line, column}: Diagnostic, linker: Linker): boolean {
  if (code !== 'missing-heading') return false
  const text = (linker.resolver.read?.({path, url: ''}) ?? '') as string
  const {links} = linker.note(path, text).outline
  return links.some(
    (link) => link.type === 'markdown' && link.line === line && link.column === column
  )
}
