import {anchor, fix} from '@blocklink/vault/edit'
import {select} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import {format} from 'prettier'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {edited} from '../packages/vault/test/edited.js'
import {engines} from './support/engines.js'
import {parse} from './support/html.js'

const remark = unified().use([remarkParse, remarkGfm, remarkMath, remarkStringify])
const formatters = {
  Prettier: (text) => format(text, {parser: 'markdown'}),
  'Prettier, wrapping': (text) =>
    format(text, {parser: 'markdown', proseWrap: 'always', printWidth: 12}),
  'remark-stringify': (text) => String(remark.processSync(text))
}

const blocks = {
  paragraph: 'Warm the pot\nand the cups.',
  heading: '## Tea',
  'setext heading': 'Tea\n---',
  item: '- Tea\n  - Green\n- Milk',
  table: '| a | b |\n| - | - |\n| c | d |',
  'narrow table': '| a |\n| - |\n| c |',
  fence: '```js\nbrew();\n```',
  html: '<div>Tea</div>',
  rule: '***',
  callout: '> [!tip] Tea\n>\n> Milk',
  quote: '> Tea'
}
const indent = (text, prefix) => text.replace(/^/gm, prefix)
/** Each puts a block on line 3. */
const places = {
  'by itself': (block) => `Before\n\n${block}\n\nAfter\n`,
  'in a quote': (block) => `> Before\n>\n${indent(block, '> ')}\n>\n> After\n`,
  'in an item': (block) => `- Before\n\n${indent(block, '  ')}\n- After\n`,
  'in a last item': (block) => `1. Before\n\n${indent(block, '   ')}\n\nAfter\n`
}

async function named(markdown) {
  const {html} = await engines.remark({})(markdown, 'a.md')
  const element = select('[id="^x"]', parse(html))
  return element && [element.tagName, textOf(element).replace(/\s+/g, '')]
}

async function expectSurvival(markdown) {
  const before = await named(markdown)
  expect(before, markdown).toBeDefined()
  for (const [name, formatter] of Object.entries(formatters))
    expect(await named(await formatter(markdown)), `${name}:\n${markdown}`).toEqual(before)
}

const cases = Object.keys(blocks).flatMap((block) =>
  Object.keys(places).map((place) => [block, place])
)

test.each(cases)('`anchor` on a %s %s', async (block, place) => {
  const files = {'a.md': places[place](blocks[block])}
  await expectSurvival(edited(files, (vault) => anchor(vault, 'a', 3, {id: 'x'}))['a.md'])
})

test.each(Object.keys(places))('`fix` moves a marker out of a table %s', async (place) => {
  const files = {'a.md': places[place]('| a |\n| - |\n| c ^x |'), 'b.md': '[[a#^x]]'}
  await expectSurvival(edited(files, fix)['a.md'])
})

test("the manual's marker for a whole list", async () => {
  await expectSurvival('- Flour ^item\n  - Sifted\n- Water\n\n^x\n')
})
