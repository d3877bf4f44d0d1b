// Serves a site to this machine only, and tells its pages when to reload.
import {once} from 'node:events'
import {createServer, type IncomingMessage, type Server, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {basename, dirname, posix} from 'node:path'
import {decodeUrl, escapeHtml, extensionOf, joinPath} from '@blocklink/core/internal'
import type {Found} from '@blocklink/publish/internal/live'
import send from 'send'

const eventsPath = '/.blocklink-reload'

/** The content types of the files that Blocklink generates. */
const types: Record<string, string> = {
  canvas: 'application/json; charset=utf-8',
  css: 'text/css; charset=utf-8',
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  json: 'application/json; charset=utf-8',
  woff2: 'font/woff2',
  xml: 'application/xml'
}

/**
 * Reloads the page when the server announces a newer build. A browser allows few connections to a server, so a hidden
 * tab closes its own.
 */
const reloadScript = (build: string): string => `<script>{
let events
const listen = () => {
  events?.close()
  if (document.hidden) return
  events = new EventSource('${eventsPath}')
  events.onmessage = ({data}) => data === '${build}' || location.reload()
}
document.addEventListener('visibilitychange', listen)
listen()
}</script>`

const errorPage = (message: string): string => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>The site cannot be built</title>
<body style="font: 1rem/1.5 system-ui; max-width: 40rem; margin: 4rem auto; padding: 0 1rem">
<h1>The site cannot be built</h1>
<pre style="white-space: pre-wrap">${escapeHtml(message)}</pre>
<p>This page reloads when that is fixed.</p>
`

export class SiteServer {
  /** Returns the content at a path of the site, relative to its base. */
  find: (path: string) => Promise<Found | undefined> = async () => undefined
  readonly #base: string
  readonly #server: Server = createServer((request, response) => this.#answer(request, response))
  readonly #listeners = new Set<ServerResponse>()
  #build = crypto.randomUUID()

  /** `base` is a path that starts and ends with a slash. */
  constructor(base: string) {
    this.#base = base
  }

  /** Starts the server, and returns the site's URL. Port 0 means any free port. */
  async listen(port: number): Promise<string> {
    await once(this.#server.listen(port, '127.0.0.1'), 'listening')
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}${this.#base}`
  }

  reload(): void {
    this.#build = crypto.randomUUID()
    for (const listener of this.#listeners) listener.write(`data: ${this.#build}\n\n`)
  }

  close(): void {
    this.#server.close()
    this.#server.closeAllConnections()
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
    const pathname = (request.url ?? '').replace(/\?.*/s, '')
    // Another site could point its own name at this machine, and then read the notes.
    if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end('This server answers only to 127.0.0.1 and localhost\n')
    } else if (pathname === eventsPath) {
      response.writeHead(200, {'content-type': 'text/event-stream', 'cache-control': 'no-store'})
      response.write(`data: ${this.#build}\n\n`)
      this.#listeners.add(response.on('close', () => this.#listeners.delete(response)))
    } else {
      this.#serve(pathname, request, response).catch((error) => {
        console.error(`blocklink: Cannot make "${pathname}": ${error.message}`)
        response.writeHead(500).end()
      })
    }
  }

  async #serve(
    pathname: string,
    request: IncomingMessage,
    response: ServerResponse
  ): Promise<void> {
    const [decoded, base] = [decodeUrl(pathname), decodeUrl(this.#base)]
    const path = `${decoded}/`.startsWith(base)
      ? joinPath('', decoded.slice(base.length))
      : undefined
    const page = path === undefined ? undefined : await this.find(posix.join(path, 'index.html'))
    if (page && 'error' in page) return this.#showError(page.error, response)
    const lacksSlash = page && !pathname.endsWith('/')
    if (lacksSlash || (pathname === '/' && base !== '/')) {
      const location = lacksSlash ? `${pathname.replace(/^[/\\]+/, '/')}/` : this.#base
      response.writeHead(302, {location}).end()
      return
    }

    const found = page ?? (path ? await this.find(path) : undefined)
    const shown = found ?? (await this.find('404.html'))
    if (shown && 'error' in shown) return this.#showError(shown.error, response)
    if (shown && 'file' in shown) {
      response.statusCode = found ? 200 : 404
      const name = encodeURIComponent(basename(shown.file))
      send(request, name, {root: dirname(shown.file)}).pipe(response)
      return
    }
    const extension = found && !page ? extensionOf(path ?? '') : 'html'
    response.writeHead(found ? 200 : 404, {
      'content-type': types[extension] ?? '',
      'cache-control': 'no-cache'
    })
    response.write(shown?.bytes ?? '')
    response.end(extension === 'html' ? reloadScript(this.#build) : '')
  }

  #showError({message}: Error, response: ServerResponse): void {
    response.writeHead(500, {'content-type': types.html, 'cache-control': 'no-store'})
    response.end(errorPage(message) + reloadScript(this.#build))
  }
}
