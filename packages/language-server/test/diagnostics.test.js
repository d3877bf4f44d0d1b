import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {Editor} from '../../../test/support/editor.js'
import {folderOf, writeFiles} from '../../../test/support/folder.js'
import {problems, sharedEditor} from './support.js'

const editorWith = sharedEditor()

async function ownEditor(options) {
  const editor = await Editor.start(options)
  onTestFinished(() => editor.stop())
  return editor
}

test('an edit shows what it breaks in other notes, until it is taken back or its buffer is dropped', async () => {
  const editor = await editorWith(
    {'tea.md': 'Boil. ^hot', 'b.md': 'See [[tea#^hot]] and [x](tea.md#^hot).'},
    'tea.md'
  )
  const broken = ['missing-block [[tea#^hot]]', 'missing-block [x](tea.md#^hot)']
  for (const mend of [() => editor.type('tea.md', 'Boil. ^hot'), () => editor.close('tea.md')]) {
    await editor.type('tea.md', 'Boil. ^cold\n\nAgain ^cold')
    await problems(editor, 'tea.md').toEqual(['duplicate-block ^cold'])
    await problems(editor, 'b.md').toEqual(broken)
    await mend()
    await problems(editor, 'b.md').toEqual([])
    await problems(editor, 'tea.md').toEqual([])
  }
})

test('it watches the disk, where a buffer still counts first', async () => {
  const editor = await editorWith({'a.md': '[[tea]] [[b#^x]]', 'b.md': 'B ^x'}, 'b.md')
  await problems(editor, 'a.md').toEqual(['missing-note [[tea]]'])
  for (let round = 0; round < 2; round++) {
    writeFiles(editor.root, {'b.md': 'Gone', 'new/deep/tea.md': ''})
    await problems(editor, 'a.md').toEqual([])
    writeFiles(editor.root, {'new/deep/tea.md': '---\nprivate: true\n---\n'})
    await problems(editor, 'a.md').toEqual(['private-target [[tea]]'])
    for (const path of ['new', 'b.md']) rmSync(join(editor.root, path), {recursive: true})
    await problems(editor, 'a.md').toEqual(['missing-note [[tea]]'])
  }
  await editor.close('b.md')
  await problems(editor, 'a.md').toHaveLength(2)
})

test('it watches too if the editor says that it does', async () => {
  const root = folderOf({'a.md': '[[tea]]'})
  const editor = await ownEditor({
    folders: [root],
    capabilities: {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}
  })
  await problems(editor, 'a.md').toHaveLength(1)
  expect(editor.registrations.map(({method}) => method)).toEqual([
    'workspace/didChangeWatchedFiles'
  ])
  writeFiles(root, {'tea.md': ''})
  await problems(editor, 'a.md').toEqual([])
})

test('it follows a folder that is removed and restored', async () => {
  const editor = await editorWith({'a.md': '[[tea]]'})
  await problems(editor, 'a.md').toHaveLength(1)
  rmSync(editor.root, {recursive: true})
  await problems(editor, 'a.md').toEqual([])
  writeFiles(editor.root, {'a.md': '[[tea]] [[pot]]'})
  await problems(editor, 'a.md').toHaveLength(2)
  writeFiles(editor.root, {'tea.md': ''})
  await problems(editor, 'a.md').toEqual(['missing-note [[pot]]'])
})

test.each(['file:////x/a.md', 'no scheme:/a.md', 'file:///%E0%A4%A.md', '', null])(
  'the malformed URI %j harms no later request',
  async (uri) => {
    const root = folderOf({'a.md': '[[tea]]'})
    const editor = await ownEditor({folders: [root]})
    const notify = (method, parameters) => editor.connection.sendNotification(method, parameters)
    const textDocument = {uri, languageId: 'markdown', version: 1, text: '[[a]]'}
    await notify('workspace/didChangeWatchedFiles', {changes: [{uri, type: 1}]})
    await notify('workspace/didRenameFiles', {files: [{oldUri: uri, newUri: uri}]})
    await notify('workspace/didChangeWorkspaceFolders', {event: {added: [{uri}], removed: []}})
    await notify('textDocument/didOpen', {textDocument})
    await editor.open('a.md')
    await editor.close('a.md')
    await notify('textDocument/didClose', {textDocument})
    await problems(editor, 'a.md').toHaveLength(1)
    writeFiles(root, {'tea.md': ''})
    await problems(editor, 'a.md').toEqual([])
    expect(editor.log).toEqual([])
  }
)

test('the settings hold, and a change to them is followed', async () => {
  const editor = await editorWith(
    {
      'a.md': '[[b]] [[no]] %%[[hidden]]%% $\\nonesuch$\n\n```foam-query\nfliter: x\n```',
      'b.md': ''
    },
    'a.md'
  )
  const codes = () =>
    expect.poll(() => editor.problemsIn('a.md').map((one) => one.split(' ')[0]), {timeout: 20_000})
  await codes().toEqual(['missing-note', 'bad-math', 'bad-query'])
  writeFiles(editor.root, {
    'blocklink.config.json': '{"exclude": ["b.md"], "ignore": ["missing-note", "bad-math"]}'
  })
  await codes().toEqual(['private-target', 'bad-query'])
  writeFiles(editor.root, {'blocklink.config.json': '{"exclued": []}'})
  await expect.poll(() => editor.messages).toEqual([expect.stringContaining('exclued')])
})

test('a query is checked again when a note that it reads changes', async () => {
  const editor = await editorWith(
    {'a.md': '```dataview\nLIST size - 1 FROM [[]]\n```', 'b.md': 'size:: big'},
    'a.md'
  )
  const codes = () =>
    expect.poll(() => editor.problemsIn('a.md').map((one) => one.split(' ')[0]), {timeout: 20_000})
  writeFiles(editor.root, {'b.md': 'size:: big\n\n[[a]]'})
  await codes().toEqual(['bad-query'])
  writeFiles(editor.root, {'b.md': 'size:: 3\n\n[[a]]'})
  await codes().toEqual([])
})

test.each([
  ['emoji', '😀👩‍👩‍👧 [[no]] ^a'],
  ['CRLF', '---\r\na: b\r\n---\r\nOne\r\n\r\n😀 [[no]]\r\n'],
  ['a lone CR', 'One\r\r[[no]]'],
  ['a byte order mark', '\uFEFF😀 [[no]]'],
  ['a comment', '%%a\n\nb%% [[no]]']
])('a position is right after %s, on disk and in a buffer', async (_, text) => {
  const editor = await editorWith({'my notes/a #1%.md': text})
  await problems(editor, 'my notes/a #1%.md').toEqual(['missing-note [[no]]'])
  await editor.open('b.md', text)
  await problems(editor, 'b.md').toEqual(['missing-note [[no]]'])
})

test('each folder is a vault, and so is a marked one inside it', async () => {
  const first = folderOf({'a.md': '[[b]] [[c]]', 'docs/.foam/x': '', 'docs/c.md': '[[a]]'})
  const second = folderOf({'b.md': '[[a]]'})
  const editor = await ownEditor({folders: [first, second]})
  await editor.open('docs/c.md')
  await problems(editor, 'a.md').toEqual(['missing-note [[b]]'])
  await problems(editor, join(second, 'b.md')).toEqual(['missing-note [[a]]'])
  await problems(editor, 'docs/c.md').toEqual(['missing-note [[a]]'])
  await editor.switchTo(folderOf())
  await problems(editor, join(first, 'a.md')).toEqual([])
})

test('a lone file finds the notes beside it, and has no folder’s diagnostics', async () => {
  const editor = await ownEditor()
  editor.root = folderOf({'a.md': '[[b#^x]] [[no]]', 'b.md': '[[other]] ^x'})
  await editor.open('a.md')
  await editor.open('untitled:Untitled-1', 'One ^a\n\n[[#^a]] [[#^b]]')
  await problems(editor, 'a.md').toEqual(['missing-note [[no]]'])
  await problems(editor, 'untitled:Untitled-1').toEqual(['missing-block [[#^b]]'])
  expect(await editor.ask('references', {...editor.at('b.md', '¦^x'), context: {}})).toHaveLength(1)
  expect(editor.problemsIn('b.md')).toEqual([])
})

test('a drive letter may be spelled in any way', async () => {
  const editor = await ownEditor({folders: ['file:///C:/My%20notes/']})
  const [a, b] = ['file:///c%3A/My%20notes/a.md', 'file:///C:/My%20notes/sub/b.md']
  await editor.open(b, 'Text ^x')
  await editor.open(a, '[[b#^x]] [[no]]')
  await problems(editor, a).toEqual(['missing-note [[no]]'])
  expect((await editor.ask('definition', editor.at(a, '[[¦b'))).uri).toBe(b)
})

test('a bad request is refused, and the next is answered', async () => {
  const editor = await editorWith(
    {'a.md': '[[b]]', 'b.md': '', 'out/.blocklink.json': '{}', 'out/b.md': '[[no]]'},
    'a.md',
    'out/b.md'
  )
  const {textDocument} = editor.at('a.md', '¦')
  await expect(editor.ask('hover', {textDocument})).rejects.toThrow()
  await expect(editor.run({command: 'constructor'})).rejects.toThrow('There is no command')
  await expect(
    editor.run({command: 'blocklink.anchor', arguments: [{...textDocument, line: 9}]})
  ).rejects.toThrow('no block at a.md:10')
  expect(await editor.ask('hover', {textDocument, position: {line: 99, character: 99}})).toBe(null)
  expect(await editor.ask('hover', editor.at('out/b.md', '[[¦no'))).toBe(null)
  expect(editor.pathOf((await editor.ask('definition', editor.at('a.md', '[[¦b'))).uri)).toBe(
    'b.md'
  )
})
