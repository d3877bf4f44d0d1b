import {expect, test} from 'vitest'
import {sharedEditor} from './support.js'

const editorWith = sharedEditor()
const files = {
  'tea.md':
    '---\ntags: [drink]\n---\n# Tea\n\n%%why%% 😀 Boil it. ^hot\n\n## Brewing ^how\n\n- Steep\n  - Wait ^wait\n\n# Next\n\n[[#^hot]]\n',
  'a.md':
    '---\nup: "[[tea]]"\n---\n![[tea#^hot]] [how](tea.md#brewing) [[tea#^none]] [[no]] #drink/hot ![[cup.png]] %%[[tea#^hot]]%%',
  'cup.png': ''
}
const shown = (editor, {uri, range}) =>
  `${editor.pathOf(uri)} ${uri.endsWith('.png') ? '' : editor.textOf(uri, range)}`

test.each([
  ['¦![[tea#^hot', 'tea.md 😀 Boil it. ^hot'],
  ['[h¦ow]', 'tea.md ## Brewing ^how'],
  ['"[[t¦ea', 'tea.md '],
  ['[[tea#^no¦ne', 'tea.md '],
  ['[[cup¦', 'cup.png '],
  ['[[n¦o]]', null],
  ['#dri¦nk', null]
])('the definition of %s is %j', async (marked, expected) => {
  const editor = await editorWith(files)
  const location = await editor.ask('definition', editor.at('a.md', marked))
  expect(location && shown(editor, location).replace(/(?<= ) +/, '')).toBe(expected)
})

test.each([
  ['tea.md', '^h¦ot', ['tea.md hot', 'a.md ![[tea#^hot]]', 'tea.md [[#^hot]]']],
  ['a.md', '[h¦ow]', ['tea.md Brewing', 'a.md [how](tea.md#brewing)']],
  ['tea.md', '[dr¦ink]', ['a.md drink', 'tea.md drink']],
  [
    'tea.md',
    'Ste¦ep',
    [
      'tea.md ',
      'a.md [[tea]]',
      'a.md ![[tea#^hot]]',
      'a.md [how](tea.md#brewing)',
      'a.md [[tea#^none]]'
    ]
  ]
])('the references from %s at %s', async (path, marked, expected) => {
  const editor = await editorWith(files)
  const locations = await editor.ask('references', {
    ...editor.at(path, marked),
    context: {includeDeclaration: true}
  })
  expect(locations.map((location) => shown(editor, location))).toEqual(expected)
})

test.each([
  ['[[tea#^h¦ot', '*tea.md*\n\n😀 Boil it. ^hot'],
  ['[h¦ow]', '*tea.md*\n\n## Brewing ^how\n\n- Steep\n  - Wait ^wait'],
  ['#dri¦nk', '1 note'],
  ['[[tea#^no¦ne', undefined]
])('a hover on %s', async (marked, markdown) => {
  const editor = await editorWith(files)
  expect(
    (await editor.ask('hover', editor.at('a.md', marked)))?.contents.value.replace(/\n +😀/, '\n😀')
  ).toBe(markdown)
})

test('document links lead to their lines', async () => {
  const editor = await editorWith(files)
  const links = await editor.ask('documentLink', editor.at('a.md', '¦'))
  expect(
    links.map(({range, target}) => `${editor.textOf('a.md', range)} ${editor.pathOf(target)}`)
  ).toEqual([
    'tea tea.md',
    'tea#^hot tea.md#L6',
    'tea.md#brewing tea.md#L8',
    'tea#^none tea.md',
    'cup.png cup.png',
    'tea#^hot tea.md#L6'
  ])
})

test('symbols', async () => {
  const editor = await editorWith(files)
  const tree = ({name, range, children}) => [
    `${name} ${range.start.line}-${range.end.line}`,
    ...children.map(tree)
  ]
  expect((await editor.ask('documentSymbol', editor.at('tea.md', '¦'))).map(tree)).toEqual([
    [
      'Tea 3-11',
      ['^hot 😀 Boil it. 5-5'],
      ['Brewing 7-11', ['^how Brewing 7-7'], ['^wait Wait 10-10']]
    ],
    ['Next 12-14']
  ])
  const find = async (query) =>
    (await editor.ask('workspace/symbol', {query})).map(({name}) => name)
  expect([await find('tea'), await find('brew'), await find('^wai')]).toEqual([
    ['Tea', 'Tea'],
    ['Brewing'],
    ['^wait Wait']
  ])
})

test('a lens counts each block’s citations, and its command lists them', async () => {
  const editor = await editorWith(files, 'a.md')
  const lenses = () => editor.ask('codeLens', editor.at('tea.md', '¦'))
  const [first, ...others] = await lenses()
  expect(
    [first, ...others].map(({range, command}) => `${range.start.line} ${command.title}`)
  ).toEqual(['5 2 citations', '7 0 citations', '10 0 citations'])
  expect(await editor.run(first.command)).toHaveLength(2)
  await editor.type('a.md', '')
  expect((await lenses())[0].command.title).toBe('1 citation')
})
