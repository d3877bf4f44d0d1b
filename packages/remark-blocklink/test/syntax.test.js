import {obsidian} from '@blocklink/obsidian'
import {toString as textOf} from 'mdast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkBlocklinkSyntax from 'remark-blocklink/syntax'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const syntax = unified().use(remarkParse).use(remarkBlocklinkSyntax)

test.each([
  ['See [[tea|L]] ^a', 'See L'],
  ['[[tea#Pot]] ![[milk#^a]]', 'tea > Pot milk'],
  ['![[a.png|A jug|300]]', 'A jug']
])('the nodes of %s have text', (markdown, text) => {
  expect(textOf(syntax.parse(markdown))).toBe(text)
  const html = syntax().use(remarkRehype).use(rehypeStringify).processSync(markdown)
  expect(String(html)).toBe(`<p>${text}</p>`)
})

test.each([
  ['without', undefined, ['missing-block', 'missing-note']],
  ['with', obsidian(), ['missing-block']]
])('`checkOnly` reports links and changes nothing, %s the preset', (_, preset, codes) => {
  const source = '![[tea#^t]] [[tea#^x]] ^a\n\n%%[[nope]]%%\n'
  const file = unified()
    .use(remarkParse)
    .use(remarkBlocklink, {checkOnly: true, notes: {'tea.md': 'Tea ^t'}, preset})
    .use(remarkStringify)
    .processSync(source)
  expect(String(file)).toBe(source)
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(codes)
})
