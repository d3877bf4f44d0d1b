import {existsSync, mkdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {PublishError, publish} from '@blocklink/publish'
import {expect, test} from 'vitest'
import {folderOf, readFolder, symlink, writeFiles} from '../../../test/support/folder.js'
import {diskFull, intercept} from '../../../test/support/intercept.js'
import {published} from './support.js'

const target = 'markdown'
const notesIn = (folder) =>
  Object.keys(readFolder(folder)).filter((path) => !/^\.?blocklink/.test(path))

test("a removed note loses its page, and other people's files stay", async () => {
  const {root, out} = await published({'a.md': 'A', 'sub/b.md': 'B', 'deep/c.md': 'C'})
  writeFiles(out, {CNAME: 'x', 'sub/mine.md': 'x'})
  for (const folder of ['sub', 'deep']) rmSync(join(root, folder), {recursive: true})
  await publish({root, out, target})
  expect(notesIn(out)).toEqual(['CNAME', 'a.md', 'sub/mine.md'])
})

test("it refuses to overwrite someone's file, and changes nothing", async () => {
  const root = folderOf({'a.md': 'A', 'b.md': 'B', '../site/b.md': 'Mine'})
  const out = join(root, '../site')
  await expect(publish({root, out, target})).rejects.toThrow(/b\.md" would be overwritten/)
  expect(readFolder(out)).toEqual({'b.md': 'Mine'})
})

test('it never writes into the notes', async () => {
  const root = folderOf({'sub/a.md': 'A ^a'})
  const out = join(root, '../site')
  mkdirSync(out)
  symlink(join(root, 'sub'), join(out, 'sub'))
  symlink(root, join(root, '../alias'))
  for (const folder of [root, join(root, 'sub'), join(root, '..'), join(root, '../alias'), out]) {
    await expect(publish({root, out: folder, target}), folder).rejects.toThrow(PublishError)
  }
  expect(readFolder(root)).toEqual({'sub/a.md': 'A ^a'})
})

test('output among the notes is not published in turn', async () => {
  const root = folderOf({'a.md': 'A'})
  for (const name of ['one', 'one', 'two']) {
    expect((await publish({root, out: join(root, name), target})).pages).toBe(1)
  }
})

test('a target of your own gets the site, keeps its scaffold, and cannot leave the folder', async () => {
  const own = {
    name: 'text',
    files: ({pages}) => [
      {path: 'config', content: 'default', scaffold: true},
      ...pages.map((page) => ({
        path: `${page.route}.txt`,
        content: () =>
          page.markdown({destination: ({path}) => `ref:${path}`, html: (html) => `{${html}}`})
      }))
    ]
  }
  const {root, out, site} = await published({'A b.md': '[[A b#^x]] ^x'}, {target: own})
  expect(site['a-b.txt']).toBe('[A b](ref:A%20b.md#%5Ex) {<span id="^x"></span>}')
  writeFiles(out, {config: 'edited'})
  await publish({root, out, target: own})
  expect(readFolder(out).config).toBe('edited')

  for (const scaffold of [true, false]) {
    const files = () => [{path: '../x', content: '', scaffold}]
    await expect(publish({root, out, target: {name: 'out', files}})).rejects.toThrow(
      'not a path inside'
    )
  }
})

test('a text in parts may be cut in the middle of a character', async () => {
  const root = folderOf()
  const out = join(root, '../site')
  const target = {name: 'cut', files: () => [{path: 'a.txt', content: () => 'a😀😀b'.split('')}]}
  await publish({root, out, target})
  expect(readFolder(out)['a.txt']).toBe('a😀😀b')
})

test.each(['html', 'starlight', 'hugo'])(
  'the temporary files of an interrupted %s build are removed by the next',
  async (target) => {
    const root = folderOf({'a.md': 'A', 'sub/b.md': 'B'})
    const project = join(root, '../site')
    const options = {root, out: project, target}
    await publish(options)
    for (const path of Object.keys(readFolder(project)))
      writeFiles(project, {[join(path, '../.blocklink-123.tmp')]: 'CANARY'})
    writeFiles(project, {'mine.tmp': 'Mine', 'gone/long/ago/.blocklink-7.tmp': 'CANARY'})
    rmSync(join(root, 'sub'), {recursive: true})
    await publish(options)
    expect(Object.keys(readFolder(project)).filter((path) => path.endsWith('.tmp'))).toEqual([
      'mine.tmp'
    ])
    expect(existsSync(join(project, 'sub'))).toBe(false)
  }
)

test('after a full disk at any write, the next build gives the whole site', async () => {
  const {root, site} = await published({'a.md': 'A'}, {target: 'starlight', cache: false})
  for (let at = 1; ; at++) {
    const options = {root, out: join(root, `../site-${at}`), target: 'starlight', cache: false}
    const restore = intercept('writeFileSync', (call) => {
      if (call >= at) throw diskFull()
    })
    const result = await publish(options).catch((error) => error)
    restore()
    if (!(result instanceof Error)) return expect(at).toBeGreaterThan(10)
    expect(result.message).toMatch(/^Cannot write ".+": ENOSPC/)
    expect(
      Object.entries(readFolder(options.out)).filter(([path, text]) => site[path] !== text)
    ).toEqual([])
    await publish(options)
    expect(readFolder(options.out)).toEqual(site)
  }
})

test('the empty manifest and package.json that a full disk left with a release are written anew', async () => {
  const root = folderOf({'a.md': 'A', '../site/.blocklink.json': '', '../site/package.json': ''})
  const out = join(root, '../site')
  await publish({root, out, target: 'starlight'})
  expect(JSON.parse(readFolder(out)['package.json'])).toHaveProperty('dependencies')
})
