import {encodePath, isNotePath} from '@blocklink/core/internal'
import send from 'send'
import type {DevServer, Logger} from './astro.js'
import {inside} from './files.js'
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
  let attachments: Map<string | undefined, string> | undefined
  let timer: NodeJS.Timeout | undefined

  async function catchUp(): Promise<void> {
    const stale = site.expire()
    attachments = undefined
    // Pages and MDX are Vite's modules; `.md` entries are in the content cache, which clears whole.
    for (const file of stale) server.watcher.emit('change', file)
    if (stale.some((file) => file.endsWith('.md'))) await refreshContent?.({})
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
    // Astro has taken `base` off `url`.
    const wanted = router.outputPathOf(request.originalUrl ?? '')
    if (wanted === undefined) return next()
    attachments ??= new Map(
      site
        .pages()
        .filter((path) => !notes.isPrivate(path))
        .flatMap((path) => [...usesOf(notes, path).files])
        .map(([url, path]) => [router.outputPathOf(url), path])
    )
    const path = attachments.get(wanted)
    if (path === undefined) return next()
    send(request, encodePath(path), {root: router.root}).pipe(response)
  })
}
