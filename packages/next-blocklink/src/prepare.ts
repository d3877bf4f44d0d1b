// The work that must be done before the bundler runs, even when it takes every page from its cache.
import {mkdirSync, readdirSync, renameSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {blockOfFragment, decodeUrl, isNotePath, noteUrl} from '@blocklink/core/internal'
import type {PageUses} from '@blocklink/host'
import {catchUp, isFolder, VaultWatcher} from '@blocklink/vault/internal/node'
import {publishAttachments} from './attachments.js'
import {pageListIn, preparedVariable} from './page-list.js'
import type {NotePage} from './pages.js'
import type {NextSite, Stamp} from './site.js'

/** Writes the stamps, copies the attachments and reports problems. In the dev server, it does so again after each change. */
export function prepareOnce(site: NextSite): void {
  // The command `next dev` loads the config too, but it is a child process that serves the site.
  const isLauncher = site.project.isDev && /bin[\\/]next$/.test(process.argv[1] ?? '')
  // Next's workers load it too.
  if (isLauncher || process.env[preparedVariable] === site.project.folder) return
  process.env[preparedVariable] = site.project.folder
  const {host, ownFolder} = site
  host.checkOptions('stylesheet')
  mkdirSync(ownFolder, {recursive: true})
  writeFileSync(join(ownFolder, '.gitignore'), '*\n')
  if (site.project.isDev) watch(site)
  prepare(site)
  if (site.project.isDev) return
  host.warnOfComments()
  host.finish()
}

function watch(site: NextSite): void {
  const {host} = site
  const watcher = new VaultWatcher({
    onChange(changes) {
      try {
        for (const path of catchUp(host.store, watcher, changes)) host.reset(path)
        prepare(site)
      } catch (error) {
        console.error(`[blocklink] ${(error as Error).message}`)
      }
    },
    onWarning: (message) => console.warn(`[blocklink] ${message}`)
  })
  catchUp(host.store, watcher, {files: [], isComplete: true})
}

function prepare(site: NextSite): void {
  const {host, stamps} = site
  writePageList(site)
  const paths = [...new Set([...host.vault.paths().filter(isNotePath), ...routeFiles(site)])]
  const published = paths
    .filter((path) => host.note(path) && !site.isPrivate(path))
    .map((path) => host.inspect(path))
  const needIds = new Set(published.flatMap(pagesLinkedByHeading))

  for (const path of paths) {
    const stamp: Stamp = {
      key: host.cacheKey(path),
      isPrivate: site.isPrivate(path),
      needsIds: needIds.has(path)
    }
    stamps.set(host.fileOf(path), JSON.stringify(stamp))
  }
  for (const {diagnostics} of published) host.report(diagnostics)
  publishAttachments(
    site,
    published.flatMap(({attachments}) => attachments)
  )
}

function writePageList({host, options, project}: NextSite): void {
  const base = project.basePath + noteUrl('index', options.base)
  const pages = host.pages().map(({path, url}): NotePage => {
    const route = `${url}/`.startsWith(base) ? url.slice(base.length) : url
    const slug = route.split('/').filter(Boolean).map(decodeUrl)
    return {path, url, slug, title: host.note(path)?.title ?? ''}
  })
  // A route may read the list at any time, so it is replaced in one step.
  const file = pageListIn(project.folder)
  writeFileSync(`${file}.tmp`, JSON.stringify({version: 1, pages}))
  renameSync(`${file}.tmp`, file)
}

function pagesLinkedByHeading({links}: PageUses): string[] {
  return links.flatMap(({fragment, target}) =>
    fragment && target && blockOfFragment(fragment) === undefined ? target : []
  )
}

/** Returns the Markdown files that are routes by themselves, such as `app/about/page.mdx`. */
function routeFiles({project, host}: NextSite): string[] {
  return ['app', 'pages', 'src/app', 'src/pages']
    .map((name) => join(project.folder, name))
    .filter(isFolder)
    .flatMap((folder) =>
      readdirSync(folder, {recursive: true, encoding: 'utf8'})
        .filter(isNotePath)
        .map((name) => host.pathOf(join(folder, name)))
    )
}
