// No slug gives a URL such as `/404/` or `/about.html`, so these pages are built elsewhere.
import {mkdirSync, renameSync, rmSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

/** Put each in its place in the built site. */
export function movePages(url, moves) {
  const folder = fileURLToPath(url)
  for (const {slug, file} of moves) {
    mkdirSync(dirname(join(folder, file)), {recursive: true})
    renameSync(join(folder, slug, 'index.html'), join(folder, file))
  }
  rmSync(join(folder, 'blocklink/moved'), {recursive: true, force: true})
}

/** Have the dev server lead to them. */
export function serveMovedPages(server, base, moves) {
  const keyOf = (path) =>
    path
      .replace(/(?:\/index\.html|\/)$/, '')
      .replace(/%2E/gi, '.')
      .replace(/^\//, '')
  const encode = (file) => encodeURI(file).replace(/[#?]/g, encodeURIComponent)
  const slugs = new Map(moves.map(({slug, file}) => [keyOf(encode(file)), slug]))
  server.middlewares.use((request, response, next) => {
    const [path] = (request.originalUrl ?? request.url).split('?')
    const slug = path.startsWith(base) && slugs.get(keyOf(path.slice(base.length)))
    if (slug) response.writeHead(302, {location: `${base}${slug}/`}).end()
    else next()
  })
}
