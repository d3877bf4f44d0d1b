import {EventEmitter} from 'node:events'
import fs, {existsSync, readFileSync, renameSync, rmSync} from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {publish, watch} from '@blocklink/publish'
import {openLiveSite} from '@blocklink/publish/internal/live'
import {expect, onTestFinished, test, vi} from 'vitest'
import {folderOf, readFolder, symlink, writeFiles} from '../../../test/support/folder.js'
import {intercept} from '../../../test/support/intercept.js'

const patience = {timeout: 30_000}

test('each change redoes only what it affects, and gives what a fresh run would', async () => {
  const root = folderOf({
    'a.md': 'Tea ^t',
    'embeds.md': '![[a#^t]] ![[p.png]]',
    'far.md': '![[embeds]]',
    'links.md': '[[a]] [[later]]',
    'raw.md': '<img src="q.png">',
    'idle.md': 'Nothing',
    'p.png': '1'
  })
  const out = join(root, '../site')
  let made = []
  const target = {
    name: 'counting',
    files: (site) => [
      ...[...site.pages, ...site.attachments].map((source) => ({
        path: source.path,
        source,
        content: () =>
          made.push(source.path) &&
          (source.read?.() ?? source.markdown() + JSON.stringify(source.backlinks))
      })),
      ...site.json('data')
    ]
  }
  const reports = []
  const errors = []
  const watcher = await watch({
    root,
    out,
    target,
    onReport: (report) => reports.push(report),
    onError: (error) => errors.push(error)
  })
  onTestFinished(watcher.close)

  async function redone(change) {
    made = []
    const {length} = reports
    change()
    await expect.poll(() => reports.length, {timeout: 30_000}).toBeGreaterThan(length)
    const paths = [...made]
    await publish({root, out: join(root, '../fresh'), target})
    expect(readFolder(out)).toEqual(readFolder(join(root, '../fresh')))
    return paths
  }

  expect(await redone(() => writeFiles(root, {'a.md': 'Coffee ^t'}))).toEqual([
    'a.md',
    'embeds.md',
    'far.md'
  ])
  expect(await redone(() => writeFiles(root, {'later.md': 'Here'}))).toEqual([
    'later.md',
    'links.md'
  ])
  expect(await redone(() => writeFiles(root, {'p.png': '22'}))).toEqual(['p.png'])
  expect(await redone(() => writeFiles(root, {'q.png': ''}))).toEqual(['raw.md', 'q.png'])
  expect(await redone(() => rmSync(join(root, 'links.md')))).toEqual(['a.md', 'later.md'])

  writeFiles(out, {'new.md': 'Mine'})
  writeFiles(root, {'new.md': 'New'})
  await expect.poll(() => errors[0]?.message, {timeout: 30_000}).toContain('would be overwritten')
  rmSync(join(out, 'new.md'))
  expect(await redone(() => writeFiles(root, {'idle.md': 'Something'}))).toEqual([
    'idle.md',
    'new.md'
  ])
})

test('it follows new folders, folders that are made anew, and what a link leads to', async () => {
  const root = folderOf({'a.md': 'A', '../outside/real.md': 'Old'})
  symlink(join(root, '../outside/real.md'), join(root, 'linked.md'))
  const out = join(root, '../site')
  const watcher = await watch({root, out, target: 'markdown', followSymlinks: true})
  onTestFinished(watcher.close)
  const textOf = (path) =>
    existsSync(join(out, path)) ? readFileSync(join(out, path), 'utf8') : undefined
  async function follows(written, text, path = written) {
    writeFiles(root, {[written]: text})
    await expect.poll(() => textOf(path), {timeout: 30_000}).toBe(text)
  }

  await follows('x/y/b.md', 'One')
  await follows('x/y/b.md', 'Two')
  rmSync(join(root, 'x'), {recursive: true})
  await follows('x/y/b.md', 'Three')
  await follows('x/y/b.md', 'Four')
  await follows('../outside/real.md', 'New', 'linked.md')
})

/** Watch a vault. `shows` waits until a page of the site has a text. */
async function watched(root) {
  const out = join(folderOf(), 'site')
  const errors = []
  const onError = ({message}) => errors.push(message)
  const reports = []
  const onReport = (report) => reports.push(report)
  onTestFinished((await watch({root, out, target: 'markdown', onError, onReport})).close)
  const shows = (path, text) => expect.poll(() => readFolder(out)[path], patience).toBe(text)
  return {errors, reports, shows}
}

test.each(['', 'sub', '..'])(
  'it follows when the folder %j is swapped for another',
  async (path) => {
    const root = join(folderOf({'top/vault/sub/in/a.md': 'Old'}), 'top/vault')
    const other = join(folderOf({'top/vault/sub/in/a.md': 'Restored'}), 'top/vault')
    const {shows} = await watched(root)
    renameSync(join(root, path), join(folderOf(), 'old'))
    renameSync(join(other, path), join(root, path))
    await shows('sub/in/a.md', 'Restored')
    writeFiles(root, {'sub/in/a.md': 'Edited'})
    await shows('sub/in/a.md', 'Edited')
  }
)

test('it says that the notes are gone, and follows them once they are back', async () => {
  const root = folderOf({'a.md': 'Old'})
  const {errors, shows} = await watched(root)
  rmSync(root, {recursive: true})
  await expect.poll(() => errors, patience).toEqual([expect.stringContaining('no such folder')])
  for (const text of ['Restored', 'Edited']) {
    writeFiles(root, {'a.md': text})
    await shows('a.md', text)
  }
})

test('a file that is written all the time holds back no other change', async () => {
  const root = folderOf({'a.md': 'Old', 'log.txt': ''})
  const {reports, shows} = await watched(root)
  const writer = setInterval(() => writeFiles(root, {'log.txt': String(Math.random())}), 5)
  onTestFinished(() => clearInterval(writer))
  writeFiles(root, {'a.md': 'New'})
  await shows('a.md', 'New')
  writeFiles(root, {'a.md': 'Newer'})
  await shows('a.md', 'Newer')
  await expect.poll(() => reports.length).toBe(3)
})

test('a linked folder that comes to lead to excluded notes is left out', async () => {
  const root = folderOf({
    'blocklink.config.json': '{"followSymlinks": true}',
    '../other/blocklink.config.json': '{"exclude": ["journal"]}',
    '../other/blog/a.md': 'Open',
    '../other/journal/a.md': 'CANARY'
  })
  symlink('../other/blog', join(root, 'linked'))
  const {shows} = await watched(root)
  await shows('linked/a.md', 'Open')
  symlink('../other/journal', join(root, '.next'))
  renameSync(join(root, '.next'), join(root, 'linked'))
  await shows('linked/a.md', undefined)
})

test('it follows the settings above the notes', async () => {
  const root = folderOf({'a.md': 'A'})
  const {shows} = await watched(root)
  writeFiles(root, {'../blocklink.config.json': '{"exclude": ["notes/a.md"]}'})
  await shows('a.md', undefined)
})

test('it follows the templates of a vault inside the notes', async () => {
  const root = folderOf({'vault/.obsidian/app.json': '{}', 'vault/forms/t.md': 'Form'})
  const {shows} = await watched(root)
  await shows('vault/forms/t.md', 'Form')
  // Until then a file counts as changed at every check, which would start a run anyway.
  await setTimeout(100)
  writeFiles(root, {'vault/.obsidian/templates.json': '{"folder": "forms"}'})
  await shows('vault/forms/t.md', undefined)
})

test('it follows an attachment that a symbolic link leads to', async () => {
  const root = folderOf({'a.md': '[[linked.txt]]', '../real.txt': 'Old'})
  writeFiles(root, {'blocklink.config.json': '{"followSymlinks": true}'})
  symlink('../real.txt', join(root, 'linked.txt'))
  const {shows} = await watched(root)
  writeFiles(root, {'../real.txt': 'New'})
  await shows('linked.txt', 'New')
})

test('it publishes nothing while the settings that kept notes private are gone', async () => {
  const settings = {'blocklink.config.json': '{"exclude": ["a.md"]}'}
  const root = folderOf({...settings, 'a.md': 'CANARY', 'b.md': 'Old'})
  const {errors, reports, shows} = await watched(root)
  rmSync(join(root, 'blocklink.config.json'))
  await expect.poll(() => errors, patience).toEqual([expect.stringContaining('is gone')])
  writeFiles(root, {'b.md': 'New', ...settings})
  await shows('b.md', 'New')
  expect(reports.filter(({pages}) => pages > 1)).toEqual([])
})

test('if the system has no watches left, it says so and polls', async () => {
  const root = folderOf({'a.md': 'Old', 'sub/b.md': ''})
  intercept('watch', (call) => {
    if (call > 1) throw Object.assign(new Error('ENOSPC: no watches'), {code: 'ENOSPC'})
  })
  const {errors, shows} = await watched(root)
  writeFiles(root, {'a.md': 'New', 'sub/c.md': 'C'})
  await shows('a.md', 'New')
  await shows('sub/c.md', 'C')
  expect(errors).toEqual([expect.stringContaining('checked every 2 seconds')])
})

test('on macOS and Windows, one recursive watcher covers the vault', async () => {
  const root = folderOf({'x/y/a.md': 'Old'})
  const calls = []
  const listeners = []
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin')
  const watching = vi.spyOn(fs, 'watch').mockImplementation((folder, {recursive}, listener) => {
    calls.push([folder, recursive])
    listeners.push(listener)
    return Object.assign(new EventEmitter(), {close() {}})
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    for (const spy of [platform, watching]) spy.mockRestore()
    syncBuiltinESMExports()
  })
  const {shows} = await watched(root)
  writeFiles(root, {'x/y/a.md': 'New', 'z/deep/b.md': 'B'})
  for (const name of ['x/y/a.md', 'z', 'z/deep/b.md']) listeners[0]('rename', name)
  await shows('x/y/a.md', 'New')
  await shows('z/deep/b.md', 'B')
  expect(calls).toEqual([[root, true]])
})

test('the live site shows the error while the settings are broken', async () => {
  const root = folderOf({'a.md': 'CANARY', 'log.txt': '', 'blocklink.config.json': '{}'})
  const reports = []
  const onReport = (report) => reports.push(report)
  const live = await openLiveSite({root, onReport, onError() {}})
  onTestFinished(live.close)
  writeFiles(root, {'blocklink.config.json': '{,}'})
  await expect
    .poll(async () => (await live.find('a/index.html')).error?.message, patience)
    .toContain('is not JSON')
  writeFiles(root, {'a.md': '---\nprivate: true\n---\nCANARY', 'blocklink.config.json': '{}'})
  await expect.poll(() => live.find('a/index.html'), patience).toBeUndefined()
  expect(reports.map(({pages}) => pages)).toEqual([1, 0])
})
