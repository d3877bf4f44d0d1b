import {createVault} from '@blocklink/vault'
import remarkBlocklink from 'remark-blocklink'
import remarkBlocklinkSyntax from 'remark-blocklink/syntax'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {engines} from '../../../test/support/engines.js'
import {fixtures} from '../../../test/support/fixtures.js'

const formatter = (options) =>
  unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkBlocklink, options)
    .use(remarkStringify)

test.each(fixtures.map((fixture) => [fixture.title, fixture]))(
  'formatting keeps the meaning of %s',
  async (_, {page, at, files}) => {
    const inside = Object.entries(files ?? {}).filter(([path]) => !path.startsWith('../'))
    const render = engines.remark({resolver: createVault({files: inside})})
    const formatted = String(formatter({syntaxOnly: true}).processSync(page))
    const html = async (markdown) => (await render(markdown, at)).html.replace(/\r\n?/g, '\n')
    expect(await html(formatted), formatted).toBe(await html(page))
  }
)

test('the full transform can be written as Markdown too', () => {
  const resolver = createVault({files: {'a.md': '- x ^x'}})
  expect(String(formatter({resolver}).processSync('[[a]] [[no]]\n\n![[a#^x]]'))).toBe(
    '[a](/a/) no\n\n* x\n\n[](/a/#%5Ex)\n'
  )
})

test('the `/syntax` entry leaves the nodes in the tree, and writes them back', () => {
  const processor = unified().use(remarkParse).use(remarkBlocklinkSyntax).use(remarkStringify)
  const source = '[[a#^x|b]] ![[c]] ^d\n'
  const types = processor
    .runSync(processor.parse(source))
    .children[0].children.map(({type}) => type)
  expect(types).toEqual(['blockLink', 'text', 'blockEmbed', 'blockAnchor'])
  expect(String(processor.processSync(source))).toBe(source)
})
