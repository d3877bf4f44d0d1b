// What a site can know about a link: the option `properties`, and the data on nodes and tokens.
import {selectAll} from 'hast-util-select'
import MarkdownIt from 'markdown-it'
import markdownItBlocklink from 'markdown-it-blocklink'
import remarkBlocklink from 'remark-blocklink'
import remarkParse from 'remark-parse'
import {markdownToHtml} from 'satteri'
import satteriBlocklink from 'satteri-blocklink'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {parse} from './support/html.js'

const notes = {
  'tea.md': '---\ntitle: Green\n---\nWith [[milk]]. ^t',
  'milk.md': '',
  'diary.md': '---\nprivate: true\ntitle: CANARY\n---\n',
  'a.png': ''
}
const page = '[[tea]] [[diary]] [[nope]] ![[a.png]] [web](https://example.com)\n\n![[tea#^t]]'
const seen = [
  ['tea', 'tea.md', false],
  ['diary', undefined, false],
  ['nope', undefined, false],
  ['a.png', 'a.png', true],
  ['tea', 'tea.md', true],
  ['milk', 'milk.md', false]
]
const summary = ({reference, target, embed}) => [reference.name, target?.path, embed]

test.each(Object.entries(engines))('%s adds the attributes', async (_, create) => {
  const properties = (_, target, {embed}) => ({
    className: ['wiki', embed ? 'shown' : 'linked'],
    dataNoteTitle: target?.title,
    'data-missing': !target
  })
  const {html} = await create({notes, properties})(page, 'page.md')
  const found = selectAll('.wiki', parse(html)).map(({tagName, properties: one}) => [
    tagName,
    one.className.join(' '),
    one.dataNoteTitle ?? one.dataMissing
  ])
  expect(found).toEqual([
    ['a', 'wiki linked', 'Green'],
    ['span', 'blocklink-missing wiki linked', ''],
    ['span', 'blocklink-missing wiki linked', ''],
    ['img', 'wiki shown', 'a.png'],
    ['div', 'blocklink-embed wiki shown', 'Green'],
    ['a', 'wiki linked', 'milk']
  ])
})

function dataIn(node) {
  const own = node.data?.blocklink ? [summary(node.data.blocklink)] : []
  return [...own, ...(node.children ?? []).flatMap(dataIn)]
}

test('mdast nodes have the reference and the target, inside embeds too', () => {
  const processor = unified().use(remarkParse).use(remarkBlocklink, {notes})
  const tree = processor.runSync(processor.parse(page), page)
  expect(dataIn(tree)).toEqual(seen)
  expect(JSON.stringify(tree)).not.toMatch(/CANARY|diary\.md/)
})

test("Sätteri's nodes have them too", () => {
  const found = []
  const reader = {name: 'reader', link: (node) => void found.push(...dataIn(node))}
  markdownToHtml('[[tea]]', {mdastPlugins: [satteriBlocklink({notes}), reader]})
  expect(found).toEqual([seen[0]])
})

test('markdown-it tokens have them too', () => {
  const metaIn = (tokens) =>
    tokens.flatMap(({meta, children}) => [
      ...(meta?.blocklink ? [summary(meta.blocklink)] : []),
      ...metaIn(meta?.tokens ?? children ?? [])
    ])
  expect(metaIn(new MarkdownIt().use(markdownItBlocklink, {notes}).parse(page, {}))).toEqual(seen)
})

test('the private rival of an ambiguous name is not in the target', async () => {
  const targets = []
  const files = {'a/tea.md': '', 'secret/tea.md': '---\nprivate: true\n---'}
  await engines.remark({notes: files, properties: (_, target) => void targets.push(target)})(
    '[[tea]]'
  )
  expect(JSON.stringify(targets)).toMatch(/^(?!.*secret).*a\/tea/)
})
