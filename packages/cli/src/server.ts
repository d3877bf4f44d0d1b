// Serves a built site to this machine alone, and has its pages reload when they are told to.
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createServer, type IncomingMessage, type Server, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {join} from 'node:path'
import {decodeUrl, joinPath} from '@blocklink/core/internal'
import {isFile, isFolder} from '@blocklink/vault/internal/node'
import send from 'send'

const eventsPath = '/.blocklink-reload'

/**
 * Reloads the page when the server names another build than the page's own. A browser has few connections
 * to a server, so a tab that is not in sight gives its own up.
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

export class SiteServer {
  readonly #folder: string
  readonly #base: string
  readonly #server: Server = createServer((request, response) => this.#answer(request, response))
  readonly #listeners = new Set<ServerResponse>()
  #build = crypto.randomUUID()

  /** `base` is a path that starts and ends with a slash. */
  constructor(folder: string, base: string) {
    this.#folder = folder
    this.#base = base
  }

  /** Gives the site's URL. Port 0 is any that is free. */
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
      this.#serve(pathname, request, response)
    }
  }

  #serve(pathname: string, request: IncomingMessage, response: ServerResponse): void {
    const [decoded, base] = [decodeUrl(pathname), decodeUrl(this.#base)]
    const path = `${decoded}/`.startsWith(base)
      ? joinPath('', decoded.slice(base.length))
      : undefined
    // The list of the output's files is no part of the site.
    const named =
      path === undefined || path.toLowerCase() === '.blocklink.json' ? '' : join(this.#folder, path)
    const file = isFolder(named) ? join(named, 'index.html') : named
    const lacksSlash = file !== named && isFile(file) && !pathname.endsWith('/')

    if (lacksSlash || (pathname === '/' && base !== '/')) {
      response
        .writeHead(302, {
          location: lacksSlash ? `${pathname.replace(/^[/\\]+/, '/')}/` : this.#base
        })
        .end()
    } else if (isFile(file) && !file.endsWith('.html')) {
      send(request, encodeURIComponent(path ?? ''), {root: this.#folder, dotfiles: 'allow'}).pipe(
        response
      )
    } else {
      const page = [file, join(this.#folder, '404.html')].find(isFile)
      response.writeHead(page === file ? 200 : 404, {
        'content-type': 'text/html; charset=utf-8',
        'cache-control': 'no-cache'
      })
      response.end((page ? readFileSync(page, 'utf8') : '') + reloadScript(this.#build))
    }
  }
}
