import {createVault} from '@blocklink/vault'
import {applyEdits, EditError, rename} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {edited} from './edited.js'

const renamed = (files, from, to) => edited(files, (vault) => rename(vault, from, to))

test('a block: its marker and every kind of link, in private notes too', () => {
  const text = (id, url) =>
    `---\ndraft: true\nsee: "[[a#^${id}]]"\n---\n[[a#^${id}|Label]] ![[ a # ^${id} ]] [x](a.md#${url} "T") [y][r] %%[[a#^${id}]]%%\n\n` +
    `\`[[a#^old]]\` [[c#^old]] [[a#^older]]\n\n| [[a#^${id}\\|l]] |\n| - |\n\n~~~\n[[a#^old]]\n~~~\n\n[r]: <a.md#^${id}>\n[a#^${id}|Label]: a.md#^${id}\n`
  const files = {
    'a.md': 'Tea ^Old\n\n[[#^OLD]] ^older',
    'b.md': text('old', '%5Eold'),
    'c.md': 'C ^old'
  }
  expect(renamed(files, 'a#^old', 'a#^New')).toEqual({
    ...files,
    'a.md': 'Tea ^New\n\n[[#^New]] ^older',
    'b.md': text('New', '%5ENew')
  })
})

test('a heading: by text, by slug and inside a path', () => {
  const files = {
    'a.md': '# Top\n\n## Old *one* ^h ##\n\n### Sub\n\n[[#old one]]',
    'b.md':
      '[[a#Old one|L]] [[a#Top#Old one#Sub]] [x](a.md#old-one) [y](a.md#Old%20one) [[a#Top]] [[a#^h]]'
  }
  expect(renamed(files, 'a#Old one', 'a#New: two')).toEqual({
    'a.md': '# Top\n\n## New: two ^h ##\n\n### Sub\n\n[[#New: two]]',
    'b.md':
      '[[a#New: two|L]] [[a#Top#New: two#Sub]] [x](a.md#new-two) [y](a.md#New:%20two) [[a#Top]] [[a#^h]]'
  })
})

test('links to an equal heading further down stay on it', () => {
  const files = {'a.md': '# A\n## Y\n# B\n## Y', 'b.md': '[[a#Y]] [[a#B#Y]] [x](a.md#y-1)'}
  expect(renamed(files, 'a#A#Y', 'a#A#Z')['b.md']).toBe('[[a#Z]] [[a#B#Y]] [x](a.md#y)')
})

test('a heading keeps its custom id, and links by that id stay', () => {
  expect(renamed({'a.md': '# Old {#k}\n\n[[#Old]] [x](#k)'}, 'a#Old', '#New')['a.md']).toBe(
    '# New {#k}\n\n[[#New]] [x](#k)'
  )
})

test('a note: links to it keep their manner, and its own stay right', () => {
  const files = {
    'a.md':
      '---\nalias: Ay\n---\n[[./c]] [c](c.md) ![](img/p.png) <img src="img/p.png"> [o](../out.md) [[#^x]] [[a]] [[c]] [w](https://example.com/a.md) ^x',
    'c.md':
      '[[a]] [[a.md|L]] ![[/a#^x]] [[./a]] [[Ay]] [m](a.md#^x) [n](<./a.md>) [e](a) [a][]\n\n[a]: a.md "T"',
    'd.md': '[[a]]\n\n| x |\n| - |\n| [[a|cut]] |\n\n[a]: a.md',
    'img/p.png': ''
  }
  expect(renamed(files, 'a', 'sub/b (1)')).toEqual({
    'sub/b (1).md':
      '---\nalias: Ay\n---\n[[../c]] [c](../c.md) ![](../img/p.png) <img src="../img/p.png"> [o](../../out.md) [[#^x]] [[b (1)]] [[c]] [w](https://example.com/a.md) ^x',
    'c.md':
      '[[b (1)]] [[b (1).md|L]] ![[/sub/b (1)#^x]] [[./sub/b (1)]] [[Ay]] [m](sub/b%20%281%29.md#^x) [n](<./sub/b (1).md>) [e](sub/b%20%281%29) [a][]\n\n[a]: sub/b%20%281%29.md "T"',
    'd.md': '[[b (1)]]\n\n| x |\n| - |\n| [[b (1)|cut]] |\n\n[b (1)]: sub/b%20%281%29.md',
    'img/p.png': ''
  })
})

test('no other link changes its target', () => {
  const files = {
    'a.md': '',
    'x/b.md': '',
    'y/c.md': '[[b]] [[a]] [[Nick]]',
    'z.md': '---\nalias: Nick\n---'
  }
  expect(renamed(files, 'a', 'y/b')['y/c.md']).toBe('[[x/b]] [[y/b]] [[Nick]]')
  expect(renamed(files, 'a', 'Nick')['y/c.md']).toBe('[[b]] [[Nick]] [[z]]')
  expect(renamed({'x/m.md': '[[n]]', 'x/n.md': '', 'y/n.md': ''}, 'm', 'y/m')['y/m.md']).toBe(
    '[[x/n]]'
  )
})

test('a heading that holds a link to the note takes its own links along', () => {
  const files = {'a.md': '', 'c.md': '# About [[a]]', 'd.md': '[[c#About a]]'}
  expect(renamed(files, 'a', 'b')['d.md']).toBe('[[c#About b]]')
})

test.each([
  ['sub/a.md', 'a', 'b', 'sub/b.md', '[[b]]'],
  ['sub/a.md', 'sub/a', 'b', 'b.md', '[[b]]'],
  ['sub/a.md', 'a', 'top/', 'top/a.md', '[[a]]'],
  ['a.markdown', 'a', 'A', 'A.markdown', '[[A]]'],
  ['a/index.md', 'a', 'other', 'a/other.md', '[[other]]']
])('%s, renamed from %s to %s, is %s', (path, from, to, moved, link) => {
  expect(renamed({[path]: '', 'z.md': '[[a]]'}, from, to)).toEqual({[moved]: '', 'z.md': link})
})

test('an attachment', () => {
  expect(renamed({'p.png': '', 'a.md': '![[p.png|30]] ![](p.png)'}, 'p.png', 'img/q')).toEqual({
    'img/q.png': '',
    'a.md': '![[q.png|30]] ![](img/q.png)'
  })
})

test.each([
  ['a', 'B', 'taken by "b.md"'],
  ['a', 'My Note', 'taken by "my-note.mdx"'],
  ['a#^x', 'a#^Y', 'taken in "a.md", on line 7'],
  ['a#One', 'a#two', 'taken in "a.md", on line 3'],
  ['a#^x', 'a#^no good', 'cannot be an id'],
  ['a#One', 'a#New ^id', 'cannot be the text'],
  ['a#^x', 'b#^x', 'another note'],
  ['a#^x', 'a#New', 'both'],
  ['a#^z', 'a#^w', 'no block ^z'],
  ['a', '../out', 'not inside'],
  ['a', '.hidden/a', 'not inside'],
  ['a', 'x[1]', 'cannot hold'],
  ['a', 'C#', 'no reference'],
  ['a#', 'c#', 'no reference'],
  ['a', '5%% off', 'cannot hold %%'],
  ['b', 'x`y', 'a link in "z.md" would no longer'],
  ['twin', 'c', 'may mean'],
  ['my-nite', 'c', 'Did you mean "my-note"']
])('it refuses %s to %s', (from, to, cause) => {
  const files = {
    'a.md': '# One\n\n# Two\n\nX ^x\n\nY ^y',
    'b.md': '',
    'my-note.mdx': '',
    'x/twin.md': '',
    'y/twin.md': '',
    'z.md': 'A ` and [[b]]'
  }
  const attempt = () => rename(createVault({files}), from, to)
  expect(attempt).toThrow(EditError)
  expect(attempt).toThrow(cause)
})

test.each([
  ['a marker before a comment', 'A ^x %%c%%', '^x', '^y', 'A ^y %%c%%'],
  [
    'an id that a comment has first',
    '%%\n\nA ^x\n\n%%\nB ^x',
    '^x',
    '^y',
    '%%\n\nA ^x\n\n%%\nB ^y'
  ],
  ['a heading before a comment', '# H %%c%%', 'H', 'J', '# J %%c%%'],
  ['a heading around a comment', '# H %%c%% I', 'H I', 'J', '# J %%c%%'],
  ['a heading that a comment has first', '%%\n# H\n%%\n# H', 'H', 'J', '%%\n# H\n%%\n# J'],
  ['a heading inside a comment', '%%\n# H\n%%', 'H', 'J', '%%\n# J\n%%']
])('%s', (_, note, from, to, expected) => {
  expect(renamed({'a.md': note, 'b.md': `[[a#${from}]]`}, `a#${from}`, `a#${to}`)).toEqual({
    'a.md': expected,
    'b.md': `[[a#${to}]]`
  })
})

test('a # in a heading is no path', () => {
  const files = {'a.md': '# Top\n## C# notes\n## Other', 'b.md': '[[a#C# notes]]'}
  expect(renamed(files, 'a#C# notes', 'a#C# tips')['a.md']).toBe('# Top\n## C# tips\n## Other')
  expect(renamed(files, 'a#Other', 'a#Else')['b.md']).toBe(files['b.md'])
})

test('a link to another heading keeps its bytes', () => {
  const files = {'a.md': '# Top\n## Sub\n## Other', 'b.md': '[[a#top # sub]]'}
  expect(renamed(files, 'a#Other', 'a#Else')['b.md']).toBe(files['b.md'])
})

test('raw HTML follows a heading', () => {
  const note = (id) => `<a href="#${id}">x</a> <a href='a.md?q#${id}'>y</a>`
  expect(renamed({'a.md': `# Old\n${note('old')}`}, 'a#Old', 'a#New')['a.md']).toBe(
    `# New\n${note('new')}`
  )
})

test.each([
  ['after a fence in a comment', '%%\n```\n%%\n[[NAME]] [l](NAME.md)\n\n[r]: NAME.md'],
  ['after a backtick in a comment', '%% ` %% [[NAME]] `code`'],
  ['in a cell that a cut link pushes out', '| h | i |\n| - | - |\n| [[NAME|l]] | [l](NAME.md) |'],
  ['beside code in a table', '| h | i |\n| - | - |\n| `[[a|l]]` | [[NAME]] |']
])('a link %s', (_, note) => {
  const named = (name) => note.replaceAll('NAME', name)
  expect(renamed({'a.md': '', 'z.md': named('a')}, 'a', 'b')['z.md']).toBe(named('b'))
})

test('a definition takes no label that would make a link of other text', () => {
  expect(renamed({'a.md': '', 'z.md': '- [x] [[a]]\n\n[a]: a.md'}, 'a', 'x')['z.md']).toBe(
    '- [x] [[x]]\n\n[a]: x.md'
  )
})

test.each([
  ['p.png', 'Shot 10.41', 'Shot 10.41.png'],
  ['p.pdf', 'report.final', 'report.final.pdf'],
  ['p.jpeg', 'p.jpg', 'p.jpg'],
  ['p.csv', 'data 1.2', 'data 1.2.csv'],
  ['p.csv', 'p.tsv', 'p.tsv'],
  ['C# notes.md', 'csharp', 'csharp.md'],
  ['a.md', 'Q: why', 'Q: why.md']
])('the file %s, renamed to %s, is %s', (from, to, moved) => {
  expect(renamed({[from]: ''}, from, to)).toEqual({[moved]: ''})
})

test('links and markers in an admonition are renamed', () => {
  const files = {
    'a.md': '```ad-note\nTea ^x\n```',
    'b.md': '```ad-tip\ntitle: [[a#^x]]\n  See [[a#^x]]\n```'
  }
  const {changes} = rename(createVault({files}), 'a#^x', 'a#^y')
  expect(changes.map(({before, edits}) => applyEdits(before, edits))).toEqual(
    Object.values(files).map((text) => text.replaceAll('^x', '^y'))
  )
})

test.each([
  [
    '[x](Why?%20Because.md#^b) [y](<Why? Because.md?raw=1>)',
    'Why? Because',
    '[x](c.md#^b) [y](<c.md?raw=1>)'
  ],
  ['[[plan\\_1|x]] [[plan_1]]', 'plan_1', '[[c|x]] [[c]]']
])('a rename follows %s', (link, name, expected) => {
  const files = {'a.md': link, [`${name}.md`]: 'B ^b', 'Why.md': ''}
  expect(edited(files, (vault) => rename(vault, name, 'c'))['a.md']).toBe(expected)
})

test('renaming a tag leaves the same emoji with a skin tone alone', () => {
  expect(edited({'a.md': '#👍 #👍🏽'}, (vault) => rename(vault, '#👍', '#good'))['a.md']).toBe(
    '#good #👍🏽'
  )
})
