import {encodePath, isNotePath} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import send from 'send'
import type {DevServer, Logger} from './astro.js'
import {RefreshLock} from './refresh-lock.js'
import type {Site} from './site.js'
import {usesOf} from './survey.js'

/** Long enough for Astro to render an edited note again by itself, and for a burst of saves. */
const quietTime = 150

/** Serve attachments, and render again the pages that a change to another file has made wrong. */
export function joinDevServer(
  site: Site,
  server: DevServer,
  logger: Logger,
  refreshContent: ((options: object) => Promise<void>) | undefined
): void {
  const {notes, router} = site
  const lock = new RefreshLock()
  let attachments: Map<string | undefined, string> | undefined
  let timer: NodeJS.Timeout | undefined

  async function catchUp(): Promise<void> {
    const stale = site.expire()
    attachments = undefined
    if (stale.length === 0) return
    await lock.alone(async () => {
      // Pages and MDX are Vite's modules; `.md` entries are in the content cache, which clears whole.
      for (const file of stale) server.watcher.emit('change', file)
      if (stale.some((file) => file.endsWith('.md'))) await refreshContent?.({})
    })
  }

  /** Let Vite read the pages' images, and list the files that we serve, by their path on the site. */
  function openAttachments(): Map<string | undefined, string> {
    const pages = site.pages().map((path) => ({path, ...usesOf(notes, path)}))
    // Vite reads nothing outside the project. To allow the whole vault would expose private notes.
    const {allow} = server.config.server.fs
    const images = pages.flatMap(({images}) => [...images.values()])
    const files = new Set(images.map((path) => notes.fileOf(path).replaceAll('\\', '/')))
    for (const file of allow) files.delete(file)
    for (const file of files) allow.push(file)

    const published = pages.filter(({path}) => !notes.isPrivate(path))
    return new Map(
      published.flatMap(({files}) =>
        [...files].map(([url, path]) => [router.outputPathOf(url), path])
      )
    )
  }

  server.watcher.add(router.root)
  server.watcher.on('all', (_, file) => {
    if (inside(router.root, file) === undefined && !isNotePath(file)) return
    attachments = undefined
    site.report.clear()
    clearTimeout(timer)
    timer = setTimeout(() => catchUp().catch((error) => logger.error(String(error))), quietTime)
    timer.unref()
  })

  server.middlewares.use((request, response, next) => {
    attachments ??= openAttachments()
    // Astro has taken `base` off `url`.
    const path = attachments.get(router.outputPathOf(request.originalUrl ?? '') ?? '')
    if (path === undefined) lock.enter(response).then(() => next(), next)
    else send(request, encodePath(path), {root: router.root}).pipe(response)
  })
}

/** Log the problems of the pages that came from the cache. MDX is not cached, and reports when visited. */
export function reportUnrendered(site: Site): void {
  for (const path of site.pages()) {
    if (site.rendered.has(path) || !path.endsWith('.md')) continue
    for (const diagnostic of usesOf(site.notes, path).diagnostics) site.report.add(diagnostic)
  }
}
