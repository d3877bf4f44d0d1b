import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {configSchema} from '../../../scripts/api.js'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'

const withConfig = (config, files) =>
  folderOf({'blocklink.config.json': JSON.stringify(config), ...files})

test('the schema for editors is the one that the command checks by', async () => {
  const file = readFileSync(new URL('../config.schema.json', import.meta.url), 'utf8')
  expect(JSON.parse(file)).toEqual(await configSchema())
})

test('every flag of build and check that is a setting has a key', async () => {
  const {properties} = await configSchema()
  let help = ''
  for (const name of ['build', 'check']) help += (await blocklink('.', name, '--help')).stdout
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?--(?!no-)([\w-]+)/gm)].map(([, flag]) =>
    flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  )
  expect(new Set(flags.filter((flag) => !(flag in properties)))).toEqual(
    new Set(['root', 'all', 'help', 'fix', 'dryRun'])
  )
})

test('the file sets a build, a flag wins, and no flag publishes what the file excludes', async () => {
  const root = withConfig(
    {out: '../site', title: 'Mine', lang: 'ja', base: '/x/', strict: true, exclude: ['a.md']},
    {'a.md': 'CANARY', 'b.md': 'CANARY', 'c.md': '[[a]]'}
  )
  expect((await blocklink(root, 'build', 'notes')).status).toBe(1)
  expect(existsSync(join(root, '../site'))).toBe(false)

  const flags = ['--no-strict', '--lang', 'pt-BR', '--exclude', 'b.md']
  expect((await blocklink(root, 'build', 'notes', ...flags)).status).toBe(0)
  const site = readFolder(join(root, '../site'))
  expect(site['c/index.html']).toMatch(/<html lang="pt-BR".*href="\/x\/.*Mine/s)
  expect(JSON.stringify(site)).not.toContain('CANARY')
})

test('check takes its settings, and reports formulas', async () => {
  const root = withConfig({format: 'json', ignore: ['missing-note']}, {'a.md': '[[no]] $\\frac{a$'})
  const {status, stdout} = await blocklink(root, 'check', 'notes')
  expect(status).toBe(1)
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{code: 'bad-math', line: 1, column: 8}])
})

test('a code that the file ignores does not fail a strict build', async () => {
  const root = withConfig({strict: true, ignore: ['missing-note']}, {'a.md': '[[no]]'})
  expect(await blocklink(root, 'build', 'notes', '--out', 'site')).toMatchObject({
    status: 0,
    stderr: '1 page, 0 attachments, no problems\n'
  })
})

test('a typo stops build and check', async () => {
  const root = withConfig({exlude: ['a.md']}, {'a.md': 'CANARY'})
  for (const args of [['build', '--out', 'site'], ['check']]) {
    const {status, stderr} = await blocklink(root, ...args, 'notes')
    expect(status).toBe(2)
    expect(stderr).toMatch(
      /config.json", there is no setting "exlude". Did you mean "exclude"\?\n$/
    )
  }
  expect(existsSync(join(root, '../site'))).toBe(false)
})

test('the summary says what is left out, and why', async () => {
  const root = folderOf({
    '.obsidian/templates.json': '{"folder": "Forms"}',
    'Forms/a.md': '',
    'Forms/b.md': '',
    'garden.md': '---\ndg-publish: false\n---',
    'd.excalidraw.md': '---\nexcalidraw-plugin: parsed\n---',
    'kept.md': ''
  })
  for (const args of [['build', '--out', 'site'], ['check']])
    expect((await blocklink(root, ...args, 'notes')).stderr.split('\n')[1]).toBe(
      'Left out: 1 private note, 2 templates, 1 drawing'
    )
})

test('--exclude takes a path as a shell completes it', async () => {
  const root = folderOf({
    'journal/a.md': '',
    'b (1).md': '',
    'c.md': '',
    'd.md': '',
    'index.md': ''
  })
  const patterns = ['notes/journal/', './notes/b (1).md', join(root, 'c.md'), 'notes/d*']
  const flags = patterns.flatMap((pattern) => ['--exclude', pattern])
  expect(await blocklink(root, 'build', 'notes', '-o', 'site', '--strict', ...flags)).toMatchObject(
    {
      status: 0,
      stderr: expect.stringContaining('1 page, 0 attachments, no problems')
    }
  )
  expect(await blocklink(root, 'check', 'notes', '--exclude', 'notes/jornal')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^notes:1:1 unmatched-exclude .* "notes\/jornal" matches no file/)
  })
})

test.each([
  [['notes', '--opt-in=share'], 2],
  [['notes', '--opt-in', 'share'], 2],
  [['--opt-in=share', '--root', 'notes'], 2],
  [['--opt-in', 'notes'], 1],
  [['notes', '--opt-in'], 1]
])('build %j publishes %i', async (args, pages) => {
  const [shared, published] = ['share', 'publish'].map((key) => `---\n${key}: true\n---`)
  const root = folderOf({'a.md': shared, 'b.md': shared, 'c.md': published})
  const {stderr} = await blocklink(root, 'build', ...args, '-o', 'site', '-t', 'markdown')
  expect(stderr).toMatch(new RegExp(`^${pages} pages?,`))
})

test('a build of a subfolder names the settings above it', async () => {
  const root = folderOf({'blocklink.config.json': '{"optIn": "share"}', 'blog/a.md': ''})
  const {stderr} = await blocklink(root, 'build', 'notes/blog', '-o', 'site', '--opt-in')
  expect(stderr).toContain('The privacy settings in notes/blocklink.config.json apply too')
  expect(stderr).toContain('No note has "share: true"')
})

test('a strict build that fails says that the old site is still there', async () => {
  const root = folderOf({'a.md': '[[b]]', 'b.md': ''})
  const build = async (out) =>
    (await blocklink(root, 'build', 'notes', '-o', out, '--strict')).stderr
  await build('site')
  writeFiles(root, {'b.md': '---\ndraft: true\n---'})
  expect(await build('site')).toContain('with any note that has turned private since')
  expect(await build('fresh')).toMatch(/Nothing was written, because of --strict\n$/)
})
