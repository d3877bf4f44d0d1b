import {spawn} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished, test, vi} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {bin, blocklink} from './run.js'

const pagesOf = (site) => Object.keys(site).filter((path) => !/^\.?blocklink/.test(path))

test('it writes pages, a home page and the attachments in use', () => {
  const root = folderOf({
    'Sub Dir/A <b>.md': '![[b#^t]] ![[used.png]] ![[d]]',
    'b.md': '---\npermalink: ../../away\n---\n# Bee\n\nTea [[no]] ^t',
    'd.md': '---\ndraft: true\n---\nCANARY ![[CANARY.png]]',
    'used.png': 'png',
    'CANARY.png': 'CANARY'
  })
  const {status, stderr} = blocklink(root, 'build', 'notes', '--out', 'site', '--base', '/x/')
  expect(status).toBe(0)
  expect(stderr.split('\n')).toEqual([
    'notes/Sub Dir/A <b>.md:1:25 private-target "d" is private',
    'notes/b.md:6:5 missing-note There is no note "no"',
    '2 pages, 1 attachment, 2 problems (1 private-target, 1 missing-note)',
    'Left out: 1 private note',
    ''
  ])
  const site = readFolder(join(root, '../site'))
  expect(pagesOf(site)).toEqual([
    '404.html',
    'away/index.html',
    'index.html',
    'sub-dir/a-b/index.html',
    'used.png'
  ])
  expect(site['sub-dir/a-b/index.html']).toContain('<title>A &lt;b&gt;</title>')
  expect(site['sub-dir/a-b/index.html']).toContain('<img src="/x/used.png"')
  expect(site['away/index.html'].match(/<h1/g)).toHaveLength(1)
  expect(site['index.html']).toContain('<a href="/x/away">Bee</a>')
  expect(JSON.stringify(site)).not.toContain('CANARY')
})

test('two notes with one URL are reported, and both are kept', () => {
  const root = folderOf({
    'A b.md': 'One [[a-b]]',
    'a-b.md': 'Two',
    'c.md': '---\npermalink: /\n---\nHome',
    'index.md': 'Index'
  })
  const {stderr} = blocklink(root, 'build', 'notes', '--out', 'site')
  expect(stderr).toContain(
    'notes/a-b.md:1:1 duplicate-url "A b.md" has the URL /a-b/ too, so this note is at /a-b-1/'
  )
  const site = readFolder(join(root, '../site'))
  expect(site['a-b/index.html']).toContain('href="/a-b-1/"')
  expect(site['a-b-1/index.html']).toContain('Two')
  expect(site['index.html']).toContain('Home')
  expect(site['index-1/index.html']).toContain('Index')
})

test('flags choose the notes, and a module may be the target', () => {
  const yes = '---\npublish: true\n---\n'
  const root = folderOf({
    'a/one.md': yes,
    'a/no.md': '',
    'a/out.md': yes,
    'b/two.md': yes,
    'c.md': yes,
    '../list.mjs':
      "export default {name: 'list', files: (site) => [{path: 'list', content: site.title + site.pages.map((page) => page.path)}]}"
  })
  const flags =
    '--opt-in --include a --include b/** --exclude **/out.md --target ./list.mjs --title T:'
  expect(blocklink(root, 'build', 'notes', '--out', 'site', ...flags.split(' ')).status).toBe(0)
  expect(readFolder(join(root, '../site')).list).toBe('T:a/one.md,b/two.md')
})

test('--watch publishes each change', async () => {
  const root = folderOf({'a.md': 'One'})
  const out = join(root, '../site')
  const child = spawn(process.execPath, [
    bin,
    'build',
    root,
    '--out',
    out,
    '-t',
    'markdown',
    '--watch'
  ])
  onTestFinished(() => child.kill())
  let printed = ''
  child.stdout.on('data', (text) => {
    printed += text
  })
  await expect.poll(() => printed, {timeout: 30_000}).toContain('Watching')
  writeFiles(root, {'a.md': 'Two'})
  await expect.poll(() => printed, {timeout: 30_000}).toContain('Changed 2 files')
  expect(readFolder(out)['a.md']).toBe('Two')
})

test('--strict fails on a diagnostic, and writes nothing', () => {
  const root = folderOf({'a.md': '[[no]]'})
  expect(blocklink(root, 'build', 'notes', '--out', 'site', '--strict').status).toBe(1)
  expect(existsSync(join(root, '../site'))).toBe(false)
})

test.each([
  [['build', 'gone', '--out', 'site'], 'no such folder'],
  [['build', 'notes/a.md', '--out', 'site'], 'not a folder'],
  [['build', 'notes', '--out', 'notes/a.md'], 'not a folder'],
  [['build', 'notes', '--out', '.'], 'holds notes'],
  [['build', 'notes'], '--out'],
  [['build', 'notes', '--out', 'site', '--target', 'pdf'], 'markdown'],
  [['build', 'notes', '--out', 'site', '--target', './gone.js'], 'gone.js'],
  [['build', 'notes', '--out', 'site', '--watch', '--strict'], '--strict'],
  [['biuld'], 'build']
])('%j is a wrong call, told in one line', (args, cause) => {
  const {status, stderr} = blocklink(folderOf({'a.md': 'A'}), ...args)
  expect(status).toBe(2)
  expect(stderr).toMatch(/^blocklink: .*\n$/)
  expect(stderr).toContain(cause)
})

test('it keeps a cache, unless `--no-cache` is given', () => {
  const root = folderOf({'a.md': 'A'})
  const caches = join(root, '../caches')
  vi.stubEnv('XDG_CACHE_HOME', caches)
  onTestFinished(() => vi.unstubAllEnvs())
  const keepsOne = (...flags) => {
    expect(blocklink(root, 'build', 'notes', '-o', 'site', '-t', 'markdown', ...flags).status).toBe(
      0
    )
    return existsSync(caches)
  }
  expect([keepsOne('--no-cache'), keepsOne()]).toEqual([false, true])
})
