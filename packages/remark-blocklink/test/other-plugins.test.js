import {obsidian} from '@blocklink/obsidian'
import {createVault} from '@blocklink/vault'
import {evaluate} from '@mdx-js/mdx'
import rehypeShiki from '@shikijs/rehype'
import {select, selectAll} from 'hast-util-select'
import {h} from 'preact'
import * as runtime from 'preact/jsx-runtime'
import {render as renderComponent} from 'preact-render-to-string'
import rehypeKatex from 'rehype-katex'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink, {extendSchema} from 'remark-blocklink'
import {defListHastHandlers, remarkDefinitionList} from 'remark-definition-list'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkAlert from 'remark-github-blockquote-alert'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {blocksOf, faultsOf, linksOf, parse, textOf} from '../../../test/support/html.js'

const resolver = createVault({
  files: {
    'a.md':
      '## Y\n\n$$\nx\n\n- y\n$$\n^m\n\n```js\nf()\n```\n^c\n\n:::note\nIn ^n\n:::\n^d\n\n<b>raw</b>[^1] ^r\n\n[^1]: Foot',
    'b.mdx': '<Box>\n  Sum {1 + 1} ^s\n\n      Deep ^d\n</Box>\n^b',
    'bad.md': 'a <b',
    'a:b.md': 'Colon',
    'p.png': '',
    's.mp3': '',
    'd.pdf': ''
  }
})
const blocklink = [remarkBlocklink, {resolver}]

async function render(markdown, remarkPlugins, rehypePlugins = []) {
  const file = await unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: rehypePlugins.includes(rehypeRaw)})
    .use(rehypePlugins)
    .use(rehypeStringify)
    .process(markdown)
  const tree = parse(String(file))
  expect(faultsOf(tree)).toEqual([])
  expect(file.messages).toEqual([])
  return tree
}

describe.each([
  ['first', (...others) => [blocklink, ...others]],
  ['last', (...others) => [...others, blocklink]]
])('with Blocklink %s', (_, beside) => {
  test('remark-gfm', async () => {
    const tree = await render(
      '- [x] Done ^d\n- [ ] ^e\n\n~~[[a]]~~ www.example.com ^p\n\n![[a#^r]]',
      beside(remarkGfm)
    )
    expect(blocksOf(tree)).toEqual({d: ['li', 'Done'], e: ['li', ''], p: ['p', 'awww.example.com']})
    expect(selectAll('li > input', tree)).toHaveLength(2)
    expect(textOf(select('.footnotes li', tree))).toContain('Foot')
  })

  test('remark-math and rehype-katex', async () => {
    const tree = await render('$$\na ^2\n$$\n^e\n\n$b ^3$\n\n![[a#^m]]', beside(remarkMath), [
      rehypeKatex
    ])
    expect(Object.keys(blocksOf(tree))).toEqual(['e'])
    expect(select('[id="^e"] > .katex-display', tree)).toBeTruthy()
    expect(textOf(select('.blocklink-embed .katex-display annotation', tree))).toBe('x-y')
  })

  test('remark-directive', async () => {
    const markdown = ':::tip[Label ^l]\nText ^t\n:::\n^d\n\n[[a:b]]\n\n![[a#^n]]\n\n![[a#^d]]'
    const tree = await render(markdown, beside(remarkDirective))
    expect(blocksOf(tree)).toEqual({t: ['p', 'Text'], d: ['div', 'Label^lText']})
    expect(linksOf(tree)).toEqual([['a:b', '/ab/']])
    expect(selectAll('.blocklink-embed', tree).map(textOf)).toEqual(['In', 'In'])
  })

  test('remark-mdx', async () => {
    const processor = unified().use(remarkParse).use(beside(remarkMdx))
    const tree = await processor.run(processor.parse('[[a|{x} <y>]] ^p\n\n![[b#^b]]'))
    expect(tree.children[0]).toMatchObject({
      data: {hProperties: {id: '^p'}},
      children: [{children: [{value: '{x} <y>'}]}]
    })
    expect(tree.children[1].children[0]).toMatchObject({type: 'mdxJsxFlowElement', name: 'Box'})
  })

  test('a callout plugin', async () => {
    const tree = await render('> [!NOTE]\n> Hi ^c', beside(remarkAlert))
    expect(textOf(select('[id="^c"]', tree))).toBe('NOTEHi')
    expect(select('.markdown-alert', tree)).toBeTruthy()
  })
})

test('compiled MDX runs the components of an embed, and survives one that is not MDX', async () => {
  const codes = []
  const remarkPlugins = [[remarkBlocklink, {resolver, onDiagnostic: ({code}) => codes.push(code)}]]
  const page = await evaluate('<Box>\n  Own ^o\n</Box>\n\n![[b#^b]]\n\n![[b#^d]]\n\n![[bad]]', {
    ...runtime,
    remarkPlugins
  })
  const tree = parse(renderComponent(h(page.default, {components: {Box: 'aside'}})))
  expect(blocksOf(tree)).toEqual({o: ['p', 'Own']})
  expect(selectAll('.blocklink-embed', tree).map(textOf)).toEqual(['Sum2Deep', 'Deep'])
  expect(select('.blocklink-embed > aside', tree)).toBeTruthy()
  expect(codes).toEqual(['bad-embed'])
})

test('rehype-slug gives the page the slugs that it has without markers and embeds', async () => {
  const tree = await render('![[a#Y]]\n\n## Y ^y\n\n## Y', [blocklink], [rehypeSlug])
  expect(selectAll('h2', tree).map(({properties}) => properties.id)).toEqual([
    'embed-1--y',
    'y',
    'y-1'
  ])
})

test('rehype-raw', async () => {
  const tree = await render('<p>Raw</p>\n\n^h\n\n![[a#^r]]', [remarkGfm, blocklink], [rehypeRaw])
  expect(blocksOf(tree)).toEqual({h: ['p', 'Raw']})
  expect(textOf(select('.blocklink-embed b', tree))).toBe('raw')
})

test('Shiki', async () => {
  const shiki = [rehypeShiki, {theme: 'nord', langs: ['js']}]
  const tree = await render('```js\ng()\n```\n^g\n\n![[a#^c]]', [blocklink], [shiki])
  expect(blocksOf(tree)).toEqual({g: ['pre', 'g()']})
  expect(selectAll('pre.shiki', tree).map(textOf)).toEqual(['g()', 'f()'])
})

test('rehype-sanitize keeps links, classes and media with the schema and the prefix', async () => {
  const before = structuredClone(defaultSchema)
  const tree = await render(
    '## H\n\nTea ^t\n\n[[#^t]] [[#H]] [[a#^c]] ![[p.png|50%]] ![[s.mp3]] ![[d.pdf#page=2]]\n\n![[a#^c]]\n\n<iframe src="//example.com/x.pdf"></iframe>',
    [[remarkBlocklink, {resolver, fragmentPrefix: 'user-content-'}]],
    [rehypeRaw, [rehypeSanitize, extendSchema(defaultSchema)]]
  )
  expect(linksOf(tree).map(([, href]) => href)).toEqual([
    '#user-content-^t',
    '#user-content-h',
    '/a/#user-content-^c'
  ])
  for (const selector of [
    '.blocklink-embed > a.blocklink-source[aria-label]',
    'img[style]',
    'audio[controls][src]'
  ]) {
    expect(select(selector, tree), selector).toBeTruthy()
  }
  expect(selectAll('iframe[src]', tree).map(({properties}) => properties.src)).toEqual([
    '/d.pdf#page=2'
  ])
  expect(defaultSchema).toEqual(before)
})

test.each(['Term\n: One ^a', 'Term\n\n:   Zero\n\n    One ^a'])(
  'remark-definition-list: the block in %j has its id, and can be embedded',
  (note) => {
    const processor = unified()
      .use(remarkParse)
      .use(remarkDefinitionList)
      .use(remarkBlocklink, {resolver: createVault({files: {'n.md': note}})})
      .use(remarkRehype, {handlers: defListHastHandlers})
      .use(rehypeStringify)
    expect(String(processor.processSync(note))).toMatch(/<dd>.*id="\^a".*<\/dd>/s)
    const file = processor.processSync('![[n#^a]]')
    expect(String(file)).toContain('<div class="blocklink-embed"><p>One</p>')
    expect(file.messages).toEqual([])
  }
)

describe('with the preset for Obsidian', () => {
  const withPreset = (options) => [remarkBlocklink, {resolver, preset: obsidian(options)}]

  test("`math: 'host'` hands formulas to rehype-katex, with or without remark-math", async () => {
    for (const plugins of [[], [remarkMath]]) {
      const tree = await render(
        '$a$ and $$b\n=c$$ ^eq\n\nNext',
        [...plugins, withPreset({math: 'host'})],
        [rehypeKatex]
      )
      expect(selectAll('.katex annotation', tree).map(textOf)).toEqual(['a', 'b=c'])
      expect(select('[id="^eq"] .katex-display', tree)).toBeDefined()
    }
  })

  test("`callouts: false` leaves callouts to the site's plugin", async () => {
    const tree = await render('> [!TIP]\n> Hot', [
      withPreset({callouts: false, lineBreaks: false}),
      remarkAlert
    ])
    expect(textOf(select('.markdown-alert-tip', tree))).toBe('TIPHot')
  })

  test('in MDX, the braces of a formula are no code, and a comment may hold any', async () => {
    const source = '$\\frac{a}{b}$ %% <Broken { %% ==c== {1 + 1}\n\n> [!faq]+ T\n> $$\n> {x}\n> $$'
    const {default: Content} = await evaluate(source, {...runtime, remarkPlugins: [withPreset()]})
    const tree = parse(renderComponent(h(Content)))
    expect(selectAll('mfrac, mark, details[open] math', tree).map(textOf)).toEqual(['ab', 'c', 'x'])
    expect(textOf(tree)).toBe('abc2Tx')
  })

  test('a tree from another parser is refused, since its comments would be published', () => {
    const tree = unified().use(remarkParse).parse('%%a%%')
    expect(() => unified().use([withPreset()]).runSync(tree)).toThrow(
      'the same processor must parse'
    )
  })
})
