import {createVault} from '@blocklink/vault'
import {fromHtml} from 'hast-util-from-html'
import {selectAll} from 'hast-util-select'
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import {rehype} from 'rehype'
import rehypeBlocklink from 'rehype-blocklink'
import rehypeKatex from 'rehype-katex'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {fixtures} from '../../../test/support/fixtures.js'
import {blocksOf, faultsOf, linksOf, parse, textOf} from '../../../test/support/html.js'

const vault = (files) => ({resolver: createVault({files})})
const onHtml = (options, fragment = true) =>
  rehype().data('settings', {fragment}).use(rehypeBlocklink, options)
const convert = (html, files = {}, options = {}) =>
  String(onHtml({...vault(files), ...options}).processSync(html))
const markdown = () =>
  unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMath)
const toHast = () => markdown().use(remarkRehype, {allowDangerousHtml: true})
const stringify = [[rehypeStringify, {allowDangerousHtml: true}]]
const texts = (selector, html) => selectAll(selector, parse(html)).map(textOf)

describe('HTML to HTML', () => {
  test('a whole document, synchronously, with its results on the file', () => {
    const file = onHtml(vault({'a.md': 'Jam ^j'}), false).processSync({
      path: 'page.html',
      value:
        '<!doctype html><title>[[a]] ^x</title>\n<main><p>\n  Tea &amp; [[no]] ^t\n</p><p>![[a#^j]]</p></main>'
    })
    const html = String(file)
    expect(html).toContain('<title>[[a]] ^x</title>')
    expect(blocksOf(parse(html, false))).toEqual({t: ['p', 'Tea&no']})
    expect(texts('main > div.blocklink-embed', html)).toEqual(['Jam'])
    expect(file.data.blocklink.blocks).toEqual([{id: 't', line: 3, column: 20}])
    expect(file.messages).toMatchObject([{ruleId: 'missing-note', line: 3, column: 13}])
  })

  test('finds the blocks inside several elements that are not blocks', () => {
    expect(convert('<x-y><span><p>Tea ^t</p></span></x-y>')).toBe(
      '<x-y><span><p id="^t">Tea</p></span></x-y>'
    )
  })

  test.each([
    '<p><code>[[a]] ^x</code></p><pre>[[a]] ^x</pre>',
    '<script>x = [[a]] ^x</script><style>[[a]] ^x</style>',
    '<p><textarea>[[a]] ^x</textarea></p><template><p>[[a]] ^x</p></template>',
    '<p><span class="katex"><span>[[a]] ^x</span></span><math><mi>[[a]]</mi></math></p>',
    '<div class="mermaid">A[[a]]</div>',
    '<p title="[[a]] ^x"><img alt="[[a]]" data-x="![[a]]"></p><!-- [[a]] ^x -->',
    '<p>[<a href="https://example.com/">a</a>] [<a href="b">1</a>] [[a<br>b]]</p>'
  ])('leaves alone %s', (html) => {
    expect(convert(html, {'a.md': 'A'})).toBe(html)
  })

  test('wikilinks count wherever there is text', () => {
    const html = convert('<div>[[a]]</div><dl><dt>[[a]]<dd>[[a]]</dl><x-y><p>[[a]] ^x</p></x-y>', {
      'a.md': 'A'
    })
    expect(linksOf(parse(html))).toHaveLength(4)
    expect(blocksOf(parse(html))).toEqual({x: ['p', 'a']})
  })

  test('emphasis that an engine made of names is undone', () => {
    const files = {'__init__.md': '', '_a.md': '', 'b_.md': ''}
    const html = convert('<p>[[<strong>init</strong>]] [[<em>a]] and [[b</em>]]</p>', files)
    expect(linksOf(parse(html))).toEqual([
      ['__init__', '/__init__/'],
      ['_a', '/_a/'],
      ['b_', '/b_/']
    ])
  })

  test("Foam's definitions change nothing visible", () => {
    const html = convert('<p>[<a href="a.md">a</a>] [<a href="b.md" title="B">Bee</a>]</p>', {
      'a.md': '',
      'b.md': '---\nalias: Bee\n---'
    })
    expect(html).toBe('<p><a href="/a/">a</a> <a href="/b/">Bee</a></p>')
  })

  test('a split paragraph keeps its attributes', () => {
    const html = convert('<p id="p" class="lead">Say ![[a]] now</p>', {'a.md': '- x'})
    expect(texts('p#p.lead', html)).toEqual(['Say'])
  })

  test('a tree with no positions and no file reports each problem', () => {
    const codes = []
    const paragraph = (value) => ({
      type: 'element',
      tagName: 'p',
      properties: {},
      children: [{type: 'text', value}]
    })
    const tree = {type: 'root', children: ['[[x]] [[y]] ^a', 'b ^a', 'c ^a'].map(paragraph)}
    onHtml({...vault({}), onDiagnostic: ({code}) => codes.push(code)}).runSync(tree)
    expect(codes.sort()).toEqual([
      'duplicate-block',
      'duplicate-block',
      'missing-note',
      'missing-note'
    ])
    expect(tree.children[0].properties.id).toBe('^a')
  })

  test('a page embeds its own items and sections from the tree', () => {
    const file = onHtml(vault({})).processSync(
      '<p>![[#^n]]</p><p>content![[#H]]</p><h2>H</h2><ol start="4"><li>a</li><li>[[no]] ^n</li></ol>' +
        '<h2>Next</h2><p>me ![[#^me]] ^me</p>'
    )
    const html = String(file)
    expect(texts('.blocklink-embed > ol[start="5"]', html)).toEqual(['no'])
    expect(texts('.blocklink-embed', html)).toEqual(['no', 'ano', 'meme'])
    expect(faultsOf(parse(html))).toEqual([])
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['missing-note', 'embed-cycle'])
  })
})

describe('what Hugo writes', () => {
  test('typographic quotes and dashes', () => {
    const files = {'a--b.md': 'T ^c--d', 'x – y.md': '', "it's.md": '', 'its.md': ''}
    const html = convert(
      '<p>[[a&ndash;b#^c&ndash;d|1]] [[x – y|2]] [[it&rsquo;s|3]] ^e&mdash;f</p>',
      files
    )
    expect(linksOf(parse(html)).map(([, href]) => href)).toEqual([
      '/a--b/#^c--d',
      '/x--y/',
      '/its/'
    ])
    expect(Object.keys(blocksOf(parse(html)))).toEqual(['e---f'])
  })

  test('a slug loses its marker, and the contents list still leads to it', () => {
    const html = convert(
      '<nav><a href="#method-m">1</a></nav><h2 id="method-m">Method ^m</h2><h2 id="own">B ^b</h2>'
    )
    expect(texts('h2#method, h2#own', html)).toEqual(['Method', 'B'])
    expect(faultsOf(parse(html))).toEqual([])
  })

  test("a theme's heading takes no slug from the note", () => {
    const html = convert('<h1>Tea</h1><h1 id="tea">Tea</h1><p>[[#Tea]]</p><h2 id="b-x">B ^x</h2>')
    expect(selectAll('h1, h2', parse(html)).map(({properties}) => properties.id)).toEqual([
      undefined,
      'tea',
      'b'
    ])
  })

  test('footnotes take markers, and are joined by those of embeds', () => {
    const html = convert(
      '<p>![[a]] B<sup id="fnref:1"><a href="#fn:1" class="footnote-ref">1</a></sup></p>' +
        '<div class="footnotes"><hr><ol><li id="fn:1"><p>blue ^f&#160;<a href="#fnref:1" class="footnote-backref">↩</a></p></li></ol></div>',
      {'a.md': 'A[^1]\n\n[^1]: red'}
    )
    expect(texts('sup', html)).toEqual(['1', '2'])
    expect(texts('li', html).map((text) => text.replace(/\W/g, ''))).toEqual(['red', 'blue'])
    expect(Object.keys(blocksOf(parse(html)))).toEqual(['f'])
    expect(faultsOf(parse(html))).toEqual([])
  })
})

describe('render', () => {
  const files = {
    'a.md': 'Not this\n\n$x$ [[no]] ![[b]][^1] ^t\n\n[^1]: red',
    'b.md': '*B*[^1]\n\n[^1]: blue'
  }
  const math = toHast().use(rehypeKatex)
  const toTree = (value) => math.runSync(math.parse(value))
  const md = new MarkdownIt().use(footnote)

  test.each([
    ['HTML', (value) => md.render(value)],
    ['hast', toTree],
    ['a promise', async (value) => toTree(value)]
  ])('may give %s', async (kind, render) => {
    const paths = []
    const file = await onHtml({
      ...vault(files),
      render: (value, {path}) => paths.push(path) && render(value)
    }).process('<p>Say ![[a#^t]]</p>')
    const html = String(file)
    // The first call finds what links into `a.md` can land on.
    expect(paths).toEqual(['a.md', 'a.md', 'b.md'])
    expect(texts('p > span.blocklink-embed > span.blocklink-embed > em', html)).toEqual(['B'])
    expect(texts('li', html).map((text) => text.replace(/\W/g, ''))).toEqual(['blue', 'red'])
    expect(html.includes('katex')).toBe(kind !== 'HTML')
    expect(html).not.toContain('^t')
    expect(faultsOf(parse(html))).toEqual([])
    expect(file.data.blocklink.diagnostics).toMatchObject([{path: 'a.md', line: 3, column: 5}])
  })

  test('must be a function that gives one of those', () => {
    expect(() => convert('', {}, {render: 'md'})).toThrow('`render` must be a function')
    expect(() => convert('<p>![[b]]</p>', files, {render() {}})).toThrow('did not for "b.md"')
  })

  test('by default has GFM, and raw HTML unless the dialect has none', () => {
    const files = {'a.md': '- [x] ~~a~~ https://example.com/ b.md <i>c</i> \\[[d]] \\^e'}
    const html = convert('![[a]]', files)
    expect(texts('input[checked], del, li a, i', html)).toEqual([
      '',
      'a',
      'https://example.com/',
      'c'
    ])
    expect(html).toContain('[[d]] ^e')
    expect(texts('i', convert('![[a]]', files, {dialect: {html: false}}))).toEqual([])
  })
})

describe('with the Markdown source', () => {
  const source =
    '## Method ^m\n\n$[[a]]$ \\[[a]] <code>[[a]]</code> [[a]] \\^x\n\n$$\nx ^2\n$$\n^f\n\n' +
    '- a\n  ^i\n  - b\n- c\n  ^j\n\n<div>\n[[a]] ^y\n</div>\n\n[[#Method]]'

  test.each([
    ['before', [rehypeRaw, rehypeKatex, rehypeSlug], []],
    ['after', [], [rehypeRaw, rehypeKatex, rehypeSlug]]
  ])('raw HTML, KaTeX and slugs may come %s it', (_, before, after) => {
    const file = toHast()
      .use([...before, [rehypeBlocklink, vault({'a.md': ''})], ...after, ...stringify])
      .processSync(source)
    const tree = parse(String(file))
    expect(Object.entries(blocksOf(tree)).map(([id, [tag]]) => `${id} ${tag}`)).toEqual([
      'm h2',
      'f span',
      'i li',
      'j li'
    ])
    expect(linksOf(tree)).toEqual([
      ['a', '/a/'],
      ['Method', '#method']
    ])
    expect(faultsOf(tree)).toEqual([])
    expect(file.messages).toEqual([])
  })

  test('positions into another text are not trusted', () => {
    const tree = fromHtml('<ul><li>Tea [[a]] ^t</li></ul>', {fragment: true})
    onHtml(vault({'a.md': ''})).runSync(tree, '* something else, that is long enough to hold them')
    expect(selectAll('li[id] > a', tree)).toHaveLength(1)
  })
})

describe('once raw HTML is parsed', () => {
  const render = (value) => String(toHast().use(stringify).processSync(value))
  const fromHtmlWith = (more) => (text, options) =>
    onHtml({...options, ...more}).processSync(render(text))
  const afterRaw = (text, options) =>
    toHast()
      .use([rehypeRaw, [rehypeBlocklink, options], ...stringify])
      .processSync(text)

  describe.each([
    ['by rehype-raw', afterRaw],
    ['on HTML, with `render`', fromHtmlWith({render})],
    ['on HTML alone', fromHtmlWith({})]
  ])('%s', (name, run) => {
    const codesOfLink = (text, fragment = '^e') =>
      run(`[[a#${fragment}]]`, vault({'a.md': text})).messages.map(({ruleId}) => ruleId)

    test.each([
      ['A List<String> of tea ^e', ['p', 'AListoftea']],
      ['A <b>Map<K>\n^e', ['p', 'AMap']],
      ['- A <T> ^e\n- B', ['li', 'A']],
      ['## A <code>b ^e', ['h2', 'Ab']],
      ['<details>\n\nA ^e\n\n</details>', ['p', 'A']]
    ])('a tag that is left open keeps no marker: %j', (text, block) => {
      const html = String(run(text, vault({})))
      expect(blocksOf(parse(html))).toEqual({e: block})
      expect(textOf(parse(html))).not.toContain('^')
      expect(codesOfLink(text)).toEqual([])
    })

    test.each(['A <b>b ^e</b>', 'A <B>b ^e</b >', 'A <b>^e'])('%j has no marker', (text) => {
      const tree = parse(String(run(text, vault({}))))
      expect([blocksOf(tree), textOf(tree)]).toEqual([{}, expect.stringContaining('^e')])
    })

    test.each([
      '<div class="mermaid">\n\nA ^e\n\n</div>',
      '<div><a href="/x">\n\nA ^e\n\n</a></div>',
      'So <code>go\n\nA ^e',
      'A <div> b ^e'
    ])('a link to a block that gets no id is reported where the pipeline is known: %j', (text) => {
      expect(blocksOf(parse(String(run(text, vault({})))))).toEqual({})
      // On HTML alone, the plugin cannot see another note's finished page.
      expect(codesOfLink(text)).toEqual(name === 'on HTML alone' ? [] : ['missing-block'])
    })

    test('a link to a heading with tags lands', () => {
      expect(codesOfLink('## Press <kbd>Esc</kbd>, not `<b>`', 'press-esc-not-b')).toEqual([])
    })

    test('an embed shows no marker', () => {
      const html = String(run('![[a]]', vault({'a.md': 'A List<String> of tea ^e'})))
      expect(texts('.blocklink-embed p', html)).toEqual(['AListoftea'])
    })
  })
})

describe('nothing is done twice', () => {
  const cases = fixtures.filter(({options, files = {}}) => !options && !('../outside.md' in files))
  const outcome = (processor, {page, at = 'page.md'}) => {
    const file = processor.use(stringify).processSync({path: at, value: page})
    return [String(file), file.messages.map(String)]
  }

  test('after remark-blocklink, or after itself', () => {
    for (const fixture of cases) {
      const options = vault(fixture.files)
      const again = () => rehypeBlocklink(options)
      const remark = () => markdown().use(remarkBlocklink, options).use(remarkRehype)
      expect(outcome(remark().use(again), fixture)).toEqual(outcome(remark(), fixture))
      const once = () => toHast().use(rehypeBlocklink, options)
      expect(outcome(once().use(again), fixture)).toEqual(outcome(once(), fixture))
    }
  })

  test('on its own HTML, read again', () => {
    const bare = toHast().use(stringify)
    for (const {page, at: path = 'page.md', files, title} of cases) {
      const processor = onHtml(vault(files))
      const run = (value) => String(processor.processSync({path, value}))
      const once = run(String(bare.processSync(page)))
      expect(run(once), title).toBe(once)
    }
  })

  test('but a file with new content is done anew', () => {
    const processor = onHtml()
    const file = processor.processSync('<p>a ^a</p>')
    file.value = '<p>b ^b</p>'
    expect(String(processor.processSync(file))).toBe('<p id="^b">b</p>')
  })
})

test('a preset is refused, with the plugins that take it', () => {
  expect(() => onHtml({preset: {name: 'obsidian'}}).freeze()).toThrow(
    'remark-blocklink or markdown-it-blocklink'
  )
})
