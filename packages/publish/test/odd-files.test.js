// One odd file neither stops a build nor loses text in silence.
import {sep} from 'node:path'
import {selectAll} from 'hast-util-select'
import {describe, expect, test} from 'vitest'
import {parse} from '../../../test/support/html.js'
import {places, published} from './support.js'

describe.each(['html', 'markdown', 'starlight', 'hugo'])('%s', (target) => {
  const tenfold = (name, inner) => `${name}: &${name} [${Array(10).fill(inner)}]`

  test.each([
    'author: &a [*a]',
    'author: &a {again: *a}',
    [
      tenfold('a', 'x'),
      ...[...'bcdefghi'].map((name, at) => tenfold(name, `*${'abcdefgh'[at]}`))
    ].join('\n')
  ])('front matter whose aliases have no reasonable end is reported: %#', async (head) => {
    const files = {'a.md': `---\n${head}\n---\nText`, 'b.md': '---\nb: &b [x]\nauthor: *b\n---'}
    const {pages, diagnostics} = await published(files, {target, properties: ['author', 'i']})
    expect(pages).toBe(2)
    expect(places(diagnostics)).toEqual(['a.md:1:1 bad-front-matter'])
  })

  const list = (depth) =>
    Array.from({length: depth}, (_, level) => `${'\t'.repeat(level)}- item${level + 1}`).join('\n')

  test.each([
    [list(48), 'item48', []],
    [list(60), 'item60', ['a.md:49:1 limit']],
    [`${'>'.repeat(150)} Inner`, 'Inner', ['a.md:1:1 limit']]
  ])('deep nesting loses no text, link or anchor: %#', async (deep, inner, expected) => {
    const files = {'a.md': `${deep}\n\nAfter [[b]] ^end`, 'b.md': '[[a#^end]]'}
    const {site, diagnostics} = await published(files, {target})
    const [, page] = Object.entries(site).find(([path]) =>
      /(?:^|\/)a(?:\.md|\/index\.html)$/.test(path)
    )
    expect(page).toContain(inner)
    expect(page).toMatch(/After (?:<a href|\[b\]\()/)
    expect(places(diagnostics)).toEqual(expected)
  })

  test('a very deep tag shares the page of its first 16 levels', async () => {
    const tag = (level, depth) => Array(depth).fill(level).join('/')
    const {site, diagnostics} = await published(
      {
        'a.md': `See #${tag('a', 300)} and #${tag('a', 16)}`,
        'b.md': `---\ntags: [${tag('b'.repeat(60), 100)}]\n---`
      },
      {target}
    )
    expect(Object.keys(site).filter((path) => /tags\/[ab]/.test(path)).length).toBeLessThan(33)
    expect(places(diagnostics)).toEqual(['a.md:1:5 limit', 'b.md:1:1 limit'])
  })
})

test.runIf(sep === '/')('a backslash in a name stops no target, and its links land', async () => {
  const files = {'a\\b/c.md': '![[p.png]]', 'a\\b/p.png': 'P', '\\.md': '', 'index.md': '[[c]]'}
  for (const target of ['starlight', 'hugo'])
    expect(await published(files, {target})).toMatchObject({pages: 3, diagnostics: []})
  expect((await published(files)).site).toMatchObject({
    'index.md': '[c](./a%5Cb/c.md)',
    'a\\b/p.png': 'P'
  })

  const {site} = await published(files, {target: 'html'})
  const urls = ['index.html', 'ab/c/index.html', 'blocklink/folders/index.html'].flatMap((page) =>
    selectAll('a[href^="/"], img', parse(site[page])).map(
      ({properties}) => properties.href ?? properties.src
    )
  )
  expect(urls).toEqual(expect.arrayContaining(['/a-b/p.png', '/-/', '/blocklink/folders/a%255Cb/']))
  const fileOf = (url) =>
    decodeURIComponent(url)
      .replace(/[?#].*/, '')
      .replace(/\/$/, '/index.html')
      .slice(1)
  expect(urls.filter((url) => !(fileOf(url) in site))).toEqual([])
})
