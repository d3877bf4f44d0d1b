import {dirname, posix, resolve} from 'node:path'
import {bareUrl, decodeUrl, extensionOf, isNotePath} from '@blocklink/core/internal'
import type {SiteRules} from '@blocklink/linker/internal'
import {isFile, pathFromFolder} from '@blocklink/vault/internal/node'
import type {Context} from './host.js'

/** Returns the rules by which Docusaurus resolves a URL in a note. Paths are relative to `root`. */
export function siteRules(root: string, {siteDir, siteConfig}: Context): SiteRules {
  const pathIn = (url: string): string => decodeUrl(bareUrl(url))
  const folderOf = (note = ''): string => dirname(resolve(root, note))

  return {
    // The heading may come from a partial or a component, and `onBrokenAnchors` checks those.
    checksFragments: true,

    follows({url, isSource, from}) {
      const path = pathIn(url)
      if (isNotePath(path)) return undefined
      if (path.startsWith('/')) {
        const isStatic = siteConfig.staticDirectories.some((folder) =>
          isFile(resolve(siteDir, folder, `.${path}`))
        )
        if (isStatic) return 'url'
      } else if (extensionOf(path) && isFile(resolve(folderOf(from), path))) {
        // With `trailingSlash`, Docusaurus adds a slash to its own link to a file, which breaks it.
        return isSource || !siteConfig.trailingSlash ? 'file' : undefined
      }
      return isSource ? undefined : 'route'
    },

    rebase({url, isSource, isHtml, from, page}) {
      const path = pathIn(url)
      const isPath =
        !isHtml &&
        (isSource ||
          isNotePath(path) ||
          (extensionOf(path) && isFile(resolve(folderOf(from), path))))
      return isPath
        ? `./${posix.join(encodeURI(pathFromFolder(folderOf(page), folderOf(from))), url)}`
        : undefined
    },

    isMdx({path, frontMatter}) {
      const format =
        (frontMatter.mdx as {format?: string} | undefined)?.format ?? siteConfig.markdown.format
      return format === 'detect' ? extensionOf(path) === 'mdx' : format === 'mdx'
    }
  }
}
