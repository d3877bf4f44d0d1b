import {existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {Publisher} from '../dist/publisher.js'
import {bytesOf, Stash} from '../dist/site/stash.js'

const notes = {
  'a.md': 'CANARY tea ^t',
  'embeds.md': '![[a#^t]] ![[p.png]]',
  'links.md': '[[a]] [[later]]',
  'idle.md': 'Nothing',
  'p.png': '1'
}
let [root, out, caches] = []

beforeEach(() => {
  root = folderOf(notes)
  out = join(root, '../site')
  caches = join(root, '../caches')
  vi.stubEnv('XDG_CACHE_HOME', caches)
})
afterEach(() => vi.unstubAllEnvs())

/** Publish, and say how many notes were read for it. What is written is what a cold run writes. */
async function build(options) {
  let read = 0
  const onProgress = ({step}) => (read += Number(step === 'read'))
  const report = await publish({root, out, target: 'markdown', onProgress, ...options})
  const cold = join(root, '../cold')
  const {diagnostics} = await publish({
    root,
    target: 'markdown',
    ...options,
    out: cold,
    cache: false
  })
  expect(readFolder(out)).toEqual(readFolder(cold))
  expect(report.diagnostics).toEqual(diagnostics)
  return {...report, read}
}

const cacheFiles = () => Object.keys(readFolder(caches)).map((path) => join(caches, path))

test('a later run reads only what has changed, and reports all the same', async () => {
  expect(await build()).toMatchObject({read: 4})
  expect(await build()).toMatchObject({read: 0, changed: [], diagnostics: [{code: 'missing-note'}]})
  writeFiles(root, notes)
  expect(await build()).toMatchObject({read: 0, changed: []})
  writeFiles(root, {'a.md': 'Coffee ^t'})
  expect(await build()).toMatchObject({read: 2})
  writeFiles(root, {'later.md': 'Here'})
  expect(await build()).toMatchObject({read: 2, diagnostics: []})
})

test.each([
  {base: '/x/'},
  {target: 'client'},
  {exclude: ['a.md']},
  {limits: {embedDepth: 0}},
  {isPrivate: (path) => path === 'a.md'},
  {url: (path, {url}) => (path === 'a.md' ? '/other/' : url)}
])('what was made with other options is not used: %o', async (options) => {
  await build()
  expect((await build(options)).changed).not.toEqual([])
  await build()
})

test('a file of the site that was edited or deleted is made again', async () => {
  await build()
  writeFiles(out, {'idle.md': 'Nothinh'})
  rmSync(join(out, 'p.png'))
  expect(await build()).toMatchObject({read: 0, changed: ['idle.md', 'p.png']})
})

test("another's target is asked for every file, since its code may have changed", async () => {
  const targetOf = (word) => ({
    name: 'own',
    files: ({pages}) => pages.map((source) => ({path: source.path, source, content: () => word}))
  })
  await build({target: targetOf('one')})
  expect(await build({target: targetOf('two')})).toMatchObject({read: 0, changed: {length: 4}})
})

test('a page with a date that Hugo would wait for is made again once that has come', async () => {
  writeFiles(root, {'idle.md': '---\ndate: 2100-01-01\n---\n'})
  await build({target: 'hugo'})
  vi.useFakeTimers({now: new Date('2101-01-01'), toFake: ['Date']})
  try {
    expect((await build({target: 'hugo'})).changed).toEqual(['content/idle.md'])
  } finally {
    vi.useRealTimers()
  }
})

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -1)],
  [
    'changed in one bit',
    (bytes) => bytes.map((byte, at) => (at === bytes.length >> 1 ? byte ^ 1 : byte))
  ],
  ['gone', undefined]
])('a cache with a file that is %s only costs time', async (_, damage) => {
  await build()
  for (const index of cacheFiles().keys()) {
    const file = cacheFiles().at(index % cacheFiles().length)
    if (damage) writeFileSync(file, damage(readFileSync(file)))
    else rmSync(file)
    expect(await build()).toMatchObject({read: 4, changed: []})
    expect(await build()).toMatchObject({read: 0})
  }
})

test('a cache of another version is not read', async () => {
  await build()
  const file = cacheFiles().find((one) => one.endsWith('index.json'))
  const index = JSON.parse(readFileSync(file))
  expect(index.version).toBe(1)
  writeFileSync(file, JSON.stringify({...index, version: 2}))
  expect(await build()).toMatchObject({read: 4})
})

test('a cache that cannot be written is done without', async () => {
  writeFileSync(caches, 'A file')
  await build()
  expect(await build()).toMatchObject({read: 4, changed: []})
})

test('`cache: false` neither reads nor writes one', async () => {
  await build({cache: false})
  expect(existsSync(caches)).toBe(false)
  await build()
  expect(await build({cache: false})).toMatchObject({read: 4})
})

test.each(['notes/.cache', 'site/cache'])('no cache is kept in %s', async (path) => {
  vi.stubEnv('XDG_CACHE_HOME', join(root, '..', path))
  await build()
  expect(existsSync(join(root, '..', path))).toBe(false)
})

test('the cache is for its user alone, and keeps nothing of a note that has turned private', async () => {
  const holdsCanary = () => cacheFiles().some((file) => readFileSync(file).includes('CANARY'))
  await build()
  expect(holdsCanary()).toBe(true)
  expect(statSync(join(cacheFiles()[0], '..')).mode & 0o077).toBe(0)
  writeFiles(root, {'a.md': `---\nprivate: true\n---\n${notes['a.md']}`})
  await build()
  expect(holdsCanary()).toBe(false)
})

test('only the latest twenty caches stay', async () => {
  for (let index = 0; index < 22; index++)
    await publish({root, out: `${out}-${index}`, target: 'markdown'})
  expect(readdirSync(join(caches, 'blocklink'))).toHaveLength(20)
})

test('texts that go to a file read as those in memory do', () => {
  const stash = new Stash()
  const texts = Array.from({length: 70}, (_, index) => `${index}é`.padEnd(1 << 20, 'x'))
  const stashed = [...texts, '', '日本'].map((text) => stash.put(text))
  expect([stashed[0], stashed.at(-1)].map((one) => 'descriptor' in one)).toEqual([false, true])
  expect(
    stashed.map((one) => bytesOf(one).toString()).join() === [...texts, '', '日本'].join()
  ).toBe(true)
})

test('a run that fails halfway leaves no page stale for the next', async () => {
  let fails = false
  const onProgress = () => {
    if (fails) throw new Error('Stop')
  }
  const publisher = await Publisher.open({root, out, target: 'markdown', onProgress})
  await publisher.run()
  writeFiles(root, {'a.md': 'Coffee ^t'})
  publisher.reader.vault.refresh()
  fails = true
  await expect(publisher.run()).rejects.toThrow('Stop')
  fails = false
  await publisher.run()
  expect(readFolder(out)['embeds.md']).toContain('Coffee')
})
