import {createVault} from '@blocklink/vault'
import {suggestLinks, suggestTags} from '@blocklink/vault/edit'
import {openVault} from '@blocklink/vault/node'
import {describe, expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {edited} from './edited.js'

describe('links', () => {
  const notes = {
    'tea.md': '',
    'green-tea.md': '---\nalias: Sencha\n---\n# Green tea',
    'secret.md': '---\ndraft: true\n---',
    'trips/index.md': '',
    ...Object.fromEntries(
      ['The', 'Go', 'C++', 'Чай', '緑茶', '京都', '녹차', 'ชาเขียว', 'eau'].map((name) => [
        `${name}.md`,
        ''
      ])
    )
  }
  const applied = (text, path = 'a.md') =>
    edited({...notes, [path]: text}, (vault) => suggestLinks(vault, path, {apply: 'all'}))[path]

  test.each([
    [
      'Green Tea, TEA and sencha; trips',
      '[[green-tea|Green Tea]], [[TEA]] and [[green-tea|sencha]]; [[index|trips]]'
    ],
    ["*tea* _tea_ tea's l'eau C++.", "*[[tea]]* _[[tea]]_ [[tea]]'s l'[[eau]] [[C++]]."],
    ['чай, чайник', '[[чай]], чайник'],
    [
      '東京都で緑茶を飲む。녹차는 ฉันชอบชาเขียวมาก',
      '東京都で[[緑茶]]を飲む。[[녹차]]는 ฉันชอบ[[ชาเขียว]]มาก'
    ],
    [
      '| sencha |\n| - |\n\n> - %%x%% tea ^id',
      '| [[green-tea\\|sencha]] |\n| - |\n\n> - %%x%% [[tea]] ^id'
    ]
  ])('in %j', (before, after) => {
    expect(applied(before)).toBe(after)
  })

  test.each([
    'steam teas tea-time the go secret index',
    '`tea` $tea$ %%tea%% #tea [tea] [^tea] Wow!tea\n\n$$\ntea\n$$\n\n    tea\n\n```tea\ntea\n```',
    'https://example.com/tea www.x.org/tea tea@example.com tea.md x/tea.png <https://tea.org>',
    '[[tea]] [[eau|tea]] [a tea](tea "tea") ![tea](x.png) [r]\n\n[r]: tea "tea"',
    '<a href="tea">tea</a> <code>tea</code> <i title="tea">x</i>\n\n<div>\ntea\n</div>',
    '---\nabout: tea\n---\n## On tea\n\n> [!tea]\n> x ^tea',
    '# Green tea\n\nGreen tea is this note.'
  ])('none in %j', (text) => {
    expect(applied(text)).toBe(text)
  })

  test('none in the code of MDX', () => {
    const text = "import tea from 'tea'\n\n<Box of={tea} /> {tea} x"
    expect(applied(`${text} tea`, 'a.mdx')).toBe(`${text} [[tea]]`)
  })

  test('they are numbered from the longest, and follow the settings', () => {
    const files = {...notes, 'a.md': 'go tea green tea'}
    expect(edited(files, (vault) => suggestLinks(vault, 'a', {apply: [2]}))['a.md']).toBe(
      'go [[tea]] green tea'
    )
    expect(() => suggestLinks(createVault({files}), 'a', {apply: [3]})).toThrow(
      'There is no suggestion 3; there are 2'
    )
    const root = folderOf({
      ...files,
      'blocklink.config.json': '{"suggest": {"stopWords": ["Tea"], "minLength": 2}}'
    })
    expect(
      suggestLinks(openVault(root), 'a').suggestions.map(({text, column}) => [text, column])
    ).toEqual([
      ['green tea', 8],
      ['go', 1]
    ])
  })
})

describe('tags', () => {
  const notes = {
    'b.md': 'Steep the leaves in water. #drink #hot',
    'c.md': 'Knead flour and yeast. #baking',
    'd.md': 'Trains and tickets. #travel/japan'
  }
  const words = 'Steep oolong leaves, oolong from Japan.'

  test("the vault's come first, without those that the note has", () => {
    const {suggestions, changes} = suggestTags(
      createVault({files: {...notes, 'a.md': `${words} #hot \`yeast flour\``}}),
      'a'
    )
    expect(suggestions.map(({tag, isNew}) => [tag, isNew])).toEqual([
      ['drink', false],
      ['travel/japan', false],
      ['oolong', true]
    ])
    expect(changes).toEqual([])
  })

  const applied = (text, frontMatter) =>
    edited({...notes, 'a.md': text}, (vault) =>
      suggestTags(vault, 'a', {apply: [1, 2], frontMatter})
    )['a.md']

  test.each([
    [`${words}\n`, `${words}\n\n#drink #hot\n`],
    [`${words} ^id\n\n#x`, `${words} ^id\n\n#x #drink #hot`],
    [`- ${words}\n\n[a]: b.md`, `- ${words}\n\n#drink #hot\n\n[a]: b.md`],
    [
      `${words}\n\n<!-- blocklink:start -->\n\nx\n\n<!-- blocklink:end -->`,
      `${words}\n\n#drink #hot\n\n<!-- blocklink:start -->\n\nx\n\n<!-- blocklink:end -->`
    ]
  ])('at the end of %j', (before, after) => {
    expect(applied(before)).toBe(after)
  })

  test.each([
    ['', '---\ntags:\n  - drink\n  - hot\n---\n'],
    ['---\na: 1 # c\n---\n', '---\na: 1 # c\ntags:\n  - drink\n  - hot\n---\n'],
    ['---\ntags:\na: 1\n---\n', '---\ntags:\n  - drink\n  - hot\na: 1\n---\n'],
    ['---\ntags: [ "x" ] # c\n---\n', '---\ntags: [ "x", drink, hot ] # c\n---\n'],
    ['---\nTags:\n- x # c\na: 1\n---\n', '---\nTags:\n- x # c\n- drink\n- hot\na: 1\n---\n'],
    ['---\ntags: x y\n---\n', '---\ntags: x y drink hot\n---\n'],
    ['+++\n[t]\na = 1\n+++\n', '+++\ntags = ["drink", "hot"]\n[t]\na = 1\n+++\n']
  ])('in the front matter %j', (before, after) => {
    expect(applied(before + words, true)).toBe(after + words)
  })

  test('a note that cannot take them is refused', () => {
    expect(() => applied(`${words}\n\n\`\`\`\ncode`)).toThrow('"a.md" ends inside a block')
    expect(() => applied(`---\n{"a": 1}\n---\n${words}`, true)).toThrow('front matter of "a.md"')
  })
})
