import {existsSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {decodeUrl, isNotePath} from '@blocklink/core/internal'
import {pathFromFolder} from '@blocklink/vault/internal/node'
import type {Nodes, Root, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'
import type {Context, Host} from '../host.js'
import {attributeName, attributeValue, type Estree, identifier, jsxElement, literal} from './jsx.js'

type Loaders = ReturnType<Host['getFileLoaderUtils']>['loaders']
type Properties = Record<string, string | string[] | true>

/**
 * Bundles the attachments that Docusaurus would skip (audio, video and PDFs) or handle badly. It drops an image's size,
 * and `trailingSlash` breaks its links to files.
 */
export function bundleAttachments(
  tree: Root,
  page: string,
  {siteDir, siteConfig}: Context,
  loaders: Loaders,
  publishedFileOf: (file: string) => string
): void {
  /**
   * Returns the files in which Docusaurus looks for a path. Blocklink bundles files other than images only for `@site/`
   * paths.
   */
  function filesFor(path: string, isImage: boolean): string[] {
    if (path.startsWith('@site/')) return [resolve(siteDir, `.${path.slice(5)}`)]
    if (!isImage || !path) return []
    return path.startsWith('/')
      ? siteConfig.staticDirectories.map((folder) => resolve(siteDir, folder, `.${path}`))
      : [resolve(dirname(page), path)]
  }

  function bundled(url: unknown, loader: string, isImage = false): Estree | undefined {
    const [, path = '', hash = ''] = /^([^?#]*)[^#]*(#.*)?$/s.exec(String(url)) ?? []
    const file = filesFor(decodeUrl(path), isImage).find((one) => existsSync(one))
    if (!file || isNotePath(file)) return undefined
    const request = `./${pathFromFolder(dirname(page), publishedFileOf(file))}`
    // Under its own name, the loader's output would be read as JSON.
    const disguise = request.endsWith('.json') ? `${request}.raw!=` : ''
    return assetUrl(disguise + loader + request, hash)
  }

  function replacement(node: Nodes): RootContent | undefined {
    const {hName = '', hProperties} = (node.data ?? {}) as {
      hName?: string
      hProperties?: Properties
    }
    const props = Object.fromEntries(Object.entries(hProperties ?? {}).map(propOf))
    if (node.type === 'link') {
      const href = bundled(node.url, loaders.inlineMarkdownLinkFileLoader)
      if (!href) return undefined
      const link = jsxElement('Text', 'a', {
        ...props,
        ...(node.title && {title: node.title}),
        href,
        target: '_blank'
      })
      // The mark stops MDX from using the theme's link component.
      return Object.assign(link, {children: node.children, data: {_mdxExplicitJsx: true}})
    }
    if (node.type === 'image' && hProperties) {
      const src = bundled(node.url, loaders.inlineMarkdownImageFileLoader, true)
      return (
        src &&
        jsxElement('Text', 'img', {
          ...props,
          ...(node.title && {title: node.title}),
          alt: node.alt ?? '',
          src
        })
      )
    }
    const src =
      node.type === 'blocklinkElement' && bundled(props.src, loaders.inlineMarkdownLinkFileLoader)
    return src ? jsxElement('Text', hName, {...props, src}) : undefined
  }

  /** The preset has turned the URLs in raw HTML, which MDX reads as JSX, into `@site/` paths. */
  function bundleAttributes({attributes = []}: {attributes?: Array<{value?: unknown}>}): void {
    for (const attribute of attributes) {
      const {value} = attribute
      const isFile = typeof value === 'string' && value.startsWith('@site/')
      const url = isFile && bundled(value, loaders.inlineMarkdownLinkFileLoader)
      if (url) attribute.value = attributeValue(url)
    }
  }

  visit(tree, (node, index, parent) => {
    if (/^[a-z]+$/.test((node as {name?: string}).name ?? '') && node.type.startsWith('mdxJsx'))
      bundleAttributes(node as object)
    const element = replacement(node)
    if (element && parent) parent.children[index as number] = element
  })
}

function propOf([name, value]: [string, Properties[string]]): [string, string | Estree | null] {
  if (value === true) return [name, null]
  if (name !== 'style') return [attributeName(name), [value].flat().join(' ')]
  const [key = '', size = ''] = String(value).split(':')
  const property = {type: 'Property', kind: 'init', key: identifier(key), value: literal(size)}
  return [name, {type: 'ObjectExpression', properties: [property]}]
}

/** Returns the expression `require(request).default + hash`. */
function assetUrl(request: string, hash: string): Estree {
  const object = {
    type: 'CallExpression',
    callee: identifier('require'),
    arguments: [literal(request)]
  }
  const left = {type: 'MemberExpression', object, property: identifier('default')}
  return {type: 'BinaryExpression', operator: '+', left, right: literal(hash)}
}
