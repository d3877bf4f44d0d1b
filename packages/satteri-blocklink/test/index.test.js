import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {createVault} from '@blocklink/vault'
import * as runtime from 'preact/jsx-runtime'
import {render} from 'preact-render-to-string'
import * as latest from 'satteri'
import * as previous from 'satteri-0.10'
import satteriBlocklink from 'satteri-blocklink'
import {describe, expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {blocksOf, faultsOf, linksOf, parse, textOf} from '../../../test/support/html.js'

describe.each([
  ['0.11', latest, false],
  ['0.10', previous, true]
])('Sätteri %s', (_, satteri, mustBeTold) => {
  const plugin = (files, features) =>
    satteriBlocklink({resolver: createVault({files}), ...(mustBeTold && {features})})
  const compile = (source, files = {}, {features, before = [], after = []} = {}) =>
    satteri.markdownToHtml(source, {
      features,
      mdastPlugins: [...before, plugin(files, features), ...after]
    })

  test('is synchronous, and leaves its result in the data', () => {
    const root = folderOf({'é b/a.md': 'Tea', 'a.md': 'Jam'})
    const {html, data} = satteri.markdownToHtml('![[./a]] ^x', {
      fileURL: pathToFileURL(join(root, 'é b/page.md')),
      mdastPlugins: [satteriBlocklink({root})]
    })
    expect(textOf(parse(html))).toBe('Tea')
    expect(data.blocklink.dependencies).toEqual([join(root, 'é b/a.md')])
  })

  test('a page with nothing to do has a result too', () => {
    expect(compile('Tea').data.blocklink).toMatchObject({blocks: [], links: [], diagnostics: []})
  })

  test('front matter and a byte order mark stay out of the way', () => {
    const {html, frontmatter} = compile('\uFEFF---\na: "[[b]]"\n---\n[[a]] ^x', {'a.md': ''})
    expect(frontmatter.value).toBe('a: "[[b]]"')
    expect(blocksOf(parse(html))).toEqual({x: ['p', 'a']})
  })

  test('math, directives and later plugins work inside embeds', () => {
    const aside = {
      name: 'aside',
      containerDirective: (node, context) => context.setProperty(node, 'data', {hName: 'aside'})
    }
    const {html} = compile(
      '![[a]]\n\n[[a|$x$ y:z]] $[[a]]$',
      {'a.md': ':::note\n$x^2$ [[b]] ^i\n:::', 'b.md': ''},
      {features: {math: true, directive: true}, after: [aside]}
    )
    expect(html).toMatch(
      /<aside>\s*<p><code class="[^"]*math-inline">x\^2<\/code> <a href="\/b\/">/
    )
    expect(html).toMatch(/>\$x\$ y:z<\/a> <code class="[^"]*math-inline">\[\[a\]\]</)
  })

  test('links use the ids that heading attributes give', () => {
    const {html} = compile(
      '## One {#x} ^m\n\n## Two ^n {#y}\n\n[[#One]] [[#Two]] [[a#Three]]\n\n![[a]]',
      {'a.md': '## Three {#z}'},
      {features: {headingAttributes: true}}
    )
    const tree = parse(html)
    expect(linksOf(tree).map(([, href]) => href)).toEqual(['#x', '#y', '/a/#z'])
    expect(blocksOf(tree)).toEqual({m: ['h2', 'One'], n: ['h2', 'Two']})
    expect(faultsOf(tree)).toEqual([])
    expect(html).not.toContain('{')
  })

  test('a link to a heading with smart dashes has the id of its page', () => {
    const features = {smartPunctuation: true}
    const note = '## a -- b\n\n[[#a -- b]]'
    const [[, own]] = linksOf(parse(compile(note, {}, {features}).html))
    const [[, other]] = linksOf(parse(compile('[[n#a -- b]]', {'n.md': note}, {features}).html))
    expect([own, other]).toEqual(['#a--b', '/n/#a--b'])
  })

  test('a caret in a wikilink starts no superscript', () => {
    const features = {superscript: true}
    const {html} = compile('x^2^ [[a#^b]][[a#^b]] ^c', {'a.md': 'B ^b'}, {features})
    expect(html.match(/<sup>/g)).toHaveLength(1)
    expect(linksOf(parse(html))).toHaveLength(2)
    expect(Object.keys(blocksOf(parse(html)))).toEqual(['c'])
  })

  test('what an earlier plugin did to a block stays', () => {
    const loud = {name: 'loud', inlineCode: ({value}) => ({type: 'inlineCode', value: `${value}!`})}
    const {html} = compile('`a`\n\n`b` [[a]] ^x', {'a.md': ''}, {before: [loud]})
    expect(textOf(parse(html))).toBe('a!b!a')
    expect(blocksOf(parse(html))).toEqual({x: ['p', 'b!a']})
  })

  test('MDX gets anchors, links and embeds, with components and expressions', () => {
    const files = {'a.mdx': '<Box n={1 + 1}>\n  Tea [[b]]\n</Box>', 'b.mdx': 'a < b {'}
    const source = '<Box n="0">\n  Jam {"[[b]]"} [[b|*c*]] ^x\n</Box>\n\n![[a]]\n\n![[b]]'
    const seen = []
    const options = {resolver: createVault({files}), onDiagnostic: ({code}) => seen.push(code)}
    const page = satteri.evaluate(source, {...runtime, mdastPlugins: [satteriBlocklink(options)]})
    const Box = ({n, children}) => runtime.jsx('aside', {children: [n, children]})
    const tree = parse(render(page.default({components: {Box}})))
    expect(textOf(tree)).toBe('0Jam[[b]]*c*2Teabb')
    expect(blocksOf(tree)).toEqual({x: ['p', 'Jam[[b]]*c*']})
    expect(seen).toEqual(['bad-embed'])
  })

  test('a tree too deep for Sätteri loses its nesting, and no content or id', () => {
    const item = (at) => `- a\n  - b\n    - c\n      - d\n        - word${at} ![[n${at + 1}]]`
    const files = Object.fromEntries(Array.from({length: 15}, (_, at) => [`n${at}.md`, item(at)]))
    const codes = ({data}) => data.blocklink.diagnostics.map(({code}) => code)

    const embeds = compile('![[n0]]', {...files, 'n15.md': 'End'})
    expect(textOf(parse(embeds.html))).toMatch(/^(?:abcdword\d+){15}End$/)
    expect(codes(embeds)).toEqual(['limit'])

    const quotes = compile(`${'> '.repeat(200)}[[n0]] ^x`, files)
    expect(quotes.html).toContain('id="^x"')
    expect(quotes.html).toContain('<a href="/n0/">')
    expect(codes(quotes)).toEqual(['limit'])
    expect(codes(compile(`${'> '.repeat(3000)}[[n0]]`, files))).toEqual(['limit'])
    expect(codes(compile(`${'> '.repeat(100)}[[n0]]`, files))).toEqual([])
  })

  test('very long lines and very many anchors', {timeout: 60_000}, () => {
    expect(compile('[['.repeat(100_000)).data.blocklink.links).toEqual([])
    expect(compile(`x${' ^a'.repeat(100_000)}`).data.blocklink.blocks).toHaveLength(1)
    const anchors = Array.from({length: 20_000}, (_, index) => `p ^a${index}`).join('\n\n')
    expect(compile(anchors).data.blocklink.blocks).toHaveLength(20_000)
  })
})
