import {fileURLToPath} from 'node:url'
import {encodePath, isNotePath} from '@blocklink/core/internal'
import {contentsOfNote} from '@blocklink/note/internal'
import {inside} from '@blocklink/vault/internal/node'
import send from 'send'
import type {DevServer} from './astro.js'
import type {BacklinksModule} from './backlinks-module.js'
import type {Notes} from './notes.js'
import {RefreshLock} from './refresh-lock.js'
import type {AstroSite} from './site.js'

/** This is long enough for Astro to render an edited note again by itself, and for a burst of saves to end. */
const quietTime = 150

/**
 * Serves attachments, and renders a page again when a change to another file makes it stale. Returns the
 * function to call once Astro has loaded the content.
 */
export function joinDevServer(
  site: AstroSite,
  server: DevServer,
  backlinks: BacklinksModule,
  refreshContent: ((options: object) => Promise<void>) | undefined
): () => Promise<void> {
  const {router, content, logger} = site
  const lock = new RefreshLock()
  let attachments: Map<string | undefined, string> | undefined
  let timer: NodeJS.Timeout | undefined

  function catchUp(): Promise<void> {
    return lock
      .alone(async () => {
        await content.saved()
        // Page files and MDX files are Vite modules, so Vite must be told that they have changed.
        const stale = await site.settle(server)
        for (const file of stale) server.watcher.emit('change', file)
        if (site.hasLostStore && stale.length > 0) await refreshContent?.({})
        if (backlinks.refresh()) server.ws?.send({type: 'full-reload'})
        server.watcher.add(router.root)
        attachments = undefined
        site.reportEntries()
      })
      .catch((error) => logger.error(String(error)))
  }

  function schedule(): void {
    attachments = undefined
    clearTimeout(timer)
    timer = setTimeout(catchUp, quietTime).unref()
  }

  /** Allows Vite to read the pages' images. Returns the attachments to serve, by their path on the site. */
  function openAttachments(): Map<string | undefined, string> {
    const {notes} = site
    const pages = site.pages().map((path) => ({path, ...notes.usesOf(path)}))
    // Vite reads nothing outside the project, and to allow the whole vault would expose private notes.
    const {allow} = server.config.server.fs
    const images = pages.flatMap(({path, images}) => [
      ...images.values(),
      ...importedImages(notes, path)
    ])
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

  server.watcher.on('all', (_, file) => {
    const isSource = inside(fileURLToPath(router.config.srcDir), file) !== undefined
    if (inside(router.root, file) === undefined && !isNotePath(file) && !isSource) return
    site.notes.host.reset()
    schedule()
  })

  server.middlewares.use((request, response, next) => {
    attachments ??= openAttachments()
    // Astro has removed `base` from `request.url`.
    const path = attachments.get(router.outputPathOf(request.originalUrl ?? '') ?? '')
    const canvas = path && site.notes.host.cleanedCanvas(path)
    if (path === undefined) lock.enter(response).then(() => next(), next)
    else if (canvas) response.setHeader('Content-Type', 'application/json').end(canvas)
    else send(request, encodePath(path), {root: router.root}).pipe(response)
  })

  return async () => {
    // A loader may take longer than the quiet time, or have no file at all.
    content.onSave(server, schedule)
    await catchUp()
    // Astro renders these pages only when they are visited, but their problems can be reported now.
    for (const path of site.pages()) {
      if (site.renderingOf(path) || !path.endsWith('.md')) continue
      site.notes.host.report(site.notes.host.inspect(path).diagnostics)
    }
  }
}

/** Returns the files of the images that Astro finds beside a note by itself. */
function importedImages(notes: Notes, path: string): string[] {
  const note = notes.note(path)
  return (note?.text.includes('![') ? contentsOfNote(note).links : []).flatMap(
    (link) => (link.type === 'markdown' && link.embed && notes.importedImage(link.url, path)) || []
  )
}
