// The preset for Obsidian's Markdown in each plugin, against the cases that `build` passes.
import {join} from 'node:path'
import {obsidian} from '@blocklink/obsidian'
import {publish} from '@blocklink/publish'
import MarkdownIt from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import {describe, expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {expectDiagnostics, expectPage} from './support/expect-fixture.js'
import {presetFixtures, vaultFixtures} from './support/fixtures.js'
import {folderOf, readFolder} from './support/folder.js'

const onlyBuild = {
  'text: punctuation tells two tags apart': 'it expects the tags that `build` lists',
  'text: a tag with a skin tone': 'only `build` has a page for a tag',
  'math: a line of it looks like Markdown': 'it expects the title that `build` adds',
  'math: a formula never leaves its container': 'these engines have no `:::` containers'
}
const titled = (fixtures) => fixtures.map((fixture) => [fixture.title, fixture])
const names = ['remark', 'markdown-it 14', 'markdown-it 15', 'satteri', 'satteri 0.10']

describe.each(names)('%s', (name) => {
  const create = engines[name]
  const cases = [...vaultFixtures, ...presetFixtures].filter(({title}) => !onlyBuild[title])

  test.each(titled(cases))('%s', async (_, fixture) => {
    const root = folderOf(fixture.vault)
    const render = create({root, preset: obsidian()})
    const {html, result} = await render(fixture.page, join(root, 'page.md'))
    expectPage(fixture, html)
    expectDiagnostics(fixture, result.diagnostics)
    expect(html).not.toMatch(/[\uFDD0-\uFDEF]/)
  })

  test.each(titled(presetFixtures))('with an asynchronous resolver, %s', async (_, fixture) => {
    const resolver = {
      resolve: async (name) =>
        fixture.vault[`${name}.md`] === undefined
          ? undefined
          : {path: `${name}.md`, url: `/${name}/`},
      read: async ({path}) => fixture.vault[path]
    }
    const {html, result} = await create({resolver, preset: obsidian()})(fixture.page, 'page.md')
    expectPage(fixture, html)
    expectDiagnostics(fixture, result.diagnostics)
  })

  test.each([
    ['comments', 'a %%b%%', '%%b%%'],
    ['math', '$x$', '$x$'],
    ['mathMacros', '$\\def\\a{b}$ $\\a$', 'math-error'],
    ['callouts', '> [!tip] a', '[!tip]'],
    ['admonitions', '```ad-tip\na\n```', 'language-ad-tip'],
    ['marks', '==a==', '==a=='],
    ['tasks', '- [/] a', '[/] a'],
    ['lineBreaks', 'a\nb', 'a\nb'],
    ['tags', 'a #b', 'a #b'],
    ['imageSizes', '![120](https://example.com/a.png)', 'alt="120"'],
    ['videos', '![](https://youtu.be/aaaaaaaaaaa)', '<img']
  ])('`%s: false` turns that syntax off', async (key, page, written) => {
    const htmlWith = async (options) =>
      (await create({preset: obsidian(options)})(page, 'a.md')).html
    expect(await htmlWith({[key]: false})).toContain(written)
    expect(await htmlWith({})).not.toContain(written)
  })

  test("the vault's settings give the defaults, and a switch overrides them", async () => {
    const root = folderOf({'.obsidian/app.json': '{"strictLineBreaks": true}'})
    const htmlWith = async (options) =>
      (await create({root, preset: obsidian(options)})('a\nb', join(root, 'a.md'))).html
    expect(await htmlWith({})).not.toContain('<br')
    expect(await htmlWith({lineBreaks: true})).toContain('<br')
  })

  test('a file that only a comment names is no dependency, and a title loses its comment', async () => {
    const resolver = {resolve: (name) => ({path: name, url: `/${name}`, title: 'Tea %%CANARY%%'})}
    const render = create({resolver, label: 'title', preset: obsidian()})
    const {html, result} = await render('[[a]] %% [[draft.pdf]] %%', 'page.md')
    expect(html).toContain('>Tea</a>')
    expect(result.dependencies).toEqual(['a'])
  })

  test('raw HTML leads to published files, on the page and in an embed', async () => {
    const root = folderOf({
      'a.md': '<center><img src="b c.png"></center>\n\nSee <a href="d.pdf#page=2">it</a>.',
      'files/b c.png': '',
      'files/d.pdf': '',
      'files/code.png': '',
      'hidden/e.png': ''
    })
    const page = '![[a]]\n\n<img src="b%20c.png"><img src="e.png">\n\n`<img src="code.png">`'
    const render = (switches) =>
      create({root, exclude: ['hidden'], preset: obsidian(switches)})(page, join(root, 'page.md'))
    const {html, result} = await render({})
    expect(html.match(/(?<=<img src=")[^"]*/g).slice(0, 3)).toEqual([
      '/files/b%20c.png',
      '/files/b%20c.png',
      'e.png'
    ])
    expect(html).toContain('href="/files/d.pdf#page=2"')
    expect(result.dependencies.join()).not.toContain('code.png')
    expect((await render({htmlUrls: false})).html).not.toContain('/files/')
  })

  test('a rule below the front matter is no front matter, if the host has cut that off', async () => {
    const body = '---\n\n==Tea==\n\n---\n\nMilk'
    const root = folderOf({'a.md': `---\ntitle: A\n---\n${body}`})
    const {html} = await create({root, preset: obsidian()})(body, join(root, 'a.md'))
    expectPage({select: {hr: ['', ''], mark: ['Tea']}}, html)
  })

  test("the `exclude` of the vault's settings file is obeyed", async () => {
    const root = folderOf({
      'blocklink.config.json': '{"exclude": ["journal"]}',
      'journal/d.md': 'CANARY'
    })
    const {html} = await create({root, preset: obsidian()})('![[d]]', join(root, 'a.md'))
    expectPage({select: {'.blocklink-missing': ['d']}}, html)
  })

  test('a video has its size and title, and stays an image inside a link', async () => {
    const url = 'https://youtu.be/aaaaaaaaaaa'
    const {html} = await create({preset: obsidian()})(
      `![Tea|300x100](${url}) [![](${url})](/a)`,
      'a.md'
    )
    const player = 'iframe[title=Tea][width="300"][style*="300/100"][allowfullscreen]'
    expectPage({select: {[player]: [''], 'a > img': ['']}}, html)
  })

  test('a function for `tags` makes links', async () => {
    const {html} = await create({preset: obsidian({tags: (tag) => `/tags/${tag}/`})})(
      '#a/b',
      'a.md'
    )
    expectPage({links: [['#a/b', '/tags/a/b/']]}, html)
  })
})

test.each(titled(presetFixtures))('build: %s', async (_, fixture) => {
  const root = folderOf(fixture.vault)
  const out = join(root, '../site')
  expectDiagnostics(fixture, (await publish({root, out})).diagnostics)
  expectPage(fixture, /<main.*<\/main>/s.exec(readFolder(out)['page/index.html'])[0])
})

test('a switch that does not exist is refused', () => {
  expect(() => obsidian({comment: true})).toThrow('no switch `comment`')
  expect(() => obsidian({math: 'katex'})).toThrow('cannot be "katex"')
})

test('a video needs no raw HTML', () => {
  const md = new MarkdownIt().use(blocklink, {preset: obsidian()})
  expect(md.render('![](https://youtu.be/aaaaaaaaaaa)')).toContain('<iframe ')
})

test("markdown-it's math plugins get a `$$` formula inside a sentence as inline math", () => {
  const md = new MarkdownIt().use(blocklink, {preset: obsidian({math: 'host'})})
  expect(md.render('so $$y$$ z')).toBe('<p>so $\\displaystyle y$ z</p>\n')
})
