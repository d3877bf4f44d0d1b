// The manual's recipes as files, and the check that each of them must pass.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import MarkdownIt from 'markdown-it'
import {expect} from 'vitest'
import {root} from '../../../scripts/workspace.js'
import {writeFiles} from '../../support/folder.js'
import {emptyProject, newNode} from './project.js'

/** Returns the code blocks that name a file in a section of the manual, by that file's path. */
export function recipeFiles(page, heading) {
  const tokens = new MarkdownIt().parse(readFileSync(join(root, 'docs', page), 'utf8'), {})
  const files = {}
  let section
  for (const [at, {type, info, content}] of tokens.entries()) {
    if (type === 'heading_open') section = tokens[at + 1].content
    if (type === 'fence' && section === heading) files[info.split(' ')[1]] = content
  }
  expect(files).not.toEqual({})
  return files
}

/** Installs a project that has only a manifest. `ours` are Blocklink's packages. */
export async function installPackages(name, dependencies, ours) {
  const project = emptyProject(name, await newNode())
  const manifest = {private: true, type: 'module', dependencies}
  writeFileSync(join(project.folder, 'package.json'), JSON.stringify(manifest))
  return project.install(...ours)
}

export const teaNote = (text, flag = '') => `---\ntitle: Tea\n${flag}---\n${text} ^hot\n`

/** Edits an embedded note, and then makes it private. `render` returns all that the site then publishes. */
export async function expectFreshEmbed(folder, file, render) {
  for (const text of ['FirstBrew', 'SecondBrew']) {
    writeFiles(folder, {[file]: teaNote(text)})
    expect(await render()).toMatch(new RegExp(`blocklink-embed[^]*${text}`))
  }
  writeFiles(folder, {[file]: teaNote('SecondBrew', 'publish: false\n')})
  const html = await render()
  expect(html).toContain('blocklink-missing')
  expect(html).not.toMatch(/(?:First|Second)Brew/)
}

/** Starts a dev server. `soon(path)` polls a page's HTML. */
export function startServer(project, command, port) {
  const server = project.start(command)
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`)
  const text = (path) => get(path).then((response) => response.text(), server.output)
  const soon = (path) => expect.poll(() => text(path), {timeout: 90_000, interval: 300})
  return {...server, get, soon}
}
