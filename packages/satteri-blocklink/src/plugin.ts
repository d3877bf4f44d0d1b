import {fileURLToPath} from 'node:url'
import type {Options as CoreOptions, Result} from '@blocklink/core'
import {chain, decodeUrl, settle, strictError} from '@blocklink/core/internal'
import type {PageContext} from '@blocklink/linker/internal'
import type {Root} from 'mdast'
import {createLinker, removePositions, transformPage} from 'mdast-util-blocklink/internal'
import type {Features, MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import {limitDepth, maxDepth} from './depth.js'
import {Draft, mayHoldSyntax} from './draft.js'
import {type Prepare, SatteriParser} from './parser.js'

declare module 'satteri' {
  interface DataMap {
    blocklink: Result
  }
}

export interface Options extends CoreOptions {
  /**
   * The `features` that pages are compiled with, so that embeds are parsed in the same way. Only Sätteri 0.10
   * needs this, since later versions pass them to plugins. Default: Sätteri's defaults.
   */
  features?: Features | undefined
}

const tooDeep = `Sätteri takes no more than ${maxDepth} levels of nesting, so deeper ones are flattened`

/** Adds block anchors, wikilinks and embeds. Put it first in `mdastPlugins`. */
export function satteriBlocklink(
  options?: Options | null
): (context: PluginFactoryContext) => MdastPluginDefinition {
  return createPlugin(options ?? {})
}

/** The further steps that an adapter runs on a page. */
export interface Steps {
  prepare?: Prepare | undefined
  /** Returns Markdown to add at the end of the page. */
  appendix?(page: PageContext): string | undefined
}

export function createPlugin(
  settings: Options,
  {prepare, appendix}: Steps = {}
): (context: PluginFactoryContext) => MdastPluginDefinition {
  const linker = createLinker(settings, ['features'])

  return ({source: given, fileURL, sourceFormat, data, features = settings.features ?? {}}) => {
    const parser = new SatteriParser(features, sourceFormat === 'mdx', prepare)
    const path = fileURL && pathOf(fileURL)
    const written = linker.pageNote(path, given)
    const source = linker.prepare(written)?.text ?? given

    function run(tree: Root, isCut = false, commit?: () => void): Promise<void> | undefined {
      const context = {path, source, parse: (markdown: string) => parser.parse(markdown)}
      const task = transformPage(linker, tree, context, {
        settings: JSON.stringify(features),
        written,
        appendix,
        finish(passage) {
          if (limitDepth(tree) || isCut) passage.report({line: 1, column: 1}, 'limit', tooDeep)
        }
      })
      return chain(settle(task), (found) => {
        data.blocklink = found
        if (settings.strict && found.diagnostics.length > 0) throw strictError(found.diagnostics)
        commit?.()
      }) as Promise<void> | undefined
    }

    // Sätteri has parsed the page already, so with a preset it is parsed again and replaced.
    if (written) {
      return {
        name: 'blocklink',
        options: {position: true},
        before(root, context) {
          const tree = parser.parse(source)
          return run(tree, false, () => {
            if (source !== given) removePositions(tree)
            context.setProperty(root, 'children', tree.children as never)
          })
        }
      }
    }
    // A page with nothing to change still needs a result, since its front matter may be broken.
    if (!settings.headingIds && !mayHoldSyntax(source)) {
      return {name: 'blocklink', before: () => run({type: 'root', children: []})}
    }

    return {
      name: 'blocklink',
      options: {position: true},
      before(root, context) {
        // Until something makes Sätteri load the whole tree, it returns slow proxies for children.
        context.parent(root)
        const draft = new Draft(root, source)
        parser.recognize(draft.tree, source)
        return run(draft.tree, draft.isCut, () => draft.commit(context))
      }
    }
  }
}

/** Returns a page's path. For a page that is not a file, such as `cms:posts/tea`, that is the path of its URL. */
function pathOf(url: URL): string {
  return url.protocol === 'file:' ? fileURLToPath(url) : decodeUrl(url.pathname)
}
