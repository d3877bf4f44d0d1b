import {existsSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {publish, watch} from '@blocklink/publish'
import {expect, onTestFinished, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'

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
  symlinkSync(join(root, '../outside/real.md'), join(root, 'linked.md'))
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
