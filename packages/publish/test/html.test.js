import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {siteFaults} from '../../../test/support/site.js'
import {published} from './support.js'

const build = (files, options) => published(files, {target: 'html', ...options})

/** A note's HTML, without line breaks between tags. */
async function render(text, others) {
  const {site, diagnostics} = await build({'a.md': text, ...others})
  expect(diagnostics).toEqual([])
  return /<\/h1>\n(.*)<\/main>/s.exec(site['a/index.html'])[1].replace(/\n(?=<|$)/g, '')
}

const callout = (type, title, content) =>
  `<div class="callout" data-callout="${type}"><p class="callout-title">${title}</p><div class="callout-content">${content}</div></div>`
const folded = (open, title, content) =>
  `<details class="callout" data-callout="faq"${open}><summary class="callout-title">${title}</summary><div class="callout-content">${content}</div></details>`
const task = (status, text, id = '') =>
  `<li${id} class="task-list-item" data-task="${status}"><input type="checkbox" disabled=""${status === ' ' ? '' : ' checked=""'}>${text}</li>`

test.each([
  ['> [!NOTE]\n> Text', callout('note', 'Note', '<p>Text</p>')],
  ['> [!My type]', callout('my-type', 'My type', '')],
  ['> [!a|left wide]', callout('a" data-callout-metadata="left wide', 'A', '')],
  [
    '> [!a] ### Oven\n> b',
    callout('a', '<span role="heading" aria-level="3">Oven</span>', '<p>b</p>')
  ],
  ['> [!"<x]', callout('&quot;&lt;x', '&quot;&lt;x', '')],
  ['> [!tip] *A\n> b* c\n> d', callout('tip', '<em>A\nb</em> c', '<p>d</p>')],
  ['> [!tip] [[a]]\n> - b', callout('tip', '<a href="/a/">a</a>', '<ul><li>b</li></ul>')],
  ['> [!faq]- Why\n> So', folded('', 'Why', '<p>So</p>')],
  ['> [!faq]+\n> > [!b]\n> > c', folded(' open=""', 'Faq', callout('b', 'B', '<p>c</p>'))],
  ['> [!a]\n> > b', callout('a', 'A', '<blockquote><p>b</p></blockquote>')],
  ['> \\[!note]', '<blockquote><p>[!note]</p></blockquote>'],
  [
    '> [!a]\n> b\n\n^c',
    `<div class="blocklink-block" id="^c">${callout('a', 'A', '<p>b</p>')}</div>`
  ],
  ['> [!a] ^b\n>\n> c', callout('a', 'A<span id="^b"></span>', '<p>c</p>')],
  ['- [ ] a ^b\n- [x] c', `<ul>${task(' ', 'a', ' id="^b"')}${task('x', 'c')}</ul>`],
  ['- [?] *a*\n- [ ]', `<ul>${task('?', '<em>a</em>')}${task(' ', '')}</ul>`],
  ['- \\[ ] a\n- [x]b\n- [1] c', '<ul><li>[ ] a</li><li>[x]b</li><li>[1] c</li></ul>'],
  ['==a *b*== ^c', '<p id="^c"><mark>a <em>b</em></mark></p>'],
  ['## H {#own}\n[[#H]]', '<h2 id="own">H</h2><p><a href="#own">H</a></p>'],
  ['## H {#own} ^b', '<h2 id="own"><span id="^b"></span>H</h2>'],
  ['$5 and $6\n\n`$b$`, \\$a$', '<p>$5 and $6</p><p><code>$b$</code>, $a$</p>'],
  ['```nonesuch\n<a>\n```', '<pre><code class="language-nonesuch">&lt;a&gt;</code></pre>'],
  ['```constructor\na\n```', '<pre><code class="language-constructor">a</code></pre>']
])('%j', async (text, html) => {
  expect((await render(text)).replace(/(?<=>)\n(?=\w)/g, '')).toBe(html)
})

test('callouts, tasks, math and code work in embeds, and embeds in callouts', async () => {
  const b = '> [!tip] T\n> - [x] $y$\n> ```js\n> let a\n> ```\n\n^c\n\nOne\n\nTwo'
  const html = await render('> [!note] Title\n> ![[b]]', {'b.md': b})
  expect(html).toMatch(
    /callout-title">Title<\/p>.*blocklink-embed.*data-callout="tip".*checked.*<math>.*hljs-keyword.*Two/s
  )
  expect(html).not.toContain('[!')
})

test('math is MathML, keeps its id, and holds no links', async () => {
  const html = await render(
    '$[[none]]$ $$b$$\n\n> $$\n> \\frac{[[none]]}\n>\n> 2\n> $$\n> ^f\n>\n> c'
  )
  expect(html.match(/<math/g)).toHaveLength(3)
  expect(html).toContain('<span class="math-display"><math display="block"')
  expect(html).toMatch(/id="\^f"><div class="math-display"><math[^>]*><mfrac>/)
  expect(html).not.toMatch(/blocklink-missing|&gt;/)
})

test('a bad formula shows its source and the cause', async () => {
  const {site, diagnostics} = await build({'a.md': `$\\nonesuch<b>$ $${'{'.repeat(20_000)}$ $x$`})
  const html = site['a/index.html']
  expect(diagnostics.map(({code}) => code)).toEqual(['bad-math', 'bad-math'])
  expect(html).toMatch(/class="math-error" title="[^"]*nonesuch[^"]*">\\nonesuch&lt;b&gt;<\/code>/)
  expect(html.match(/math-error|<math>/g)).toEqual(['math-error', 'math-error', '<math>'])
})

test.each([
  ['JS title="a"', 'let a', 'let'],
  ['c++', 'return 1;', 'return'],
  ['html', '<script>let a</script>', 'let'],
  ['hs', 'import A', 'import']
])('%s is highlighted, and keeps its id', async (info, code, keyword) => {
  const html = await render(`\`\`\`${info}\n${code}\n\`\`\`\n^c`)
  expect(html).toContain(`<span class="hljs-keyword">${keyword}</span>`)
  expect(html).toContain('id="^c"><pre>')
})

test('a build loads only the libraries that its notes need', () => {
  function loaded(text) {
    const root = folderOf({'a.md': text})
    const script = `require('@blocklink/publish').publish(${JSON.stringify({root, out: join(root, '../site')})})
      .then(() => console.log(Object.keys(require.cache).join('\\n')))`
    return execFileSync(process.execPath, ['-e', script], {
      cwd: new URL('..', import.meta.url),
      encoding: 'utf8'
    }).match(/temml\.cjs|(?<=languages.)\w+/g)
  }
  expect(loaded('```\na\n```')).toBe(null)
  expect(loaded('$a$\n```py\na\n```')).toEqual(['temml.cjs', 'python'])
})

test('backlinks are grouped by page, and name what they cite, once for each sentence', async () => {
  const {site} = await build({
    'a.md': '## Ü\n\nText ^b',
    'b.md': '---\ntitle: <B>\n---\nSee [[a#^b|x]] & [[a#^b|y]]. Or [[a#Ü|z]]. All [[a]].'
  })
  const item = (target, sentence) =>
    `<li${target && ` data-blocklink-target="${target}"`}><a href="/b/"><span class="blocklink-sentence" dir="auto">${sentence}</span></a></li>`
  expect(site['a/index.html']).toContain(
    `<li class="blocklink-citing"><a href="/b/">&lt;B&gt;</a><ul>${item('^b', 'See <mark>x</mark> &amp; <mark>y</mark>.')}</ul>` +
      `<details><summary>2 more</summary><ul>${item('ü', 'Or <mark>z</mark>.')}${item('', 'All <mark>a</mark>.')}</ul></details></li>\n</ul></aside>`
  )
  expect(site['b/index.html']).not.toContain('Backlinks')
})

test('every page can be reached from a home page of the vault’s own', async () => {
  const {site, out} = await build({'index.md': 'Home', 'sub/alone.md': 'A'}, {base: '/x/'})
  expect(site['index.html']).toContain('<a href="/x/blocklink/pages.html">')
  expect(site['blocklink/pages.html']).toContain('<a href="/x/sub/alone/">')
  expect(siteFaults(out, '/x/')).toEqual([])
})

test('a footnote keeps its text and ids around the definition of another', async () => {
  const html = await render('A[^1][^2]\n\n[^1]: One ^a\n\n    [^2]: Two\n\n    More')
  expect(html).toMatch(/id="fn1"[^>]*><p id="\^a">One<\/p><p>More .*id="fn2"[^>]*><p>Two /)
})
