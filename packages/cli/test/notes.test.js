// The commands that make, change and delete notes.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished, test, vi} from 'vitest'
import {folderOf, readFolder} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'
import {bin} from './run.js'

const files = {
  'a.md': 'Hot water for the pot. [[tea]] `[[tea]]` #x/y\n',
  'tea.md': 'Hot water. #drink #x\n',
  'pot/index.md': 'Pot\n'
}
const run = (root, ...args) => blocklink(root, ...args, '--root', 'notes')

test.each([
  [['new', 'Green tea', '--dir', 'x'], 'notes/x/Green tea.md\n'],
  [['daily', '--date', '2026-03-14'], 'notes/journals/2026-03-14.md\n'],
  [['init'], expect.stringContaining('notes/index.md\n')],
  [
    ['delete', 'tea', '--unlink'],
    expect.stringMatching(
      /^notes\/a\.md:1:24 .*\nMoved notes\/tea\.md to notes\/\.foam\/trash\/tea\.md\n$/
    )
  ],
  [['delete', 'pot', '--permanent'], 'Deleted notes/pot/index.md\n'],
  [
    ['suggest', 'links', 'a', '--apply', 'all'],
    '1. notes/a.md:1:19 pot: [[index|pot]] (notes/pot/index.md)\n'
  ],
  [
    ['suggest', 'tags', 'a', '--apply', '1', '--frontmatter'],
    expect.stringMatching(/^1\. #drink 0\.\d\d\n/)
  ],
  [
    ['rename', 'pot/', 'cup/'],
    'Moved the folder notes/pot/ to notes/cup/\nMoved notes/pot/index.md to notes/cup/index.md\n'
  ],
  [['rename', '#x', '#z'], '']
])('%j prints its result, and its dry run a diff of it, or JSON', async (args, stdout) => {
  const [root, patched] = [folderOf(files), folderOf(files)]
  const diff = (await run(root, ...args, '--dry-run')).stdout
  const json = JSON.parse((await run(root, ...args, '--dry-run', '--format', 'json')).stdout)
  expect(json).toMatchObject({version: 1, dryRun: true})
  expect(json.changes).toHaveLength(diff.match(/^diff /gm).length)
  expect(readFolder(root)).toEqual(files)

  expect(await run(root, ...args)).toMatchObject({status: 0, stdout})
  expect(spawnSync('git', ['apply'], {cwd: patched, input: diff}).status).toBe(0)
  expect(readFolder(root)).toEqual(readFolder(patched))
})

test('rename says which of a note and a folder it took, and what it left', async () => {
  const root = folderOf(files)
  expect((await run(root, 'rename', 'pot', 'cup')).stderr).toContain(
    '"pot" is the note pot/index.md, and only that moves. For the folder, write pot/'
  )
  expect((await run(root, 'rename', 'tea', 'chai')).stderr).toMatch(
    /Not changed: 1 mention .*\n {2}notes\/a\.md:1:33 Hot water/
  )
})

test('suggest writes nothing unless it is told to', async () => {
  const root = folderOf(files)
  expect((await run(root, 'suggest', 'links', 'a')).stdout).toMatch(/^1\. /)
  expect(
    JSON.parse((await run(root, 'suggest', 'links', 'a', '--format', 'json')).stdout)
  ).toMatchObject({
    changes: [],
    suggestions: [{text: 'pot', target: 'pot/index.md'}]
  })
  expect(readFolder(root)).toEqual(files)
})

test.each([
  ['Pacific/Kiritimati', '2026-03-08T11:00:00Z', [], '2026-03-09'],
  ['America/New_York', '2026-03-08T04:30:00Z', ['--tomorrow'], '2026-03-08'],
  ['America/New_York', '2026-03-09T04:30:00Z', ['--yesterday'], '2026-03-08'],
  ['America/Los_Angeles', '2026-01-31T20:00:00Z', ['--date', '2024-02-29'], '2024-02-29']
])('daily in %s at %s with %j', async (zone, now, flags, day) => {
  vi.stubEnv('TZ', zone)
  vi.useFakeTimers({toFake: ['Date'], now: new Date(now)})
  onTestFinished(() => vi.useRealTimers().unstubAllEnvs())
  const root = folderOf()
  expect((await run(root, 'daily', '--print-path', ...flags)).stdout).toBe(
    `notes/journals/${day}.md\n`
  )
  expect(readFolder(root)).toEqual({})
})

test.each([
  [['daily', '--date', '2026-02-30'], 'YYYY-MM-DD'],
  [['daily', '--yesterday', '--tomorrow'], 'cannot be used with'],
  [['suggest', 'links', 'a', '--apply', '0'], 'Write all, or numbers'],
  [['tags', '--min-count', 'x'], 'a whole number'],
  [['delete', 'a#^b'], 'Only a whole file']
])('%j is a wrong call', async (args, message) => {
  expect(await run(folderOf(files), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message)
  })
})

test('tags as a tree', async () => {
  const root = folderOf(files)
  expect((await run(root, 'tags', '--tree')).stdout).toBe('#drink 1\n#x 2\n  #x/y 1\n')
  expect((await run(root, 'tags', '--tree', '--min-count', '2')).stdout).toBe('#x 2\n')
})

test('the settings file marks the folder of notes', () => {
  const root = folderOf({...files, 'blocklink.config.json': '{}'})
  const {stdout} = spawnSync(process.execPath, [bin, 'daily', '--date', '2026-01-02'], {
    cwd: join(root, 'pot'),
    encoding: 'utf8'
  })
  expect(stdout).toBe(`${join(root, 'journals/2026-01-02.md')}\n`)
})

test.each([
  ['UTF-16 and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['a byte order mark and CR', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r')}`)],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')]
])('every edit keeps %s', async (_, stored) => {
  const root = folderOf({
    ...files,
    'a.md': stored('---\nup: "[[tea]]"\n---\nCafé: hot water, pot. #x\n')
  })
  await run(root, 'suggest', 'tags', 'a', '--apply', '1', '--frontmatter')
  await run(root, 'suggest', 'links', 'a', '--apply', 'all')
  await run(root, 'rename', '#x', '#y')
  await run(root, 'rename', 'tea', 'thé')
  await run(root, 'delete', 'thé', '--unlink')
  expect(readFileSync(join(root, 'a.md'))).toEqual(
    stored('---\nup: "thé"\ntags:\n  - drink\n---\nCafé: hot water, [[index|pot]]. #y\n')
  )
})

test.each([
  ['{', 'is damaged'],
  ['{"version": 1, "steps": [{"type": "remove", "path": "../x"}]}', 'is damaged'],
  ['{"version": 3}', 'needs a newer Blocklink']
])('the journal %s stops a change, and no query', async (journal, message) => {
  const root = folderOf({...files, '.blocklink-journal.json': journal})
  const stderr = expect.stringContaining(message)
  expect(await run(root, 'recover')).toMatchObject({status: 2, stderr})
  expect(await run(root, 'new', 'b')).toMatchObject({status: 2, stderr})
  expect(await run(root, 'tags')).toMatchObject({status: 0, stderr})
})

test('a link in front matter is a backlink on the site, and publishes no attachment', async () => {
  const root = folderOf({
    'a.md': '---\nup: "[[tea]]"\ncover: "[[c.png]]"\nx: "[[gone]]"\n---\n',
    'tea.md': '',
    'c.png': ''
  })
  const {stderr} = await run(root, 'build', '--out', 'site')
  expect(stderr).toMatch(/a\.md:4:5 missing-note .*\n2 pages, 0 attachments/)
  expect(
    JSON.parse(readFolder(join(root, '../site'))['blocklink/backlinks.json']).backlinks
  ).toMatchObject([
    {from: {path: 'a.md', url: '/a/', line: 2}, to: {path: 'tea.md'}, sentence: 'up: tea'}
  ])
})
