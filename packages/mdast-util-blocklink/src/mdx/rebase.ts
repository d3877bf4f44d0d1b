import {folderOf, relativePath} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'

/** Converts an import specifier from being relative to a passage's note to being relative to the page. */
export function rebase(specifier: string, {page, path}: Passage): string {
  // webpack's loaders come before the path.
  const [, loaders = '', relative] = /^(.*!)?(\.\.?(?:\/.*)?)$/s.exec(specifier) ?? []
  if (!relative || path === page.path) return specifier

  // The page may lie outside the vault.
  const fileOf = (file = ''): string => {
    const located = /^(?:[/\\]|\w:)/.test(file) ? file : page.linker.vault.fileOf?.(file || 'page')
    return (located ?? file).replaceAll('\\', '/')
  }
  const segments: string[] = []
  for (const segment of `${folderOf(fileOf(path)) || '.'}/${relative}`.split('/')) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop()
    else if (segment !== '.') segments.push(segment)
  }
  return (
    loaders + relativePath(fileOf(page.path), segments.join('/')).replace(/^\.\/(?=\.\.\/)/, '')
  )
}
