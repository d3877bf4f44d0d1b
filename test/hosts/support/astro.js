import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {toString as textContent} from 'hast-util-to-string'
import {expect, vi} from 'vitest'
import {writeFiles} from '../../support/folder.js'
import {linksOf, parse} from '../../support/html.js'
import {freePort, installExample, newNode, Project} from './project.js'

/** The Starlight example, with all that the other sites in its folder need. */
export async function installAstro() {
  const example = await installExample('starlight', await newNode())
  await example.run(
    'npm install --no-audit --no-fund --prefer-offline @astrojs/markdown-remark@~7.3 @astrojs/mdx@~8.1 @astrojs/node@~11.1'
  )
  return example
}

/** Another site, in a folder of an example, whose packages it finds. */
export function siteIn(example, name, files) {
  const folder = join(example.folder, name)
  writeFiles(folder, {'package.json': read(example.folder, 'package.json'), ...files})
  return new Project(folder, example.env)
}

export const read = (...path) => readFileSync(join(...path), 'utf8')
const mainOf = (html) => {
  const tree = parse(html, false)
  return select('.sl-markdown-content', tree) ?? select('body', tree)
}
export const pageOf = (project, path) => mainOf(read(project.folder, 'dist', path))
export const hrefsOf = (page) => Object.fromEntries(linksOf(page))
export const missingIn = (page) => selectAll('.blocklink-missing', page).map(textContent)
export const note = (body, head = '') => `---\ntitle: Note\n${head}---\n\n${body}\n`
export const build = (project, flags = '', env) => project.run(`npx --no astro build ${flags}`, env)

export async function startDev(project, base = '') {
  const port = await freePort()
  const server = project.start(`npx --no astro dev --ignore-lock --host 127.0.0.1 --port ${port}`)
  const url = `http://127.0.0.1:${port}${base}`
  const get = (path, headers) => fetch(url + path, {headers})
  const text = async (path) => textContent(mainOf(await (await get(path)).text()))
  const soon = (probe) => expect.poll(probe, {timeout: 60_000, interval: 250})
  try {
    await vi.waitUntil(() => server.output().includes('watching for file changes'), 120_000)
  } catch (error) {
    await server.stop()
    throw error
  }
  return {...server, url, get, text, soon}
}
