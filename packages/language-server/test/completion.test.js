import {expect, test} from 'vitest'
import {problems, sharedEditor} from './support.js'

const editorWith = sharedEditor()
const files = {
  'drinks/tea.md':
    '---\naliases: [Chai]\ntags: [drink/hot]\n---\n# Black tea\n\nBoil the water. ^hot\n\n## Brewing\n\n- Steep for three minutes\n- Pour %%slowly%%\n\n| cup | ml |\n| - | - |\n| small | 150 |\n',
  'teapot.md': 'Warm the pot with water. #drink #gear\n\n緑茶を淹れる',
  'diary.md': '---\nprivate: true\n---\n',
  'cup.png': '',
  'a.md': ''
}

/** Type a text with the cursor at its `¦`, and give the items. */
async function complete(marked) {
  const editor = await editorWith(files, 'a.md')
  await editor.type('a.md', marked.replace('¦', ''))
  const {items} = (await editor.ask('completion', editor.at('a.md', marked))) ?? {}
  return {editor, items}
}

test.each([
  ['[[tea¦]]', ['tea', 'teapot']],
  ['![[cu¦', ['cup.png']],
  ['[[black¦]]', ['tea']],
  ['[[cha¦]]', ['Chai']],
  ['[[drinks/¦]]', ['drinks/tea']],
  ['[[tea#¦]]', ['Black tea', 'Brewing', '^hot Boil the water.']],
  ['[[Chai#bre¦]]', ['Brewing']],
  [
    '[[tea#^¦]]',
    [
      '^hot Boil the water.',
      'Black tea',
      'Brewing',
      'Steep for three minutes',
      'Pour',
      '| cup | ml | | - | - | | small | 150 |'
    ]
  ],
  ['[[tea#^min steep¦]]', ['Steep for three minutes']],
  ['[[tea#^slowly¦]]', []],
  ['One\n\nTwo [[#^¦]]', ['One']],
  ['[[^^the water¦]]', ['^hot Boil the water.', 'Warm the pot with water. #drink #gear']],
  ['[[^^淹れ¦]]', ['緑茶を淹れる']],
  ['[[none#¦]]', []],
  ['A #dr¦', ['drink/hot', 'drink']],
  ['#ge¦', ['gear']],
  ['---\ntags:\n  - ge¦\n---\n', ['gear']],
  ['---\nup: "[[teap¦]]"\n---\n', ['teapot']],
  ['#¦', undefined],
  ['C#¦', undefined],
  ['`[[te¦]]`', undefined],
  ['```\n[[te¦\n```', undefined],
  ['[[tea|te¦]]', undefined],
  ['[[tea]] te¦', undefined]
])('%j offers %j', async (marked, labels) => {
  const {items} = await complete(marked)
  expect(items?.map(({label}) => label).sort()).toEqual(labels?.toSorted())
})

test('the best comes first, with its passage, and a private note says so', async () => {
  const [first] = (await complete('[[tea¦]]')).items
  expect([first.label, first.documentation.value]).toEqual([
    'tea',
    expect.stringContaining('Boil the water.')
  ])
  expect((await complete('[[tea#brew¦]]')).items[0].documentation.value).toMatch(
    /^## Brewing.*Steep/s
  )
  expect((await complete('[[diar¦]]')).items[0].detail).toBe('diary.md (private)')
})

test.each([
  ['[x](teap¦', '[x](teapot.md'],
  ['[x](te¦)', '[x](drinks/tea.md)'],
  ['![](<cu¦>)', '![](<cup.png>)'],
  ['[x](drinks/tea.md#bre¦)', '[x](drinks/tea.md#brewing)'],
  ['[x](drinks/tea.md#^h¦)', '[x](drinks/tea.md#^hot)'],
  ['😀 [[teap¦', '😀 [[teapot]]'],
  ['[[teap¦xx|pot]]', '[[teapot|pot]]'],
  ['[[tea#^h¦]] after', '[[tea#^hot]] after'],
  ['[[^^boil¦]]', '[[tea#^hot]]']
])('choosing in %j gives %j', async (marked, text) => {
  const {editor, items} = await complete(marked)
  await editor.edit('a.md', [items[0].textEdit])
  expect([editor.textOf('a.md'), items[0].command]).toEqual([text, undefined])
})

test.each([
  ['[[tea#^steep¦]]', 'drinks/tea.md', '- Steep for three minutes ^ID\n'],
  ['[[^^small¦]]', 'drinks/tea.md', '| small | 150 |\n\n^ID\n'],
  ['One\n\nTwo [[#^on¦]]', 'a.md', 'One ^ID\n']
])('choosing a block with no id in %j writes one', async (marked, path, written) => {
  const {editor, items} = await complete(marked)
  await editor.edit('a.md', [items[0].textEdit])
  await editor.run(items[0].command)
  const [, id] = /#\^(\w{6})\]\]$/.exec(editor.textOf('a.md'))
  expect(editor.textOf(path)).toContain(written.replace('ID', id))
  await problems(editor, 'a.md').toEqual([])
})

test('where the editor does not run the command, a quick fix writes the id', async () => {
  const {editor, items} = await complete('[[tea#^steep¦]]')
  await editor.edit('a.md', [items[0].textEdit])
  const [action] = await editor.ask('codeAction', {
    ...editor.at('a.md', '¦[['),
    context: {diagnostics: []}
  })
  await editor.apply(action.edit)
  expect(editor.textOf('drinks/tea.md')).toContain(`minutes ${items[0].textEdit.newText}\n`)
})
