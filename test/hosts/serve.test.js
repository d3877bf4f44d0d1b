// `blocklink serve`, from its tarball.
import {once} from 'node:events'
import {get} from 'node:http'
import {afterAll, beforeAll, expect, test, vi} from 'vitest'
import {launch, openPage} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {emptyProject, freePort} from './support/project.js'

const project = emptyProject('serve')
const long = (word) => `${'Filler.\n\n'.repeat(100)}${word}`
let [server, port, url] = []

beforeAll(async () => {
  writeFiles(project.folder, {'package.json': '{"private": true}'})
  writeFiles(project.vault, {
    'long.md': long('Old'),
    'unused.txt': 'CANARY',
    '../beside.txt': 'CANARY'
  })
  await project.install('blocklink')
  port = await freePort()
  url = `http://127.0.0.1:${port}/x/`
  server = project.start(
    `npx --no blocklink serve ../vault --port ${port} --base https://example.com/x/`
  )
  await vi.waitFor(() => expect(server.output()).toContain(`The site is at ${url}`), 60_000)
})
afterAll(() => server?.stop())

/** The status for a path, sent as it is written. */
async function statusOf(path, headers) {
  const [response] = await once(get({host: '127.0.0.1', port, path, headers}), 'response')
  response.resume()
  return response.statusCode
}

test('a page reloads on a change, where it was, and the terminal has the problem', async () => {
  const browser = await launch()
  try {
    const page = await openPage(browser)
    await page.goto(`${url}long/`)
    await page.evaluate('scrollTo({top: 1500, behavior: "instant"})')
    writeFiles(project.vault, {'long.md': long('New [[nowhere]]')})
    await page.getByText('New nowhere').waitFor()
    await expect.poll(() => page.evaluate('scrollY')).toBe(1500)
    expect(server.output()).toMatch(/long\.md:201:5 missing-note/)
  } finally {
    await browser.close()
  }
})

test('it serves what is published, and nothing else', async () => {
  const statuses = {
    '/x/pantry/': 200,
    '/x/attachments/flatbread.svg': 200,
    '/x/pantry': 302,
    '/': 302,
    '/x/Pantry.md': 404,
    '/x/birthday-menu/': 404,
    '/x/unused.txt': 404,
    '/x/.blocklink.json': 404,
    '/x/../beside.txt': 404,
    '/x/%2E%2E/beside.txt': 404,
    '/x/%00%E0': 404
  }
  for (const [path, status] of Object.entries(statuses))
    expect(await statusOf(path), path).toBe(status)
  expect(await statusOf('/x/pantry/', {host: 'example.com'})).toBe(403)

  writeFiles(project.vault, {'Pantry.md': '---\nprivate: true\n---\n'})
  await expect.poll(() => statusOf('/x/pantry/'), {timeout: 30_000}).toBe(404)
})

test('it prints a problem once, and gives each kind of file its type', async () => {
  writeFiles(project.vault, {'more.md': '[[elsewhere]]'})
  await expect.poll(server.output, {timeout: 30_000}).toContain('"elsewhere"')
  expect(server.output().match(/"nowhere"/g)).toHaveLength(1)
  writeFiles(project.vault, {'more.md': '[[anywhere]]\n\n```foam-query\nfiltre: "#a"\n```'})
  await expect.poll(server.output, {timeout: 30_000}).toContain('"anywhere"')
  expect(await (await fetch(`${url}more/`)).text()).toContain('There is no key &quot;filtre&quot;')
  const types = {
    'blocklink/style.css': 'text/css',
    'blocklink/search.js': 'text/javascript',
    'blocklink/search/index.json': 'application/json',
    'attachments/flatbread.svg': 'image/svg+xml'
  }
  for (const [path, type] of Object.entries(types))
    expect((await fetch(url + path)).headers.get('content-type')).toContain(type)
})

test('an open page shows broken settings, and returns when they are mended', async () => {
  const browser = await launch()
  try {
    const page = await browser.newPage()
    await page.goto(`${url}more/`)
    writeFiles(project.vault, {'blocklink.config.json': '{"exlude": ["<more>"]}'})
    await page.getByText('there is no setting "exlude"').waitFor()
    expect(await statusOf('/x/attachments/flatbread.svg')).toBe(500)
    writeFiles(project.vault, {'blocklink.config.json': '{}'})
    await page.getByText('anywhere').waitFor()
  } finally {
    await browser.close()
  }
})

test('a port that is in use is an error', async () => {
  await expect(project.run(`npx --no blocklink serve ../vault --port ${port}`)).rejects.toThrow(
    `port ${port}: it is in use`
  )
})
