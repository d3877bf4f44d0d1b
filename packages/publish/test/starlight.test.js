import {publish} from '@blocklink/publish'
import {expect, test} from 'vitest'
import {readFolder, writeFiles} from '../../../test/support/folder.js'
import {published} from './support.js'

const docs = 'src/content/docs/'
const project = (files, options) => published(files, {target: 'starlight', ...options})
const settingsOf = (site) => JSON.parse(site['src/blocklink/site.json'])

test.each([
  ['a callout', '> [!TIP] Hot\n> Pan', ':::tip[Hot]\nPan\n\n:::'],
  [
    'a callout that folds',
    '> [!tip]+ Hot\n> Pan',
    '<details class="starlight-aside starlight-aside--tip" open>\n<summary class="starlight-aside__title">\n\nHot\n\n</summary>\n<div class="starlight-aside__content">\n\nPan\n\n</div>\n</details>'
  ],
  ['a callout of no known type', '> [!recipe]', ':::note[Recipe]\n\n:::'],
  ['a callout whose type has a space', '> [!my type|wide]', ':::note[My type]\n\n:::'],
  ['a heading as the title of a callout', '> [!tip] ### Hot\n> Pan', ':::tip[Hot]\nPan\n\n:::'],
  ['nested callouts', '> [!bug]\n> > [!faq]', '::::danger[Bug]\n:::caution[Faq]\n\n:::\n\n::::'],
  ['a callout in an item', '- > [!note] A\n  > b', '- :::note[A]\n  b\n\n  :::'],
  ['a callout in a quote', '> > [!note] A\n> > b', '> :::note[A]\n> b\n>\n> :::'],
  ['a bracket in a title', '> [!note] a [ b', ':::note[a \\[ b]\n\n:::'],
  ['a tab in code', '> [!note]\n> ```\n> \ta\n> ```', ':::note[Note]\n```\n\ta\n```\n\n:::'],
  ['colons', '10:30 a:b a::b a: b', '10\\:30 a\\:b a:\\:b a: b'],
  ['colons in a table', '| a |\n| - |\n| \\| a:b |', '| a |\n| - |\n| \\| a\\:b |'],
  ['a mark', '==a== and a == b == c', '<mark>a</mark> and a == b == c'],
  [
    'a missing image',
    '![a *b*](no.png "t")',
    '<span><img src="no.png" alt="a b" title="t"></span>'
  ],
  ['a heading', 'a -- b\n---', 'a -- b<!--id:a----b-->\n---'],
  ['a heading like the title', '# A\n\n## A', '## A<!--id:a-1-->']
])('%s is rewritten', async (_, note, body) => {
  const {site} = await project({'a.md': note})
  expect(site[`${docs}a.md`].replace(/^---\n.*?\n---\n/s, '').trim()).toBe(body)
})

test.each([
  '```\n> [!note] a:b $c$\n```',
  '`a:b $c$` <a title="a:b"> <mailto:a@b.c> a\\:b',
  '[a](https://example.com/?$a=1) [b](https://example.com/?b=$)',
  '![$a$ ==b==](https://example.com/a.png)',
  'Between $5 and $6.',
  '> Not [!note]'
])('%j stays as it is', async (note) => {
  expect((await project({'a.md': note})).site[`${docs}a.md`]).toContain(`---\n\n${note}`)
})

test('a formula that cannot be read is shown as written', async () => {
  const {site} = await project({'a.md': '$$\n\\nosuch <b>\n$$'})
  expect(site[`${docs}a.md`]).toMatch(/<code class="math-error" title=".+">\\nosuch &lt;b&gt;</)
})

test('the navigation has folders by name and notes by file name', async () => {
  const {site} = await project({
    '2.md': '# Zinc',
    '10.md': '# Argon',
    'hidden.md': '---\nsidebar: {hidden: true}\n---',
    'My Dir/b.md': '---\npermalink: /far\nsidebar: {label: Last, order: 2}\n---',
    'My Dir/c.md': '---\nsidebar: {order: 1}\n---',
    'My Dir/README.md': '# Welcome'
  })
  expect(settingsOf(site).sidebar).toEqual([
    {label: 'Zinc', link: '/2/'},
    {label: 'Argon', link: '/10/'},
    {
      label: 'My Dir',
      collapsed: true,
      items: [
        {label: 'Welcome', link: '/my-dir/readme/'},
        {label: 'c', link: '/my-dir/c/'},
        {label: 'Last', link: '/far/'}
      ]
    }
  ])
})

test('a base with an origin is the site and its path', async () => {
  const {site} = await project({'a.md': ''}, {base: 'https://example.com/x'})
  expect(settingsOf(site)).toMatchObject({site: 'https://example.com', base: '/x/'})
  expect(site[`${docs}index.md`]).toContain('<a href="/x/a/">a</a>')
})

test('a rebuild keeps edits and pages that are not its own', async () => {
  const {root, out} = await project({'a.md': ''})
  const own = {'astro.config.mjs': '// Mine', 'package.json': '{}', [`${docs}mine.md`]: 'Mine'}
  writeFiles(out, own)
  writeFiles(root, {'b.md': ''})
  await publish({root, out, target: 'starlight'})
  expect(readFolder(out)).toMatchObject(own)
  expect(settingsOf(readFolder(out)).sidebar.map(({label}) => label)).toEqual(['a', 'b'])
})
