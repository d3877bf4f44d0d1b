import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {ensure, fileNameOf, folderOf} from '@blocklink/core/internal'
import {PublishError} from '../../error.js'
import {foldersAbove} from '../../output.js'

const contentFile = /^(.+)\.(?:md|markdown|mdown|html?|org|adoc|rst)$/i

/**
 * Throws if one of the site's own pages has a note's URL under another file name, or is a bundle around the note. Hugo
 * would silently drop one of the two.
 */
export function checkUrlClashes(content: string, files: string[]): void {
  const listings = new Map<string, Map<string, string>>()

  /** Returns the site's own page with that name in a folder. */
  function find(folder: string, name: string): string | undefined {
    const listing = ensure(listings, folder, () => pagesIn(join(content, folder)))
    const file = listing.get(name)
    // Every page that Blocklink writes has this key.
    return file && !/^blocklink: /m.test(readFileSync(file, 'utf8')) ? file : undefined
  }

  const written = new Set(files.map((file) => join(content, file)))
  for (const file of files) {
    const name = file.replace(/(?:^|\/)_index\.md$|\.md$/, '')
    const clash = [
      ...[...foldersAbove(name), name].map((folder) => find(folder, 'index')),
      find(name, '_index'),
      find(folderOf(name), fileNameOf(name)),
      // A folder at the top has a page of its own, even without an `_index.md`.
      ...(file === `${name}.md` && !folderOf(name)
        ? [...pagesIn(join(content, name)).keys()].map((page) => find(name, page))
        : [])
    ].find((other) => other && !written.has(other))
    if (clash) {
      throw new PublishError(
        `Hugo cannot show both "${clash}" and the note at "${join(content, file)}". Rename one, or publish to another folder of the content`
      )
    }
  }
}

function pagesIn(folder: string): Map<string, string> {
  const pages = new Map<string, string>()
  if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory()) return pages
  for (const entry of readdirSync(folder, {withFileTypes: true})) {
    const name = entry.isFile() && contentFile.exec(entry.name)?.[1]
    if (name) pages.set(name.toLowerCase().replaceAll(' ', '-'), join(folder, entry.name))
  }
  return pages
}
