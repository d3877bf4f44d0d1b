import {expect, onTestFinished, test} from 'vitest'
import {Editor} from '../../../test/support/editor.js'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {problems, sharedEditor} from './support.js'

const editorWith = sharedEditor()
const actionsAt = (editor, path, marked, only) =>
  editor.ask('codeAction', {...editor.at(path, marked), context: {diagnostics: [], only}})
const changed = (editor, files) =>
  Object.fromEntries(
    Object.entries(readFolder(editor.root)).filter(([path, text]) => files[path] !== text)
  )

const notes = {
  'drinks/tea.md': '# Tea\r\n\r\n😀 Boil. ^hot\r\n\r\n[b](../b.md) #drink\r\n',
  'b.md': '😀 [[tea#^hot|it]] [[tea#Tea]] [t](drinks/tea.md) #drink/hot [[no]]'
}
const b = (from, to) => notes['b.md'].replaceAll(from, to)
const tea = (from, to) => notes['drinks/tea.md'].replace(from, to)

test.each([
  [
    'drinks/tea.md',
    '¦^hot',
    'hot',
    'warm',
    {'drinks/tea.md': tea('^hot', '^warm'), 'b.md': b('^hot', '^warm')}
  ],
  [
    'b.md',
    '#^h¦ot',
    'hot',
    '^warm',
    {'drinks/tea.md': tea('^hot', '^warm'), 'b.md': b('^hot', '^warm')}
  ],
  [
    'b.md',
    '|i¦t',
    'hot',
    'warm',
    {'drinks/tea.md': tea('^hot', '^warm'), 'b.md': b('^hot', '^warm')}
  ],
  [
    'drinks/tea.md',
    '¦# Tea',
    'Tea',
    'Chai',
    {'drinks/tea.md': tea('Tea', 'Chai'), 'b.md': b('#Tea', '#Chai')}
  ],
  [
    'drinks/tea.md',
    '#dr¦ink',
    'drink',
    '#sip',
    {'drinks/tea.md': tea('#drink', '#sip'), 'b.md': b('#drink', '#sip')}
  ],
  [
    'b.md',
    '[[t¦ea#^',
    'tea',
    'chai',
    {'drinks/chai.md': notes['drinks/tea.md'], 'b.md': b('tea', 'chai')}
  ],
  [
    'b.md',
    '[¦t](',
    'tea',
    'x/y/tea',
    {'x/y/tea.md': tea('../', '../../'), 'b.md': b('drinks/', 'x/y/')}
  ]
])('a rename in %s at %s', async (path, marked, placeholder, newName, expected) => {
  const editor = await editorWith(notes)
  const at = editor.at(path, marked)
  const {range, ...prepared} = await editor.ask('prepareRename', at)
  expect(prepared).toEqual({placeholder})
  expect([
    range.start.character <= at.position.character,
    at.position.character <= range.end.character
  ]).toEqual([true, true])
  await editor.apply(await editor.ask('rename', {...at, newName}))
  expect(changed(editor, notes)).toEqual(expected)
})

test('a rename that cannot be made says why', async () => {
  const editor = await editorWith(notes)
  const rename = (marked, newName) =>
    expect(editor.ask('rename', {...editor.at('b.md', marked), newName})).rejects
  await rename('#^h¦ot', 'no good').toThrow('cannot be an id')
  await rename('[[t¦ea', '/b').toThrow('is taken')
  await rename('[[t¦ea', 'a#b').toThrow('cannot hold')
  await rename('[[n¦o', 'x').toThrow('There is no file "no"')
  expect(await editor.ask('prepareRename', editor.at('drinks/tea.md', 'Bo¦il'))).toBe(null)
})

test('an editor that cannot move files gets plain edits, and is told the rest', async () => {
  const editor = await Editor.start({folders: [folderOf(notes)], capabilities: {}})
  onTestFinished(() => editor.stop())
  const rename = (marked) => editor.ask('rename', {...editor.at('b.md', marked), newName: 'x'})
  expect(Object.keys(await rename('#^h¦ot'))).toEqual(['changes'])
  await expect(rename('[[t¦ea')).rejects.toThrow('cannot make or rename a file')
})

test('links follow the editor’s own renames: of several files at once, and of a folder', async () => {
  const files = {
    'a.md': '[b](b.md) [[c]] ![](img/p.png)',
    'b.md': '[a](a.md) [c](c.md)',
    'c.md': '[b](b.md)',
    'img/p.png': ''
  }
  const editor = await editorWith(files)
  await editor.move([
    ['a.md', 'x/a.md'],
    ['b.md', 'x/b2.md'],
    ['img', 'my pictures']
  ])
  expect(changed(editor, files)).toEqual({
    'x/a.md': '[b](b2.md) [[c]] ![](../my%20pictures/p.png)',
    'x/b2.md': '[a](a.md) [c](../c.md)',
    'c.md': '[b](x/b2.md)',
    'my pictures/p.png': ''
  })
})

test('a rename that publishes a private note is warned of', async () => {
  const editor = await editorWith({
    'blocklink.config.json': '{"exclude": ["diary"]}',
    'diary/a.md': ''
  })
  await editor.move([['diary', 'journal']])
  expect(editor.messages).toEqual([expect.stringContaining('would be published as "journal/a.md"')])
})

test('a rename from a link is refused if it would publish the note', async () => {
  const editor = await editorWith({
    'blocklink.config.json': '{"exclude": ["diary.md"]}',
    'diary.md': '',
    'a.md': '[[diary]]'
  })
  await expect(
    editor.ask('rename', {...editor.at('a.md', '[[d¦iary'), newName: 'days'})
  ).rejects.toThrow('would be published as "days.md"')
  writeFiles(editor.root, {'blocklink.config.json': '{"exclude": ["diary.md"],}'})
  await expect(
    editor.ask('rename', {...editor.at('a.md', '[[d¦iary'), newName: 'days'})
  ).rejects.toThrow('a move might publish the file')
})

const targets = {
  'tea.md': '# Tea\n\nOne ^first\n\nTwo ^second\n\nGlued^near\n\n## Brewing\n',
  'pot.md': 'Moved ^k3x9qa\n\nAlso ^plain\n',
  'x/same.md': '',
  'y/same.md': '',
  '.foam/templates/new-note.md': '# $FOAM_TITLE\n\nFrom the template\n'
}

test.each([
  ['[[tea#^secnd]]', 'Link to ^second: Two', {'a.md': '[[tea#^second]]'}],
  ['[[tea#Brewng|b]]', 'Link to the heading "Brewing"', {'a.md': '[[tea#Brewing|b]]'}],
  ['[[tea#^k3x9qa]]', /^Fix: the link now leads/, {'a.md': '[[pot#^k3x9qa]]'}],
  ['[[tea#^plain]]', 'Follow ^plain to "pot.md"', {'a.md': '[[pot#^plain]]'}],
  ['[[tea#^near]]', /now a marker/, {'tea.md': targets['tea.md'].replace('d^', 'd ^')}],
  ['A ^d\n\nB ^d', /\^d is now/, {'a.md': expect.stringMatching(/^A \^d\n\nB \^\w{6}$/)}],
  [
    '| a | b |\n| - | - |\n| [[tea|t]] |',
    /escaped/,
    {'a.md': '| a | b |\n| - | - |\n| [[tea\\|t]] |'}
  ],
  ['[[tea]]\n\n[tea]: old/tea.md', /definition/, {'a.md': '[[tea]]\n\n[tea]: tea.md'}],
  ['[[same]]', 'Link to "x/same.md"', {'a.md': '[[x/same]]'}],
  ['[[teaa]]', 'Link to "tea.md"', {'a.md': '[[tea]]'}],
  [
    '[[Green leaves]]',
    'Create the note "Green leaves"',
    {'Green leaves.md': '# Green leaves\n\nFrom the template\n'}
  ],
  ['[g](sub/green.md)', /^Create/, {'sub/green.md': '# green\n\nFrom the template\n'}]
])('the first fix for %j is %s', async (text, title, expected) => {
  const files = {...targets, 'a.md': text}
  const editor = await editorWith(files)
  const [action] = await actionsAt(editor, 'a.md', `${text}¦`, ['quickfix'])
  expect(action.title).toMatch(title)
  await editor.apply(action.edit)
  expect(changed(editor, files)).toEqual(expected)
  await problems(editor, 'a.md').toEqual([])
})

test('one action makes all of a note’s sure fixes', async () => {
  const editor = await editorWith(
    {...targets, 'a.md': '[[tea#^k3x9qa]] ^d\n\n[[tea#^plain]] ^d'},
    'a.md'
  )
  const [action, ...others] = await actionsAt(editor, 'a.md', '¦', ['source.fixAll'])
  await editor.apply(action.edit)
  expect(others).toEqual([])
  await problems(editor, 'a.md').toEqual(['missing-block [[tea#^plain]]'])
})

test('a block gets an id, and its link comes back', async () => {
  const editor = await editorWith({'a.md': '- One\r\n\r\n```\r\ncode\r\n```\r\n'}, 'a.md')
  const run = async () => editor.run((await actionsAt(editor, 'a.md', 'co¦de'))[0].command)
  const link = await run()
  expect(editor.textOf('a.md')).toBe(
    `- One\r\n\r\n\`\`\`\r\ncode\r\n\`\`\`\r\n\r\n${/^\[\[a#(\^\w+)\]\]$/.exec(link)[1]}\r\n`
  )
  expect(await run()).toBe(link)
})

test('a block moves to a note that is offered, or that a rename names', async () => {
  const files = {'a.md': 'One ^x\n\nTwo ^y\n', 'b.md': '[[a#^x]] [[a#^y]]\n', 'c.md': ''}
  const editor = await editorWith(files)
  const actions = await actionsAt(editor, 'a.md', '¦One', ['refactor.move'])
  expect(actions.map(({title}) => title)).toEqual(['Move this block to "b.md"'])
  await editor.run(actions[0].command)
  for (const path of ['a.md', 'b.md']) await editor.open(path)
  await editor.apply(await editor.ask('rename', {...editor.at('a.md', '^¦y'), newName: 'c#^y'}))
  expect(Object.keys(files).map((path) => editor.textOf(path))).toEqual([
    '',
    '[[b#^x]] [[c#^y]]\n\nOne ^x\n',
    'Two ^y\n'
  ])
})

test('a note is made from its template, and so is today’s', async () => {
  const editor = await editorWith(targets)
  const run = async (command, more) =>
    editor.pathOf(await editor.run({command, arguments: [{uri: editor.uriOf(''), ...more}]}))
  expect(editor.textOf(await run('blocklink.newNote', {title: 'Oolong'}))).toBe(
    '# Oolong\n\nFrom the template\n'
  )
  const today = await run('blocklink.dailyNote')
  expect(`journals/${editor.textOf(today).slice(2, -1)}.md`).toBe(today)
})
