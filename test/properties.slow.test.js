import {Linker} from '@blocklink/linker/internal'
import {inspect} from '@blocklink/note/internal'
import {createVault} from '@blocklink/vault'
import fc from 'fast-check'
import {select, selectAll} from 'hast-util-select'
import remarkBlocklink from 'remark-blocklink'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {noise, note, runs, vault} from './support/generate.js'
import {blockOf, faultsOf, parse} from './support/html.js'
import {shapeOf} from './support/shape.js'

const everything = {markers: true, links: true, embeds: true}
const names = process.env.BLOCKLINK_ENGINES?.split(',') ?? [
  'remark',
  'markdown-it 14',
  'markdown-it 15',
  'satteri',
  'rehype'
]
const bare = names.map((name) => engines[name](false))
const timeout = 3_600_000

/** Engines differ on some plain Markdown. Where they do, Blocklink cannot make them agree. */
async function assumeBareEnginesAgree(...sources) {
  for (const source of sources) {
    const shapes = await Promise.all(
      bare.map(async (render) => shapeOf((await render(source)).html))
    )
    fc.pre(new Set(shapes).size === 1)
  }
}

const notesOf = (files) => [files['a.md'], files['b.md'], files['Sub/C.md']]
const facts = ({blocks, links, diagnostics, dependencies}) => ({
  blocks,
  links,
  diagnostics,
  dependencies: dependencies.toSorted()
})

async function expectEqualEngines(files, path) {
  const resolver = createVault({files})
  const linker = new Linker({resolver})
  const expected = facts(inspect(linker, linker.vault.note(path)))
  let shape
  for (const name of names) {
    const {html, result} = await engines[name]({resolver})(files[path], path)
    const tree = parse(html)
    shape ??= shapeOf(tree, ['id', 'href', 'src', 'className'])
    expect(shapeOf(tree, ['id', 'href', 'src', 'className']), name).toBe(shape)
    expect(facts(result), name).toEqual(expected)
    expect(faultsOf(tree), name).toEqual([])
    expect(html, name).not.toContain('canary')
  }
}

test('engines and the outline agree on valid pages that hold nothing private', {
  timeout
}, async () => {
  await fc.assert(
    fc.asyncProperty(vault(everything), async (files) => {
      await assumeBareEnginesAgree(...notesOf(files))
      await expectEqualEngines(files, 'b.md')
    }),
    runs(40)
  )
})

test('engines and the outline agree on random text', {timeout}, async () => {
  await fc.assert(
    fc.asyncProperty(noise, async (text) => {
      await assumeBareEnginesAgree(text)
      await expectEqualEngines({'a.md': 'A ^a', 'page.md': text}, 'page.md')
    }),
    {...runs(300), examples: [['[[*<br>]]*[['], ['*a <b>c</b> [[a|b*]]']]}
  )
})

test('an embedded block has the text and structure that it has on its own page', {
  timeout
}, async () => {
  await fc.assert(
    fc.asyncProperty(note({markers: true, links: true}), async (source) => {
      await assumeBareEnginesAgree(source)
      for (const name of names) {
        const render = engines[name]({resolver: createVault({files: {'a.md': source}})})
        const own = parse((await render(source, 'a.md')).html)
        const carriers = selectAll('[id^="^"]', own)
        const ids = carriers.map(({properties}) => properties.id)
        for (const node of carriers) delete node.properties.id

        for (const [index, id] of ids.entries()) {
          const embed = select(
            '.blocklink-embed',
            parse((await render(`![[a#${id}]]`, 'page.md')).html)
          )
          const block = blockOf(carriers[index])
          const shown = select(block.tagName, embed)
          const content = (node) =>
            node.children
              .map((child) => shapeOf(child))
              .join('')
              .replace(/<a>↩.*/, '')
          expect(shown && content(shown), `${id} in ${name}`).toBe(content(block))
          expect(
            embed.children.filter(({tagName}) => tagName),
            `${id} in ${name}`
          ).toHaveLength(2)
        }
      }
    }),
    runs(40)
  )
})

test('parse, stringify, parse gives the same tree', {timeout}, () => {
  const formatter = (options) =>
    unified().use(remarkParse).use(remarkGfm).use(remarkBlocklink, options).use(remarkStringify)
  const treeOf = (processor, source) =>
    JSON.parse(
      JSON.stringify(processor.parse(source), (key, value) =>
        key === 'position' ? undefined : value
      )
    )
  const [ours, plain] = [formatter({syntaxOnly: true}), formatter(false)]

  fc.assert(
    fc.property(fc.oneof(note(everything), noise), (source) => {
      // remark does not keep every tree of plain Markdown either.
      fc.pre(
        JSON.stringify(treeOf(plain, String(plain.processSync(source)))) ===
          JSON.stringify(treeOf(plain, source))
      )
      const formatted = String(ours.processSync(source))
      expect(treeOf(ours, formatted), formatted).toEqual(treeOf(ours, source))
    }),
    {...runs(200), examples: [['> \\\n^a'], ['- > \\\n  ^a\n^b']]}
  )
})

test('text with no marker or wikilink renders as without the plugin', {timeout}, async () => {
  const plugged = names.map((name) => engines[name]({resolver: createVault()}))
  // Any line may end up in a paragraph, even one that was made for a fence.
  const harmless = fc
    .oneof(note({}), noise)
    .map((text) => text.replace(/\[(?=\[)/g, '[ ').replace(/\^[\w-]+(?=[ \t#]*$)/gm, '$&.'))
  await fc.assert(
    fc.asyncProperty(harmless, async (source) => {
      for (const [index, name] of names.entries()) {
        expect((await plugged[index](source)).html, name).toBe((await bare[index](source)).html)
      }
    }),
    runs(100)
  )
})
