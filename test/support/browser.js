import {existsSync, readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {delimiter, extname, join} from 'node:path'
import {chromium} from 'playwright-core'
import {fileFor} from './site.js'

/** Start the Chromium that `CHROMIUM` names, or the one on the `PATH`. */
export function launch() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name))
    )
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file))
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path')
  return chromium.launch({executablePath})
}

/** Open a page that can reach nothing but this machine. */
export async function openPage(browser, options) {
  const page = await browser.newPage(options)
  await page.route(
    ({hostname}) => hostname !== '127.0.0.1',
    (route) => route.abort()
  )
  return page
}

const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml'
}

/** Serve a folder at `base` on a free port. Gives the site's `url` and `close()`. */
export async function serve(folder, base = '/') {
  const server = createServer((request, response) => {
    const file = fileFor(folder, new URL(request.url, 'http://127.0.0.1').pathname, base)
    response.writeHead(file ? 200 : 404, {
      'content-type': types[extname(file ?? '')] ?? 'application/octet-stream'
    })
    response.end(file && readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close() {
      server.close()
      server.closeAllConnections()
    }
  }
}
