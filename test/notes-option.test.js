// The option `notes` is a vault in Node, and a small resolver with the same rules in a browser.
import {platform as browser} from '@blocklink/linker/internal/browser'
import {describe, expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {expectDiagnostics, expectPage} from './support/expect-fixture.js'
import {fixtures} from './support/fixtures.js'

const platforms = {
  Node: (notes, options) => ({notes, ...options}),
  'a browser'(notes, options = {}) {
    const {base, url, optIn, include, exclude, isPrivate, ...rest} = options
    return {resolver: browser.openNotes(notes, options), ...rest}
  }
}

// A browser has no YAML parser, and suggests no other note.
const needsNode = /broken front matter|dg-publish.* nearly right|suggestion|taken for another file/

describe.each(Object.entries(platforms))('in %s', (name, optionsFor) => {
  const cases = fixtures.filter(({title}) => name === 'Node' || !needsNode.test(title))

  test.each(cases.map((fixture) => [fixture.title, fixture]))('%s', async (_, fixture) => {
    const {page, at = 'page.md', files, options} = fixture
    const render = engines.remark({...optionsFor({...files, [at]: page}, options), path: at})
    const {html, result} = await render(page)
    expectPage(fixture, html)
    expectDiagnostics(fixture, result.diagnostics)
  })

  const paths = ['a.md', 'Journal (old)/b.md', 'x/2020/c.md', 'x/d.draft.md', 'x/e.png']
  const notes = Object.fromEntries(paths.map((path) => [path, '']))
  test.each([
    [{exclude: ['journal (old)']}, 'b'],
    [{exclude: ['./x/']}, 'cde'],
    [{exclude: ['**/*.draft.md']}, 'd'],
    [{exclude: ['x', '!x/2020']}, 'de'],
    [{exclude: ['x/*.{png,jpg}']}, 'e'],
    [{exclude: ['x/20[0-9]?']}, 'c'],
    [{include: ['x']}, 'ab'],
    [{include: ['!x']}, 'cd'],
    [{isPrivate: (path) => path === 'a.md'}, 'a'],
    [{optIn: true}, 'abcd']
  ])('%j', async (options, hidden) => {
    const render = engines.remark(optionsFor(notes, options))
    const {result} = await render('[[a]] [[b]] [[c]] [[d.draft]] [[e.png]]')
    const missing = result.links.filter(({url}) => !url)
    expect(missing.map(({name}) => name[0]).join('')).toBe(hidden)
  })

  test('front matter gives aliases, titles, URLs and the data for functions', async () => {
    const files = {
      'tea.md': '---\ntitle: "Green, tea"\naliases:\n  - Cha\nshare: true\norder: 2\n---\n',
      'milk.md':
        "---\naliases: [Lait, 'Milch, kalt']\nshare: true\npermalink: white\n---\n# Milk ^m"
    }
    const url = (_, {url, frontMatter: {order}}) => (order === 2 ? '/second' : url)
    const options = optionsFor(files, {label: 'title', optIn: 'share', base: '/n/', url})
    const {html} = await engines.remark(options)('[[cha]] [[Milch, kalt]]')
    expectPage(
      {
        links: [
          ['Green, tea', '/second'],
          ['Milk', '/n/white']
        ]
      },
      html
    )
  })
})

test.each(Object.entries(engines))('%s takes `notes` and `path`', async (_, create) => {
  const notes = {'a/tea.md': 'Green ^t', 'b/tea.md': 'Black ^t'}
  expect((await create({notes, path: 'b/page.md'})('![[tea#^t]]')).html).toContain('Black')
})

test('`notes` that cannot work are refused', () => {
  const create = (options) => () => engines['markdown-it 15'](options)
  expect(create({notes: {}, root: '.'})).toThrow('in place of `root`')
  expect(create({notes: {'a.md': {default: ''}}})).toThrow('"a.md" has none')
})
