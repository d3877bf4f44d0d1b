import {expect, test} from 'vitest'
import {published} from './support.js'

test('what need not change stays as written', async () => {
  const note =
    '---\ntitle:   "A" # why\n---\nSetext\n======\n\n*  one\\\n\ttwo __b__ <b>c</b> $[[1,2]]$\n\n[x]: <https://example.com>\n\n~~~\n[[code]] ^a\n~~~'
  const {site, diagnostics} = await published({'a.md': note})
  expect(site['a.md']).toBe(note)
  expect(diagnostics).toEqual([])
})

const files = {
  'Sub Dir/a.md': '[[b (1)#^t|*B*]] [c](../b%20(1).md#Top "T") ![[p q.png]] <img src="p q.png">',
  'b (1).md': '# Top\n\nTea ^t',
  'img/p q.png': 'png'
}

test('links lead to files', async () => {
  const {site} = await published(files)
  expect(site['Sub Dir/a.md']).toBe(
    '[\\*B\\*](../b%20%281%29.md#%5Et) [c](../b%20%281%29.md#top "T") ![p q.png](../img/p%20q.png) <img src="../img/p%20q.png">'
  )
  expect(site['img/p q.png']).toBe('png')
})

test('with a base, links lead to URLs', async () => {
  expect((await published(files, {base: '/x/'})).site['Sub Dir/a.md']).toBe(
    '[\\*B\\*](/x/b-1/#%5Et) [c](/x/b-1/#top "T") ![p q.png](/x/img/p%20q.png) <img src="/x/img/p%20q.png">'
  )
})

test("an embedded heading leaves the page's slug free, and a custom id stays", async () => {
  const {site} = await published({
    'a.md': '![[b]]\n\n## Same\n\n## Own {#mine}',
    'b.md': '## *Same*\n\n## Other'
  })
  expect(site['a.md']).toContain('\n<h2 id="embed-1--same"><em>Same</em></h2>\n\n## Other\n')
  expect(site['a.md']).toContain('\n## Same\n\n## Own<span id="mine"></span>')
})

test('an open fence ends with its embed', async () => {
  const {site} = await published({'a.md': '![[b]]\n\nAfter', 'b.md': '~~~~\ncode'})
  expect(site['a.md']).toContain('~~~~\ncode\n~~~~\n\n<a ')
})

test('a custom id that is the slug is not given twice', async () => {
  expect((await published({'a.md': '## Own {#own}'})).site['a.md']).toBe('## Own')
})

test('an empty heading with an id stays a heading', async () => {
  expect((await published({'a.md': '#\n^b\n'})).site['a.md']).toBe('# <span id="^b"></span>\n')
})

test('an indented embed keeps its structure, and the tabs in its code', async () => {
  const {site} = await published({'a.md': '- ![[b]]', 'b.md': '-\tone\n\n\t~~~\n\t\ttwo\n\t~~~'})
  expect(site['a.md']).toContain('\n  -   one\n\n      ~~~\n      \ttwo\n      ~~~\n')
})

test('an embedded heading that gives way keeps its footnote', async () => {
  const {site} = await published({'a.md': '![[b]]\n\n## Same', 'b.md': '## Same[^n]\n\n[^n]: Note'})
  expect(site['a.md']).toMatch(/^## Same\[\^embed-1-n\] <span id="embed-1--same"><\/span>$/m)
})

test.each([
  ['*![[b]]*', '*(b)* c', '*«<em>(b)</em> c»*'],
  [
    '*![[b]]*',
    '***b** c* ~~d~~ `*` $a*b$',
    '*«<em><strong>b</strong> c</em> <del>d</del> `*` $a*b$»*'
  ],
  ['*![[b]]*', '2*3 * a_b https://a.b/_c', '*«2\\*3 * a_b https://a.b/_c»*'],
  ['*![[b]]*', 'a **b** [*c*](https://a.b)', '*«a **b** [*c*](https://a.b)»*'],
  ['*![[b]]*', 'a ![[c]]', '*«a «<em>(c)</em>»»*'],
  ['a ![[b]] ![[b]]', '2*3', 'a «2\\*3» «2\\*3»'],
  ['a ![[b]]', '*(b)* 2*3', 'a «*(b)* 2*3»']
])('no emphasis pairs across the edge of an embed: %s of %s', async (page, b, expected) => {
  const {site} = await published({'a.md': page, 'b.md': b, 'c.md': '*(c)*'})
  expect(site['a.md']).toBe(
    expected.replaceAll('«', '<span class="blocklink-embed">').replaceAll('»', '</span>')
  )
})

test("an item's id stays outside the wrapper of its first block", async () => {
  const {site} = await published({'a.md': '- - q\n  ^list\n^item\n- b'})
  expect(site['a.md']).toMatch(/^- <!-- --><span id="\^item".*\n\n {2}<div .* id="\^list">/)
})

test('a lazy line above a marker gets no escape', async () => {
  const {site} = await published({'a.md': '> a\n===\nb ^a\n\n> c\n[^u]: ^b'})
  expect(site['a.md']).toContain('\n[^u]:')
  expect(site['a.md']).not.toContain('\\')
})
