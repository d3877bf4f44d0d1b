// Published Markdown, in a renderer with no plugin, gives the page that the plugin gives.
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {expect, test} from 'vitest'
import {engines} from '../../../test/support/engines.js'
import {fixtures} from '../../../test/support/fixtures.js'
import {folderOf} from '../../../test/support/folder.js'
import {noise, runs, vault} from '../../../test/support/generate.js'
import {blockOf, faultsOf, linksOf, parse, textOf} from '../../../test/support/html.js'
import {shapeOf} from '../../../test/support/shape.js'

const bare = [engines.remark(false), engines['markdown-it 15'](false)]

/** A span holds an image only to keep it in its paragraph, and may be inside the span of an embed. */
function withBareImages(shape) {
  const bare = shape.replace(/<span>(<(?:img|iframe)[^>]*><\/>)<\/>/g, '$1')
  return bare === shape ? shape : withBareImages(bare)
}

/** What a reader gets, whichever elements carry the ids. */
function meaningOf(html) {
  const tree = parse(html)
  const ownerOf = (node) => {
    let block = blockOf(node)
    while (node.properties.className?.includes('blocklink-item') && block.tagName !== 'li')
      block = block.parent
    return block
  }
  const textWithoutFootnotes = (node) => shapeOf(node).replace(/<[^>]*>|↩\d*/g, '')
  const named = selectAll('[id^="^"]', tree)
  const blocks = Object.fromEntries(
    named.map((node) => [node.properties.id, textWithoutFootnotes(ownerOf(node))])
  )
  for (const node of named) delete node.properties.id
  return {
    blocks,
    shape: withBareImages(shapeOf(tree, ['href', 'src', 'width'])),
    links: linksOf(tree).filter(([, href]) => !href.includes('-fn')),
    footnotes: selectAll('.footnotes li', tree).map(textOf)
  }
}

/** After indented code, remark takes a list that does not start at 1 for text. */
const remarkQuirk = /^[ >]*(?: {4}|\t).*\n[\s>]*\n[ \t>*+-]*(?:1[.)][ \t>*+-]+)*(?!1[.)])\d+[.)]/m

async function expectSamePage(files, at, options) {
  const root = folderOf(files)
  let markdown
  const target = {
    name: 'probe',
    files(site) {
      markdown = site.pages.find(({path}) => path === at)?.markdown()
      return []
    }
  }
  await publish({root, out: join(root, '../site'), target, ...options})
  if (remarkQuirk.test(markdown)) await assumeRenderersAgree(markdown)
  const expected = await engines.remark({root, ...options})(files[at], join(root, at))
  const {html} = await bare[0](markdown)
  expect(meaningOf(html), markdown).toEqual(meaningOf(expected.html))
  expect(
    faultsOf(parse(html)).filter((fault) => !/^no target for #[^^]/.test(fault)),
    markdown
  ).toEqual([])
  expect(markdown).not.toMatch(/canary/i)
}

const differs = {
  'embeds: blocks inside a cell': 'GFM has no blocks in a cell'
}
const isVaultOption = (key) => /^(?:base|limits|exclude)$/.test(key)
const cases = fixtures.filter(
  ({title, options = {}}) => !differs[title] && Object.keys(options).every(isVaultOption)
)

test.each(cases.map((fixture) => [fixture.title, fixture]))(
  '%s',
  (_, {page, at = 'page.md', files, options}) => expectSamePage({...files, [at]: page}, at, options)
)

async function assumeRenderersAgree(...sources) {
  for (const source of sources) {
    const shapes = await Promise.all(
      bare.map(async (render) => shapeOf((await render(source)).html))
    )
    fc.pre(shapes[0] === shapes[1])
  }
}

test('generated vaults', {timeout: 3_600_000}, async () => {
  await fc.assert(
    fc.asyncProperty(vault({markers: true, links: true, embeds: true}), async (files) => {
      // GFM has no blocks in a cell.
      for (const path of Object.keys(files))
        files[path] = files[path].replace(/^.*\| .* \|$/gm, (row) => row.replaceAll('![[', '[['))
      await assumeRenderersAgree(files['a.md'], files['b.md'], files['Sub/C.md'])
      await expectSamePage(files, 'b.md')
    }),
    runs(40)
  )
})

const lazy = '> a\n===\nb ^c'
const orphans = ['\\\n^c\t', '^c\n^c', ' ^a  \n^c\t', '^a\\\n^c', '> \\\n> ^a  \n> ^c']

test('random text', {timeout: 3_600_000}, async () => {
  await fc.assert(
    fc.asyncProperty(noise, async (text) => {
      await assumeRenderersAgree(text)
      await expectSamePage({'a.md': 'A ^a', 'page.md': text}, 'page.md')
    }),
    {...runs(150), examples: [...orphans, lazy].map((text) => [text])}
  )
})

test('two blocks of indented code stay apart without the marker between them', () =>
  expectSamePage({'page.md': 'A ^a\n\n    b\n\n^a\n\n    c'}, 'page.md'))

const blockSyntax = ['#', '-', '+', '1.', '---', '* * *', 'a\n===', 'a\n-', 'a\n+', 'a|b\n-|-']
const definitions = ['[r]: /url', '[r]:\n/url', '[r]: /url "title"']

test.each([...blockSyntax, ...definitions, '*_*'])(
  '%j stays text without its marker',
  async (text) => {
    for (const marker of [' ^a', '\\\n^a']) {
      const marked = text + marker
      // The second paragraph of an item has no span, and neither has one whose id is taken.
      const pages = [marked, `A ^a\n\n${marked}`, `- A\n\n  ${marked.replaceAll('\n', '\n  ')}`]
      for (const page of pages) await expectSamePage({'page.md': page}, 'page.md')
    }
  }
)
