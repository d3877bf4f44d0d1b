import {resolve} from 'node:path'
import type {Result} from '@blocklink/core'
import {diagnosticKey, settle, strictError} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import {createLinker, ProcessorPages} from 'mdast-util-blocklink/internal'
import remarkBlocklinkSyntax from 'remark-blocklink/syntax'
import type {Processor, Transformer} from 'unified'
import type {PageCode} from './recma.js'
import {type LoaderSettings, siteOf} from './registry.js'
import type {NextSite} from './site.js'

/** Runs the transform of remark-blocklink with the site's notes, and keeps private text out of a build. */
export default function remarkSite(
  this: Processor<Root>,
  settings: LoaderSettings
): Transformer<Root> {
  const site = siteOf(settings)
  const {host, options, project} = site
  const {pluginOptions} = host
  const plain = createLinker(pluginOptions)
  const withIds = createLinker({...pluginOptions, headingIds: pluginOptions.headingIds ?? true})
  const linkerFor = (file = ''): typeof plain =>
    site.stampOf(resolve(file))?.needsIds ? withIds : plain
  remarkBlocklinkSyntax.call(this)
  const pages = new ProcessorPages(this, linkerFor, options.preset !== undefined)

  return (tree, file) => {
    const path = host.pathOf(file.path)
    const isPrivate = site.isPrivate(path)
    const code: PageCode = {}
    Object.assign(file.data, {blocklinkCode: code})
    if (isPrivate)
      code.report = {
        message: privatePageLine(site, path),
        isFatal: options.strict === true && !project.isDev
      }
    if (isPrivate && !project.isDev) return withhold(tree)

    // A vault is synchronous.
    const result = settle(pages.transform(tree, file)) as Result
    Object.assign(file.data, {blocklink: result})
    if (!isPrivate) reportUnknown(site, path, result)
    const isStyled = options.preset || result.links.length > 0 || result.blocks.length > 0
    if (isStyled && options.stylesheet !== false)
      code.imports = ['style', ...(options.preset ? ['obsidian'] : [])].map(
        (name) => `next-blocklink/${name}.css`
      )
  }
}

/**
 * A route with a dynamic import compiles every note, and only rendering shows which have a page. So a private
 * note keeps its front matter and exports, by which a site filters it, and reports when it is rendered.
 */
function withhold(tree: Root): undefined {
  tree.children = tree.children.filter(({type}) => /^(?:yaml|toml|mdxjsEsm)$/.test(type))
}

function privatePageLine(site: NextSite, path: string): string {
  const message = 'This note is private, but a page renders it. A build leaves out its text'
  const suggestion = 'Route only the notes that `getPages` from next-blocklink/pages lists'
  return site.lineOf({path, line: 1, column: 1, code: 'private-page', message, suggestion})
}

/** Reports the problems that only the site's own parser finds. The others were reported before the bundler ran. */
function reportUnknown(site: NextSite, path: string, result: Result): void {
  if (result.diagnostics.length === 0) return
  const {host, options, project} = site
  const known = new Set(
    site.stampOf(host.fileOf(path)) && host.inspect(path).diagnostics.map(diagnosticKey)
  )
  const unknown = result.diagnostics.filter((one) => !known.has(diagnosticKey(one)))
  host.report(unknown)
  if (options.strict && !project.isDev && unknown.length > 0) throw strictError(unknown)
}
