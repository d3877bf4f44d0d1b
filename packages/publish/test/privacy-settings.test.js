// Privacy settings do what their author meant, or say that they do not.

import {renameSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {publish, watch} from '@blocklink/publish'
import {expect, onTestFinished, test} from 'vitest'
import {folderOf, readFolder, symlink, writeFiles} from '../../../test/support/folder.js'
import {places, published} from './support.js'

const config = 'blocklink.config.json'
const json = JSON.stringify
const filesIn = (site) => Object.keys(site).filter((path) => !/^\.?blocklink/.test(path))
const optedIn = (key) => `---\n${key}: true\n---`

async function filesFrom(root, options) {
  const out = join(folderOf(), 'site')
  await publish({root, out, target: 'markdown', ...options})
  return filesIn(readFolder(out))
}

test.each([
  ['Journal (old)', 'Journal (old)/a.md'],
  ['journal (OLD)/**', 'Journal (old)/x/a.md'],
  ['**/[2020] Diary', 'x/[2020] Diary/a.md'],
  ['{drafts}/*.md', '{drafts}/a.md'],
  ['C++ (notes)/', 'C++ (notes)/a.md'],
  ['a|b $x^ "y"', 'a|b $x^ "y"/a.md'],
  [' Old\u00A0journal ', 'Old journal/a.md'],
  ['./!Inbox', '!Inbox/a.md'],
  ['.\\journal\\2024\\', 'journal/2024/a.md'],
  ['Journal \\(old\\)', 'Journal (old)/a.md'],
  ['{journal,diary}/[0-9]*.md', 'diary/2024.md']
])('exclude %j keeps %j private', async (pattern, path) => {
  const files = {[path]: '', 'index.md': ''}
  for (const {site, diagnostics} of [
    await published(files, {exclude: [pattern]}),
    await published({...files, [config]: json({exclude: [pattern]})})
  ])
    expect([filesIn(site), diagnostics]).toEqual([['index.md'], []])
})

test('a pattern that starts with ! exempts, and names a folder too', async () => {
  const root = folderOf({'!Inbox/a.md': '', 'x/a.md': '', 'x/open (1).md': '', 'b.md': ''})
  expect(await filesFrom(root, {exclude: ['x', '!x/open (1).md', '!Inbox']})).toEqual([
    'b.md',
    'x/open (1).md'
  ])
  expect(await filesFrom(root, {exclude: ['!x']})).toEqual(['x/a.md', 'x/open (1).md'])
})

test("no option publishes what a file's exclude keeps private", async () => {
  const root = folderOf({[config]: json({exclude: ['!open']}), 'open/a.md': '', 'b.md': ''})
  expect(await filesFrom(root, {exclude: ['c.md']})).toEqual(['open/a.md'])
  expect(await filesFrom(root, {exclude: ['!b.md']})).toEqual([])
})

test.each([
  ['drafts', 'Did you mean "**/drafts"?'],
  ['*.pdf', 'Did you mean "**/*.pdf"?'],
  ['diary', 'Did you mean "diary.md"?'],
  ['notes/blog/drafts/**', 'Did you mean "blog/drafts/**"?'],
  ['jornal/**', expect.stringContaining('Patterns start at the folder of notes')]
])('exclude %j matches nothing, which fails a strict build', async (pattern, suggestion) => {
  const files = {'blog/drafts/a.md': '', 'blog/a.pdf': '', 'diary.md': ''}
  const root = folderOf({...files, [config]: `{"exclude": [\n  ${json(pattern)}\n]}`})
  expect(await publish({root, out: join(root, '../site'), strict: true})).toMatchObject({
    failed: true,
    diagnostics: [{code: 'unmatched-exclude', path: config, line: 2, column: 3, suggestion}]
  })
  const {diagnostics} = await published(files, {exclude: [pattern]})
  expect(places(diagnostics)).toEqual(['.:1:1 unmatched-exclude'])
})

test('a pattern for a hidden or an empty folder is no problem, and the code can be ignored', async () => {
  const exclude = ['.trash/**', '**/node_modules/**', 'empty']
  const files = {'a.md': '', 'empty/.keep': ''}
  expect((await published(files, {exclude})).diagnostics).toEqual([])
  const settings = json({exclude: ['gone'], ignore: ['unmatched-exclude']})
  expect((await published({...files, [config]: settings})).diagnostics).toEqual([])
})

test.each([
  'blocklink.json',
  'blocklink.config.json.txt',
  'blocklink.config.js',
  `.${config}`,
  `.obsidian/${config}`
])('settings in %s are reported, unless the right file is there too', async (path) => {
  const files = {[path]: '{}', 'blocklink-config.md': ''}
  expect(places((await published(files)).diagnostics)).toEqual([`${path}:1:1 misnamed-settings`])
  expect((await published({...files, [config]: '{}'})).diagnostics).toEqual([])
})

test('the settings above a folder apply to it, with patterns from their own folder', async () => {
  const vault = folderOf({
    [config]: json({exclude: ['blog/drafts', 'journal'], include: ['blog'], title: 'Whole vault'}),
    [`blog/${config}`]: json({exclude: ['b.md']}),
    'blog/drafts/a.md': '',
    'blog/journal/a.md': '',
    'blog/b.md': '',
    'blog/c.md': optedIn('publish')
  })
  const root = join(vault, 'blog')
  expect(await filesFrom(root)).toEqual(['c.md', 'journal/a.md'])
  const link = join(folderOf(), 'content')
  symlink(root, link, 'junction')
  expect(await filesFrom(link)).toEqual(['c.md', 'journal/a.md'])

  writeFiles(vault, {[config]: json({optIn: true})})
  expect(await filesFrom(root)).toEqual(['c.md'])
  expect(await filesFrom(root, {optIn: false})).toEqual(['c.md', 'drafts/a.md', 'journal/a.md'])
  writeFiles(vault, {[config]: '{,}'})
  await expect(filesFrom(root)).rejects.toThrow(`"${join(vault, config)}" is not JSON`)
})

test('the settings of a vault inside the folder apply to that vault, while watching too', async () => {
  const inner = `vault/${config}`
  const root = folderOf({
    [inner]: json({exclude: ['a.md']}),
    'vault/a.md': '',
    'vault/b.md': '',
    'a.md': ''
  })
  const out = join(root, '../site')
  const reports = []
  const onReport = (report) => reports.push(report)
  onTestFinished((await watch({root, out, target: 'markdown', onReport})).close)
  const files = () => expect.poll(() => filesIn(readFolder(out)), {timeout: 30_000})
  await files().toEqual(['a.md', 'vault/b.md'])
  writeFiles(root, {[inner]: '{"exlude": ["a.md"]}'})
  await files().toEqual(['a.md'])
  expect(places(reports.at(-1).diagnostics)).toEqual([`${inner}:1:1 unreadable-file`])
  rmSync(join(root, inner))
  await files().toEqual(['a.md', 'vault/a.md', 'vault/b.md'])
})

test('a symbolic link does not publish an excluded file or a template', async () => {
  const root = folderOf({
    [config]: json({exclude: ['journal'], include: ['open']}),
    '.obsidian/templates.json': json({folder: 'forms'}),
    'forms/t.md': '',
    'journal/a.md': '',
    'journal/a.png': '',
    'other.md': '',
    'open/index.md': '![[p.png]]'
  })
  const links = {
    'a.md': 'journal/a.md',
    'p.png': 'journal/a.png',
    't.md': 'forms/t.md',
    'o.md': 'other.md'
  }
  for (const [name, path] of Object.entries(links)) symlink(`../${path}`, join(root, 'open', name))
  symlink('../journal', join(root, 'open/folder'))
  expect(await filesFrom(root)).toEqual(['open/index.md', 'open/o.md'])
  expect(await filesFrom(join(root, 'open'), {followSymlinks: true})).toEqual(
    expect.not.arrayContaining(['a.md', 'p.png', 'folder/a.md'])
  )

  const site = folderOf()
  renameSync(join(root, 'other.md'), join(root, 'open/other.md'))
  symlink(join(root, 'journal'), join(site, 'journal'))
  symlink(join(root, 'open/other.md'), join(site, 'other.md'))
  expect(await filesFrom(site, {followSymlinks: true})).toEqual(['other.md'])
})

test("Foam's templates are left out wherever VS Code's settings put them", async () => {
  const files = {'forms/t.md': '', 'a.md': ''}
  const settings = (folder) => `{\n  // Foam\n  "foam.templates.folder": "${folder}",\n}`
  for (const more of [
    {'.vscode/settings.json': settings('./forms/')},
    {'../.vscode/settings.json': settings('notes/forms')}
  ]) {
    const {site, leftOut} = await published({...files, ...more})
    expect([filesIn(site), leftOut.template]).toEqual([['a.md'], 1])
  }
  expect((await published({...files, '.vscode/settings.json': '{"other'})).pages).toBe(2)
  await expect(
    published({...files, '.vscode/settings.json': settings('forms').slice(1)})
  ).rejects.toThrow('settings.json" is not JSON')
})

test('the templates of a vault inside the folder are left out too', async () => {
  const root = folderOf({
    'one/.obsidian/templates.json': json({folder: 'forms'}),
    'one/forms/t.md': '',
    'two/.vscode/settings.json': json({'foam.templates.folder': 'forms'}),
    'two/forms/t.md': '',
    'forms/a.md': ''
  })
  expect(await filesFrom(root)).toEqual(['forms/a.md'])
  writeFiles(root, {[config]: json({obsidian: {skipTemplates: false}})})
  expect(await filesFrom(root)).toHaveLength(3)
})

test('opt-in takes a key, and suggests one if it leaves out every note', async () => {
  const files = {
    'a.md': optedIn('dg-publish'),
    'b.md': optedIn('DG-Publish'),
    'c.md': optedIn('share')
  }
  const chosen = await published({...files, [config]: json({optIn: 'dg-publish'})})
  expect([filesIn(chosen.site), chosen.diagnostics]).toEqual([['a.md', 'b.md'], []])
  expect((await published(files, {optIn: true})).diagnostics).toMatchObject([
    {code: 'nothing-opted-in', suggestion: expect.stringContaining('set optIn to "dg-publish"')}
  ])
})
