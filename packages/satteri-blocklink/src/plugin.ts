import {fileURLToPath} from 'node:url'
import type {Options as CoreOptions, Result} from '@blocklink/core'
import {chain, decodeUrl, strictError} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import {createTransform, type Transform} from 'mdast-util-blocklink'
import {
  type Features,
  type MdastPluginDefinition,
  markdownToMdast,
  mdxToMdast,
  type PluginFactoryContext
} from 'satteri'
import {Draft} from './draft.js'
import {type Host, recognize} from './syntax/index.js'

declare module 'satteri' {
  interface DataMap {
    blocklink: Result
  }
}

export interface Options extends CoreOptions {
  /**
   * The `features` that pages are compiled with, to parse embeds alike. Sätteri 0.10 needs it;
   * later versions tell their plugins. Default: Sätteri's defaults.
   */
  features?: Features | undefined
}

/** What a marker, a wikilink or a Markdown link cannot be written without. */
const syntax = /\^|\[\[|\][(:]/

/** Add block anchors, wikilinks and embeds. Put it first in `mdastPlugins`. */
export function satteriBlocklink(
  options?: Options | null
): (context: PluginFactoryContext) => MdastPluginDefinition {
  const settings = options ?? {}
  const transformFor = transforms(settings)

  return ({source, fileURL, sourceFormat, data, features = settings.features ?? {}}) => {
    const host = hostOf(features, sourceFormat === 'mdx')
    const path = fileURL && pathOf(fileURL)

    function run(tree: Root, commit?: () => void): Promise<void> | undefined {
      const result = transformFor(host)(tree, {path, source, parse: (text) => excerpt(text, host)})
      return chain(result, (found) => {
        data.blocklink = found
        if (settings.strict && found.diagnostics.length > 0) throw strictError(found.diagnostics)
        commit?.()
      }) as Promise<void> | undefined
    }

    // A page with nothing to change still has a result: its front matter may be broken.
    if (!settings.headingIds && !syntax.test(source)) {
      return {name: 'blocklink', before: () => run({type: 'root', children: []})}
    }

    return {
      name: 'blocklink',
      options: {position: true},
      before(root, context) {
        const draft = new Draft(root, source)
        recognize(draft.tree, source, host)
        return run(draft.tree, () => {
          const changed = draft.finish()
          if (changed !== root) context.setProperty(root, 'children', changed.children as never)
        })
      }
    }
  }
}

/** Other notes must be read with `{#id}` if the host reads it, which is known only per page. */
function transforms(options: Options): (host: Host) => Transform {
  const plain = createTransform(options)
  let custom: Transform | undefined
  return ({headingAttributes}) => {
    if (!headingAttributes || options.dialect?.customHeadingIds !== undefined) return plain
    custom ??= createTransform({...options, dialect: {...options.dialect, customHeadingIds: true}})
    return custom
  }
}

/** A page that is no file, such as `cms:posts/tea`, goes by the path of its URL. */
function pathOf(url: URL): string {
  return url.protocol === 'file:' ? fileURLToPath(url) : decodeUrl(url.pathname)
}

function hostOf(features: Features, mdx: boolean): Host {
  const toMdast = mdx ? mdxToMdast : markdownToMdast
  return {
    headingAttributes: Boolean(features.attributes || features.headingAttributes),
    parse: (text) => toMdast(text, {features: {...features, wikilinks: false}}) as Root
  }
}

function excerpt(markdown: string, host: Host): Root {
  // Sätteri's offsets do not count a byte order mark.
  const source = markdown.replace(/^\uFEFF/, '')
  const tree = host.parse(source)
  recognize(tree, source, host)
  return tree
}
