import {obsidian} from '@blocklink/obsidian'
import {createVault} from '@blocklink/vault'
import {alert} from '@mdit/plugin-alert'
import {katex} from '@mdit/plugin-katex'
import createShiki from '@shikijs/markdown-it'
import vscodeKatex from '@vscode/markdown-it-katex'
import {select, selectAll} from 'hast-util-select'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import admonitions from 'markdown-it-admon'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import blocklink from 'markdown-it-blocklink'
import deflist from 'markdown-it-deflist'
import footnote from 'markdown-it-footnote'
import alerts from 'markdown-it-github-alerts'
import obsidianCallouts from 'markdown-it-obsidian-callouts'
import {describe, expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {blocksOf, faultsOf, linksOf, parse, textOf} from '../../../test/support/html.js'

const resolver = createVault({
  files: {
    'a.md':
      '## Step 2.1\n\n## Step 2.1\n\n## Own {#mine}\n\n```js\nf()\n```\n^c\n\nA[^1] and^[inline [[b]]] ^f\n\n[^1]: red\n\n> [!TIP]\n> Hot ^q',
    'b.md': '    Indented ^i',
    'c.md': 'A[^1]\n\n[^1]: red\n\n    Below ^n'
  }
})
const shiki = await createShiki({theme: 'nord', langs: ['js']})

describe.each([
  ['14', 'first', MarkdownIt14],
  ['14', 'last', MarkdownIt14],
  ['15', 'first', MarkdownIt15],
  ['15', 'last', MarkdownIt15]
])('markdown-it %s, Blocklink %s', (_, order, MarkdownIt) => {
  function render(markdown, plugin, options) {
    const md = new MarkdownIt({linkify: true, typographer: true})
    if (order === 'first') md.use(blocklink, {resolver}).use(plugin, options)
    else md.use(plugin, options).use(blocklink, {resolver})
    const env = {}
    const tree = parse(md.render(markdown, env))
    expect(faultsOf(tree)).toEqual([])
    expect(env.blocklink.diagnostics).toEqual([])
    return tree
  }

  test('markdown-it-footnote: a block in a footnote of another note is a link target', () => {
    expect(linksOf(render('[[c#^n|note]]', footnote))).toEqual([['note', '/c/#^n']])
  })

  test('markdown-it-anchor: links use its slugs, and embeds take none', () => {
    const markdown = '![[a#Step 2.1]]\n\n## Step 2.1 ^s\n\n[[#Step 2.1|1]] [[a#step-21-1|2]]'
    const tree = render(markdown, anchor, {permalink: anchor.permalink.linkInsideHeader()})
    expect(blocksOf(tree)).toEqual({s: ['h2', 'Step2.1#']})
    expect(selectAll('h2', tree).map(({properties}) => properties.id)).toEqual([
      'embed-1--step-21',
      'step-2.1'
    ])
    expect(linksOf(tree).slice(-2)).toEqual([
      ['1', '#step-2.1'],
      ['2', '/a/#step-2.1-1']
    ])
    expect(selectAll('.header-anchor', tree)).toHaveLength(2)
  })

  test('markdown-it-attrs: both ids stay', () => {
    const tree = render(
      'Tea {#mine .c} ^t\n\n- a {#item} ^i\n\n## H {#h2} ^h\n\n[[#H]] [[a#Own|{.x}]]',
      attrs
    )
    expect(blocksOf(tree)).toEqual({t: ['p', 'Tea'], i: ['li', 'a'], h: ['h2', 'H']})
    expect(selectAll('p#mine.c, li#item, h2#h2', tree)).toHaveLength(3)
    expect(linksOf(tree)).toEqual([
      ['H', '#h2'],
      ['{.x}', '/a/#mine']
    ])
  })

  test('markdown-it-footnote: one list, in reading order', () => {
    const tree = render('Say ![[a#^f]] and[^1] ^p\n\n[^1]: green ![[a#^c]]', footnote)
    expect(selectAll('.footnote-ref', tree).map(textOf)).toEqual(['[1]', '[2]', '[3]'])
    const notes = selectAll('.footnotes li', tree).map((node) =>
      textOf(node).replace(/[^\w()]/g, '')
    )
    expect(notes).toEqual(['red', 'inlineb', 'greenf()'])
    expect(select('.footnotes a[href="/b/"]', tree)).toBeTruthy()
  })

  test('Shiki', () => {
    const tree = render('```js\ng()\n```\n^g\n\n![[a#^c]]', shiki)
    expect(blocksOf(tree)).toEqual({g: ['pre', 'g()']})
    expect(selectAll('pre.shiki', tree).map(textOf)).toEqual(['g()', 'f()'])
  })

  test('a callout plugin', () => {
    const tree = render('> [!NOTE]\n> Hi ^c\n\n![[a#^q]]', alerts)
    expect(blocksOf(tree)).toEqual({c: ['div', 'NoteHi']})
    expect(textOf(select('.blocklink-embed > .markdown-alert', tree))).toBe('TipHot')
  })

  test('smart punctuation leaves ids and labels alone', () => {
    const tree = render('[[b|it\'s -- "x"]] ^a--b', () => {})
    expect(blocksOf(tree)).toEqual({'a--b': ['p', 'it\'s--"x"']})
  })

  test('a renderer that drops attributes', () => {
    const tree = render('| k |\n| - |\n^t', (md) => {
      md.renderer.rules.table_open = () => '<table tabindex="0">'
    })
    expect(blocksOf(tree)).toEqual({t: ['table', 'k']})
  })
})

test('notes under `root` are read without indented code if the instance has none', () => {
  const md = new MarkdownIt15()
    .use(blocklink, {root: folderOf({'b.md': '    Indented ^i'})})
    .disable('code')
  expect(textOf(parse(md.render('![[b#^i]]')))).toBe('Indented')
})

test('renderInline resolves links and shows no blocks', () => {
  const md = new MarkdownIt15().use(blocklink, {resolver})
  expect(md.renderInline('[[b]] ![[a#^c]] ^x')).toBe(
    '<a href="/b/">b</a> <a href="/a/#%5Ec">a</a> ^x'
  )
})

test.each([
  ['%%%', '%%%'],
  ['BEGIN', 'END']
])(
  "a plugin's own block, from %s to %s, hides its headings and is embedded whole",
  (open, close) => {
    function aside(state, start, end) {
      const textOf = (line) => state.src.slice(state.bMarks[line], state.eMarks[line])
      if (textOf(start) !== open) return false
      let line = start + 1
      while (line < end && textOf(line) !== close) line++
      state.line = line + 1
      Object.assign(state.push('aside', '', 0), {map: [start, state.line]})
      return true
    }
    const files = {'a.md': `# Tea\n\n${open}\n\n# Hidden\n\nText ^no\n\n${close}\n\nAfter\n\n# Jam`}
    const md = new MarkdownIt15().use(blocklink, {resolver: createVault({files})})
    md.block.ruler.before('paragraph', 'aside', aside)
    md.renderer.rules.aside = () => '<aside></aside>'
    const env = {}
    const html = md.render('[[a#Hidden]] [[a#^no]]\n\n![[a#Tea]]', env)
    expect(env.blocklink.diagnostics.map(({code}) => code)).toEqual([
      'missing-heading',
      'missing-block'
    ])
    expect(html).toContain('<aside></aside><p>After</p>')
  }
)

test.each([
  ['an alert', alert, '> [!NOTE]\n> One\n\n^a', '^a', '.markdown-alert > p:last-child', 'One'],
  ['a definition', deflist, 'Term\n: One ^a', '^a', 'p', 'One'],
  ['a part of a definition', deflist, 'Term\n\n:   Zero\n\n    One ^a', '^a', 'p', 'One'],
  ['a section of an admonition', admonitions, '!!! note\n    ## H\n    One', 'H', 'h2 + p', 'One']
])('%s is embedded as its own page shows it', (_, plugin, note, fragment, selector, text) => {
  const resolver = createVault({files: {'n.md': note}})
  const md = new MarkdownIt14().use(plugin).use(blocklink, {resolver})
  const env = {}
  const tree = parse(md.render(`![[n#${fragment}]]`, env))
  expect(select(`.blocklink-embed > ${selector}`, tree)?.children).toMatchObject([{value: text}])
  expect(env.blocklink.diagnostics).toEqual([])
})

describe.each([
  ['@mdit/plugin-katex', katex],
  ['@vscode/markdown-it-katex', vscodeKatex.default ?? vscodeKatex]
])('%s', (_, plugin) => {
  test.each(['$$x$$ ^eq', '$$x$$^eq', '$$\nx\n$$ ^eq', '> $$\n> x\n> $$ ^eq', '- $$x$$ ^eq'])(
    'the marker in %j names the formula, and the next paragraph stays',
    (formula) => {
      const note = `${formula}\n\nNext\n\n$$y$$`
      const resolver = createVault({files: {'n.md': note}})
      const md = new MarkdownIt14().use(blocklink, {resolver, strict: true}).use(plugin)
      const page = parse(md.render(note))
      expect(selectAll('[id="^eq"] annotation', page).map(textOf)).toEqual(['x'])
      expect(selectAll('p', page).map(textOf)).toContain('Next')
      const embed = parse(md.render('![[n#^eq]]'))
      expect(selectAll('.blocklink-embed annotation', embed).map(textOf)).toEqual(['x'])
      expect(textOf(page) + textOf(embed)).not.toContain('^eq')
    }
  )
})

describe('a plugin that renders a part of the page by itself', () => {
  const files = {'a.md': '', 'b.md': '> [!tip] [[#^x|in b]]\n> Text\n\nOwn ^x'}
  function render(markdown, plugin) {
    const found = []
    const options = {resolver: createVault({files}), onDiagnostic: (one) => found.push(one)}
    const md = new MarkdownIt14().use(blocklink, options).use(plugin)
    return {links: linksOf(parse(md.render(markdown, {path: 'a.md'}))), found}
  }

  test('has links to the blocks of that page, and of an embedded note', () => {
    const {links, found} = render(
      '> [!tip] [[#^c|go]]\n> Text\n\nTea ^c\n\n![[b]]',
      obsidianCallouts
    )
    expect(links).toEqual(
      expect.arrayContaining([
        ['go', '#^c'],
        ['inb', '/b/#^x']
      ])
    )
    expect(found).toEqual([])
  })

  test('has its problems reported once, with the file and the line', () => {
    const {found} = render('Tea\n\n> [!tip] [[#^no]]\n> Text', obsidianCallouts)
    expect(found).toMatchObject([{code: 'missing-block', path: 'a.md', line: 3}])
    const fences = (md) => {
      md.renderer.rules.fence = (tokens, index) => md.render(tokens[index].content)
    }
    expect(render('Tea\n\n```note\n[[nowhere]]\n```', fences).found).toMatchObject([
      {code: 'missing-note', path: 'a.md', line: 4}
    ])
  })
})

test("the preset's `math: 'host'` hands correctly delimited formulas to a math plugin", () => {
  const md = new MarkdownIt14().use(blocklink, {preset: obsidian({math: 'host'})}).use(katex)
  const tree = parse(md.render('$a$ and $$b\n=c$$ ^eq\n\nNext^[note]'))
  expect(selectAll('.katex annotation', tree).map(textOf)).toEqual(['a', 'b=c'])
  expect(select('[id="^eq"] .katex-display', tree)).toBeDefined()
  expect(selectAll('.footnote-item', tree)).toHaveLength(1)
})
