import {blocklinkFromMarkdown, blocklinkToMarkdown} from 'mdast-util-blocklink'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {blockAnchor} from 'micromark-extension-block-anchor'
import {blockLink} from 'micromark-extension-block-link'
import {expect, test} from 'vitest'

const parse = (markdown) =>
  fromMarkdown(markdown, {
    extensions: [blockAnchor(), blockLink()],
    mdastExtensions: [blocklinkFromMarkdown()]
  })

test('nodes have their parts and positions', () => {
  const markdown = '> [[a#^b|c]] full![[d]] e ^F\n^g'
  const nodes = parse(markdown).children[0].children[0].children
  expect(nodes).toMatchObject([
    {type: 'blockLink', name: 'a', fragment: '^b', label: 'c'},
    {type: 'text', value: ' '},
    {type: 'blockEmbed', name: 'd', style: 'full'},
    {type: 'text', value: ' e'},
    {type: 'blockAnchor', id: 'F'},
    {type: 'blockAnchor', id: 'g', ownLine: true, outdent: 1}
  ])
  const sources = nodes.map(({position: {start, end}}) => markdown.slice(start.offset, end.offset))
  expect(sources).toEqual(['[[a#^b|c]]', ' ', 'full![[d]]', ' e', '^F', '^g'])
})

test.each([
  '[[a_b#^c|*d*]] content-card![[e]] ^Id',
  'Tea ^a ^b',
  'Press \\^C',
  '\\[\\[a]] \\![[a]] [[a]]\\(b)',
  '[[a|b[0]]] [[a|[b ]]]',
  '## H ^h',
  '* a\n  * b\n  ^inner\n^item\n* c\n^list',
  '> * a\n> ^list\n^quote',
  '```\nf\n```\n^c\n\nTea\n\n^t\n\n\n^orphan'
])('%j is written back as it was', (markdown) => {
  expect(toMarkdown(parse(markdown), {extensions: [blocklinkToMarkdown()]})).toBe(`${markdown}\n`)
})
