import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {fixtures} from '../../../test/support/fixtures.js'
import {folderOf, readFolder} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'
import {bin} from './run.js'

const files = {
  'a.md': '# A\n\n\tcode\n\nSee [[b#^k3x9q2]] and [[teo]] #x\n',
  'b.md': 'Hot ^hot\n',
  'tea.md': 'Moved ^k3x9q2\n'
}

test('check shows the place, the source and a suggestion', async () => {
  const {status, stdout, stderr} = await blocklink(folderOf(files), 'check', 'notes')
  expect(stdout.split('\n')).toEqual([
    'notes/a.md:5:5 missing-block "b.md" has no block ^k3x9q2. ^k3x9q2 is now in "tea.md"',
    '    See [[b#^k3x9q2]] and [[teo]] #x',
    '        ^',
    'notes/a.md:5:23 missing-note There is no note "teo". Did you mean "tea"?',
    '    See [[b#^k3x9q2]] and [[teo]] #x',
    '                          ^',
    ''
  ])
  expect(stderr).toBe('3 notes, 2 problems (1 missing-block, 1 missing-note)\n')
  expect(status).toBe(1)
})

test('check has formats, and ignores codes', async () => {
  const root = folderOf({'a,1%.md': '[[no]]'})
  expect(JSON.parse((await blocklink(root, 'check', 'notes', '--format', 'json')).stdout)).toEqual({
    version: 1,
    diagnostics: [
      {
        code: 'missing-note',
        message: 'There is no note "no"',
        path: 'a,1%.md',
        line: 1,
        column: 1,
        source: '[[no]]'
      }
    ]
  })
  expect((await blocklink(root, 'check', 'notes', '--format', 'github')).stdout).toBe(
    '::error file=notes/a%2C1%25.md,line=1,col=1,title=missing-note::There is no note "no"\n'
  )
  expect(await blocklink(root, 'check', 'notes', '--ignore', 'limit,missing-note')).toMatchObject({
    status: 0,
    stdout: ''
  })
})

test('check reports what build does, for all fixtures in one vault', async () => {
  const all = fixtures.flatMap(({page, at = 'page.md', files}, index) =>
    Object.entries({...files, [at]: page}).map(([path, text]) => [`case${index}/${path}`, text])
  )
  const root = folderOf({
    ...Object.fromEntries(all),
    'c.md': '%% [[x]]\n%% $[[1]]$ [[no]]\n\n```foam-query\n```\n\n%%'
  })
  const reported = (text) => text.split('\n').filter((line) => line.startsWith('notes/'))
  const checked = reported((await blocklink(root, 'check', 'notes', '--exclude', 'case7')).stdout)
  expect(checked).toEqual(
    reported(
      (await blocklink(root, 'build', 'notes', '--out', 'site', '--exclude', 'case7')).stderr
    )
  )
  expect(new Set(checked.map((line) => /:\d+ (\S+)/.exec(line)[1])).size).toBeGreaterThan(11)
})

test('check --fix mends, and reports the rest', async () => {
  const root = folderOf(files)
  const {status, stdout, stderr} = await blocklink(root, 'check', 'notes', '--fix')
  expect(stderr).toContain(
    'notes/a.md:5:5 missing-block "b.md" has no block ^k3x9q2. Fixed: the link now leads to "tea.md"'
  )
  expect(readFolder(root)['a.md']).toContain('See [[tea#^k3x9q2]] and')
  expect(stdout).not.toContain('missing-block')
  expect(status).toBe(1)
})

test.each([
  [['check', 'notes', '--fix'], '+See [[tea#^k3x9q2]] and [[teo]] #x'],
  [['rename', 'b', 'sub/c', '--root', 'notes'], 'rename to sub/c.md'],
  [['anchor', 'notes/a.md:1', '--root', 'notes', '--id', 'top'], '+# A ^top'],
  [['sync', 'notes'], '+- [A](./a.md)']
])('%j with --dry-run shows the diff of what it does without', async (args, line) => {
  const [root, patched] = [folderOf(files), folderOf(files)]
  const {stdout} = await blocklink(root, ...args, '--dry-run')
  expect(stdout.split('\n')).toContain(line)
  expect(readFolder(root)).toEqual(files)

  await blocklink(root, ...args)
  expect(spawnSync('git', ['apply'], {cwd: patched, input: stdout}).status).toBe(0)
  expect(readFolder(root)).toEqual(readFolder(patched))
})

test('anchor prints the link, and sync --check tells whether there is work', async () => {
  const root = folderOf(files)
  expect((await blocklink(root, 'anchor', 'b:1', '--root', 'notes')).stdout).toBe('[[b#^hot]]\n')
  expect(await blocklink(root, 'sync', 'notes', '--check')).toMatchObject({
    status: 1,
    stdout: 'notes/a.md\nnotes/b.md\n'
  })
  await blocklink(root, 'sync', 'notes')
  expect((await blocklink(root, 'sync', 'notes', '--check')).status).toBe(0)
})

test.each([
  [['backlinks', 'b'], 'notes/a.md:5:5 See b and teo #x\n', 'backlinks'],
  [['blocks', 'b'], 'notes/b.md:1 ^hot paragraph Hot\n', 'blocks'],
  [['tags'], '#x 1\n', 'tags'],
  [['tags', 'x'], 'notes/a.md\n', 'tags'],
  [
    ['graph'],
    '3 notes, 0 attachments, 2 blocks, 2 links, 0 embeds\n\nHubs\n  notes/b.md, from 1 note\n\nOrphans\n  notes/tea.md\n\nMissing\n  teo, in 1 note\n',
    'hubs'
  ]
])('%j as text and as JSON', async (args, text, key) => {
  const root = folderOf(files)
  expect((await blocklink(root, ...args, '--root', 'notes')).stdout).toBe(text)
  expect(
    JSON.parse((await blocklink(root, ...args, '--root', 'notes', '--format', 'json')).stdout)
  ).toMatchObject({version: 1, [key]: [expect.anything()]})
})

test('the root is the argument, FOAM_WORKSPACE, the nearest vault above, or this folder', () => {
  const root = folderOf({
    'given/a.md': '#given',
    'env/a.md': '#env',
    'v/.obsidian/x': '',
    'v/a.md': '#above',
    'v/sub/x': '',
    'plain/a.md': '#here'
  })
  const tagsIn = (folder, FOAM_WORKSPACE, ...args) =>
    spawnSync(process.execPath, [bin, 'tags', ...args], {
      cwd: join(root, folder),
      env: {FOAM_WORKSPACE},
      encoding: 'utf8'
    }).stdout
  expect(tagsIn('v/sub', join(root, 'env'), '--root', '../../given')).toBe('#given 1\n')
  expect(tagsIn('v/sub', join(root, 'env'))).toBe('#env 1\n')
  expect(tagsIn('v/sub')).toBe('#above 1\n')
  expect(tagsIn('plain')).toBe('#here 1\n')
})

test("a shell's paths mean what they do in the shell", async () => {
  const root = folderOf({'.foam/x': '', 'a.md': 'Top', 'b.md': '', 'c.md': '', 'sub/a.md': 'Sub'})
  const inSub = (...args) =>
    spawnSync(process.execPath, [bin, ...args], {cwd: join(root, 'sub'), env: {}})
  await blocklink(root, 'rename', 'notes/b.md', 'notes/sub/d.md', '--root', 'notes')
  await blocklink(root, 'rename', 'c', join(root, 'e.md'), '--root', 'notes')
  inSub('anchor', 'a.md:1', '--id', 'x')
  inSub('rename', 'a.md#^x', 'a.md#^y')
  inSub('rename', './a.md', './f.md')
  expect(readFolder(root)).toEqual({
    '.foam/x': '',
    'a.md': 'Top',
    'e.md': '',
    'sub/d.md': '',
    'sub/f.md': 'Sub ^y'
  })
})

describe('blocks of a folder', () => {
  const site = {
    'docs/index.md': 'Needs react ^18\n\nHot ^Hot\n\nOwn ^own\n\n[[#^own]]',
    'docs/deep/b.md': '- Item ^item\n\n`code ^no`',
    'docs-old/c.md': 'Old ^old\n\n![[index#^hot]] [x](../docs/deep/b.md#^item) %%[[index#^18]]%%'
  }
  // The command runs in the folder above the one that it is given.
  const inside = (folder, ...args) => blocklink(join(folder, 'notes'), 'blocks', ...args)
  const idsOf = async (folder, ...args) => (await inside(folder, ...args)).stdout.match(/\^\S+/g)

  test.each([
    [[], ['^old', '^item', '^18', '^hot', '^own']],
    [['.'], ['^old', '^item', '^18', '^hot', '^own']],
    [['docs/'], ['^item', '^18', '^hot', '^own']],
    [['docs/deep'], ['^item']],
    [['docs'], ['^18', '^hot', '^own']],
    [['--unused'], ['^old', '^18']],
    [['docs', '--unused'], ['^18']],
    [['deep/', '--root', 'docs'], ['^item']],
    [['docs-old/c.md', '--unused'], ['^old']]
  ])('%j', async (args, ids) => expect(await idsOf(folderOf(site), ...args)).toEqual(ids))

  test('a folder outside the root is a vault of its own', async () => {
    expect(await idsOf(join(folderOf(site), 'docs/deep'), '../../docs-old')).toEqual(['^old'])
  })

  test('it says which it took, and that a folder is not there', async () => {
    const root = folderOf(site)
    expect((await inside(root, 'docs')).stderr).toContain('For the folder, write docs/')
    expect((await inside(root, 'none/')).stderr).toContain('no note in "none/"')
  })
})
