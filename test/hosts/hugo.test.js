import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {select, selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, test} from 'vitest'
import {engines} from '../support/engines.js'
import {fixtures, vaultFixtures} from '../support/fixtures.js'
import {folderOf, readFolder, writeFiles} from '../support/folder.js'
import {gistOf, htmlGistOf} from '../support/gist.js'
import {parse} from '../support/html.js'
import {shapeOf} from '../support/shape.js'
import {fileFor, siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {changedFiles} from './support/harm.js'
import {emptyProject, Project} from './support/project.js'

const layout = `<!doctype html><meta charset="utf-8"><title>{{ .Title }}</title>
{{ partial "blocklink/head.html" . }}
<body style="margin: 2rem"><h1>{{ .Title }}</h1>{{ if .Params.toc }}{{ .TableOfContents }}{{ end }}
<main>{{ .Content }}</main>{{ partial "blocklink/backlinks.html" . }}`

const hugoSite = (config) => ({
  'config.toml': config,
  'layouts/_default/single.html': layout,
  'layouts/_default/list.html': layout
})

const textIn = (node) => node.value ?? node.children.map(textIn).join('')

describe('a site with two vaults', () => {
  const project = emptyProject('hugo')
  const built = join(project.folder, 'public')
  const pageAt = (url) => parse(readFileSync(fileFor(built, `/x/${url}`, '/x/'), 'utf8'), false)
  const textsAt = (url, selector) => selectAll(selector, pageAt(url)).map(textIn)
  const hrefsAt = (url) => selectAll('main a', pageAt(url)).map(({properties}) => properties.href)

  const syntax = [
    '{{< unknown a="b" >}}',
    '{{% unknown %}}',
    '{{<tight>}}',
    '{{</* escaped */>}}',
    '{{< open',
    '{{% open',
    '{{{< three >}}}',
    '{{< a >}} {{< /a >}}'
  ]
  const heads = [
    'date: 2999-01-01',
    'publishDate: 2999-01-01\nexpiryDate: 2001-01-01',
    'date: last Tuesday\nlastmod: 2023-02-30\npublished: true',
    'date: 2020-01-02 10:30',
    'draft: "off"\nheadless: true\n_build: {render: never}\noutputs: [nope]',
    'aliases: [Other name, a/../../b, /odd/links/, ../links, "", "a:b?"]',
    'aliases: links',
    'layout: nowhere\ntype: book',
    'layout: [a]\ntype: {a: b}\nweight: heavy\nkind: section\nlang: xx\nmarkup: rst',
    'tags: one, two\ncategories: 3\nkeywords: {a: b}',
    `tags: [a/b, "..", "C++", null, [x], ${'long'.repeat(80)}]`,
    'menu: 3\ncascade: yes\nresources: all\nsitemap: no\nparams: 1\nblocklink: 1',
    'url: https://example.com/clipped',
    'url: /odd/links/',
    'slug: links',
    'slug: ../..',
    'loop: &a [*a]\nodd: "\\x7f \\x85 \\ud800"\n"": 1\nyes: no',
    'title: [unclosed'
  ]
  const names = [
    'a.fr',
    'C++',
    'C#',
    '100%',
    '#hash',
    'tilde~',
    '🎉',
    '???',
    'Ünï "q" `t`',
    '_under',
    '日本語'
  ]
  const odd = {
    'README.md': '# Odd\n\nThe top.',
    'links.md':
      '[[slugged#^a]] [[moved]] [[linked]] [[post]] [[book/index]] [[leaf]] [[topic]] [[old/_index]] [[README]]',
    'slugged.md': '---\nslug: Another Name\naliases: [/former/]\n---\nText ^a',
    'moved.md': '---\nurl: /far/away/\n---\n',
    'linked.md': '---\npermalink: /short\n---\n',
    'book/index.md': 'Book',
    'book/leaf.md': 'Leaf',
    'book/README.md': 'Read me',
    'old/_index.md': 'Old',
    'topic.md': 'Topic',
    'topic/post.md': 'Post',
    'titled.md':
      '# The *title* ^top\n\n[[#The title]] [[#^top]]\n\n## The title\n\n[[titled#The title#The title]]',
    'retitled.md':
      '---\ntitle: "{{< x >}} <b> & \\""\n---\n# Other\n\n[[#Other]] [[retitled|{{< y >}} {{% z %}}]]',
    'headings.md': [
      '---\ntoc: true\n---',
      '## _Emphasis_ & [a link](https://example.com) -- "x" ^h',
      '## Über 🎉 ²',
      '## Same\n\n## Same ##\n\nSetext\nlines\n---',
      '## Own {#own}\n\n## Set {a=b}\n\n## See [[topic]]',
      '## Key <kbd>K</kbd> [[leaf]]',
      '![[headings#Same]]\n\n![[headings#See topic]]'
    ].join('\n\n'),
    'syntax.md': syntax.map((text) => `${text}\n\n\`${text}\`\n\n~~~go\n${text}\n~~~`).join('\n\n'),
    'code.md':
      '```js {1,3}\na\n```\n\n```{r}\n<!--more-->\n```\n\n```js {hl_lines=[1]}\nb\n```\n\nA\n\n<!--more-->\n\nB',
    'raw.md':
      '<kbd title="`">K</kbd> <img src="p (1)\'s.svg">\n\n<details>\n<summary>{{< s >}} `</summary>\n\nIn\n\n</details>\n\n![[p (1)\'s.svg|20]]\n\n![[doc.pdf#page=2]]',
    "p (1)'s.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'doc.pdf': 'pdf',
    'asks.md': '```foam-query\nfilter: /answer/\nselect: [title, content]\n```',
    'answer.md': '# The answer\n\nFirst [[topic]]\n\n- Second',
    'long.markdown': 'Long [[jsx#^j]]',
    'jsx.mdx':
      "import A from './a.js'\n\nProse ^j\n\n<Tabs>\n  <Tab>\n    *In* [[leaf]]\n  </Tab>\n</Tabs>",
    'names.md': names.map((name) => `[n](${encodeURIComponent(name)}.md)`).join(' '),
    ...Object.fromEntries(names.map((name, index) => [`${name}.md`, `Name ${index}`])),
    'heads.md': heads.map((_, index) => `[[head-${index}]]`).join(' '),
    ...Object.fromEntries(
      heads.map((head, index) => [`head-${index}.md`, `---\n${head}\n---\nHead ${index}`])
    )
  }
  let log

  beforeAll(async () => {
    writeFiles(project.folder, {
      ...hugoSite('baseURL = "https://example.org/x/"\n[permalinks]\nblog = "/posts/:title/"'),
      'package.json': '{"private": true}',
      'content/about.md': '---\ntitle: About\n---\nMine',
      'layouts/index.html':
        '{{ range site.Data.blocklink.blog.blocks.blocks }}<a href="{{ partial "blocklink/url.html" .ref }}">{{ .id }}</a>{{ end }}' +
        '{{ range site.Data.blocklink.odd.routes.pages }}<a href="{{ .url }}">page</a>{{ end }}'
    })
    writeFiles(join(project.folder, 'odd'), odd)
    await project.install('blocklink')
    const build = 'npx --no blocklink build --target hugo'
    await project.run(`${build} ../vault --out content/blog --strict`)
    await project.run(`${build} odd --out content/odd`)
    log = await project.run('hugo')
  })

  test('a query shows its results, with their blocks', () => {
    expect(textsAt('odd/asks/', 'td p, td li')).toEqual(['The answer', 'First topic', 'Second'])
    expect(hrefsAt('odd/asks/').slice(0, 2)).toEqual(['/x/odd/answer/', '/x/odd/topic/'])
  })

  test('has no dead link, no marker, no draft and no warning', () => {
    expect(siteFaults(built, '/x/')).toEqual([])
    expect(log).not.toMatch(/WARN|ERROR/)
    expect(filesWith(built, 'rest for half an hour')).toContain('blog/index.html')
    for (const text of ['surprise cake', 'raw HTML omitted', 'HUGOSHORTCODE'])
      expect(filesWith(built, text)).toEqual([])
    expect(textsAt('about/', 'main p')).toEqual(['Mine'])
  })

  test('block links land on their blocks', () =>
    expectBlockLinksToLand(built, {base: '/x/', home: 'blog/'}))

  test("links and data follow Hugo's URLs", () => {
    expect(hrefsAt('odd/links/')).toEqual([
      '/x/odd/another-name/#%5Ea',
      '/x/far/away/',
      '/x/odd/short/',
      '/x/odd/topic/post/',
      '/x/odd/book/',
      '/x/odd/book/leaf/',
      '/x/odd/topic/',
      '/x/odd/old/',
      '/x/odd/'
    ])
    expect(hrefsAt('blog/')).toContain('/x/posts/flatbread/#%5Erest')
    expect(readFileSync(join(built, 'index.html'), 'utf8')).toContain('/x/posts/flatbread/#%5Erest')
    expect(existsSync(join(built, 'former/index.html'))).toBe(true)
  })

  test.each([
    ['heads', heads, 'Head'],
    ['names', names, 'Name']
  ])('no page is lost to its %s', (page, cases, word) => {
    const texts = hrefsAt(`odd/${page}/`).map((href) => textsAt(href.slice(3), 'main p')[0])
    expect(texts).toEqual(cases.map((_, index) => `${word} ${index}`))
  })

  test('a page has one title', () => {
    expect(textsAt('odd/titled/', 'h1, main h2')).toEqual(['The title', 'The title'])
    expect(textsAt('odd/titled/', 'h2#the-title-1')).toEqual(['The title'])
    expect(textsAt('odd/retitled/', 'h1')).toEqual(['{{< x >}} <b> & "'])
    expect(textsAt('odd/retitled/', 'main h2, main a')).toEqual([
      'Other',
      'Other',
      '{{< y >}} {{% z %}}'
    ])
  })

  test("headings have GitHub's slugs", () => {
    expect(
      selectAll('main > h2', pageAt('odd/headings/')).map(({properties}) => properties.id)
    ).toEqual([
      'emphasis--a-link----x',
      'über--',
      'same',
      'same-1',
      'setextlines',
      'own',
      'set-ab',
      'see-topic',
      'key-k-leaf'
    ])
  })

  test('what looks like a shortcode stays text', () => {
    expect(textsAt('odd/syntax/', 'p > code')).toEqual(syntax)
    expect(textsAt('odd/syntax/', 'pre').map((text) => text.trim())).toEqual(syntax)
    expect(
      textsAt('odd/syntax/', 'main > p:not(:has(code))').map((text) => text.replace(/[“”]/g, '"'))
    ).toEqual(syntax)
    expect(textsAt('odd/code/', 'pre').map((text) => text.trim())).toEqual([
      'a',
      '<!--more-->',
      'b'
    ])
  })

  test('raw HTML and attachments are kept', () => {
    expect(textsAt('odd/raw/', 'kbd[title="`"], summary, details > p')).toEqual([
      'K',
      '{{< s >}} `',
      'In'
    ])
    expect(selectAll('p img', pageAt('odd/raw/'))).toHaveLength(2)
    expect(select('iframe', pageAt('odd/raw/')).properties.src).toBe('/x/odd/doc.pdf#page=2')
  })

  test('MDX is read as Markdown', () => {
    expect(textsAt('odd/jsx/', 'main p')).toEqual(['Prose ', 'In leaf'])
  })

  test('backlinks name the block', () => {
    const item = '.blocklink-backlinks li[data-blocklink-target="^j"]'
    expect(textsAt('odd/jsx/', `${item} > *`)).toEqual(['long', 'Long jsx'])
  })
})

test('a vault fills a whole site, and one in a language folder', async () => {
  const root = folderOf({'index.md': '[[tags]] [[a#^b]]', 'tags.md': 'My tags', 'a.md': '#tag ^b'})
  for (const [name, config, out] of [
    ['whole', '', ''],
    ['language', '[languages.en]\ncontentDir = "content/en"', 'content/en']
  ]) {
    const site = join(root, '..', name)
    writeFiles(site, hugoSite(`baseURL = "/"\n${config}`))
    await publish({root, out: join(site, out), target: 'hugo'})
    expect(await new Project(site).run('hugo')).not.toContain('WARN')
    expect(siteFaults(join(site, 'public'))).toEqual([])
    expect(filesWith(join(site, 'public'), '<p>My tags')).toHaveLength(1)
  }
})

describe('what a page shows', () => {
  const notes = {
    'callouts.md': [
      '> [!tip] A *good* [[b]]\n> Text ^in\n> - item\n>\n> > [!warning]- Closed\n> > $x^2$ {{< s >}}',
      '> [!NOTE]+\n> ```\n> [!code]\n> ```',
      '- In a list\n  > [!my-own|meta] 1. Title\n  > Body\n- Next',
      '> [!info] Only a title',
      '> Plain [!quote]',
      '```ad-bug\nAdmonition\n```',
      '[[#^in]]'
    ].join('\n\n'),
    'b.md': 'Short.\n\n<!--more-->\n\n## Long',
    'c.md': '---\ntoc: true\n---\nOwn start.\n\n![[b]]\n\n## Own end'
  }
  async function build(files = {}, options = {}) {
    const root = folderOf(notes)
    const site = join(root, '../site')
    writeFiles(site, {
      ...hugoSite('baseURL = "/"'),
      'layouts/_default/list.html': '{{ range .Pages }}<section>{{ .Summary }}</section>{{ end }}',
      ...files
    })
    await publish({root, out: site, target: 'hugo', ...options})
    await new Project(site).run('hugo')
    const page = (name) =>
      parse(readFileSync(join(site, 'public', name, 'index.html'), 'utf8'), false)
    const texts = (name, selector) =>
      selectAll(selector, page(name)).map((node) => textIn(node).trim())
    return {site, page, texts}
  }

  test('callouts are drawn, with their titles, folds, ids and math', async () => {
    const {site, page, texts} = await build()
    const callouts = selectAll('.callout', page('callouts'))
    expect(
      callouts.map(({tagName, properties}) => [tagName, properties.dataCallout, properties.open])
    ).toEqual([
      ['div', 'tip', undefined],
      ['details', 'warning', undefined],
      ['details', 'note', true],
      ['div', 'my-own', undefined],
      ['div', 'info', undefined],
      ['div', 'bug', undefined]
    ])
    expect(texts('callouts', '.callout-title')).toEqual([
      'A good b',
      'Closed',
      'Note',
      '1. Title',
      'Only a title',
      'Bug'
    ])
    for (const selector of [
      '.callout .callout math',
      '.callout [id="^in"]',
      'li > .callout',
      '.callout-title a'
    ])
      expect(select(selector, page('callouts')), selector).toBeDefined()
    expect(texts('callouts', 'main')[0].match(/\[![a-z]+\]/gi)).toEqual(['[!code]', '[!quote]'])
    expect(filesWith(join(site, 'public'), '.callout-title')).toEqual(['blocklink/style.css'])
  })

  test("a site's own render hook keeps the callouts", async () => {
    const {site} = await build({'layouts/_default/_markup/render-blockquote.html': ''})
    expect(readFileSync(join(site, 'content/callouts.md'), 'utf8')).toContain('> [!tip]')
  })

  test('an embed brings no summary divider', async () => {
    const {texts} = await build()
    expect(texts('', 'section')).toEqual(
      expect.arrayContaining(['Short.', expect.stringMatching(/^Own start.*Own end/s)])
    )
  })

  test.each([
    [undefined, ['Long', 'Own end']],
    [false, ['Own end']]
  ])('the contents list with `listEmbeddedHeadings: %s`', async (listEmbeddedHeadings, list) => {
    const {texts} = await build({}, {listEmbeddedHeadings})
    expect(texts('c', '#TableOfContents a')).toEqual(list)
    expect(texts('c', 'main h2, main [role=heading]')).toEqual(['Long', 'Own end'])
  })
})

test("a site's own files are the same with a vault beside them", async () => {
  const root = folderOf({'a.md': '[[b]]', 'b.md': 'B'})
  const site = join(root, '../site')
  const plain = '<h1>{{ .Title }}</h1>{{ .TableOfContents }}{{ .Content }}'
  writeFiles(site, {
    'config.toml': 'baseURL = "https://example.com/x/"\ntitle = "Blog"',
    'layouts/_default/single.html': plain,
    'layouts/_default/list.html': '{{ range .RegularPages }}{{ .Summary }}{{ end }}',
    'layouts/shortcodes/aside.html': '<aside>{{ .Inner }}</aside>',
    'content/posts/one/index.md':
      '---\ntitle: One\ntags: [tea]\n---\n## A -- b\n\n> [!tip] x ^18\n\n![p](p.svg) [two]({{< relref "two" >}})\n\n<!--more-->\n\n{{< aside >}}y{{< /aside >}}',
    'content/posts/one/p.svg': '<svg/>',
    'content/posts/two.md': '---\ntitle: Two\naliases: [/old/]\n---\n[[not a link]]',
    'static/robots.txt': 'User-agent: *'
  })
  const build = async () => {
    await new Project(site).run('hugo --cleanDestinationDir')
    return readFolder(join(site, 'public'))
  }
  const before = await build()
  await publish({root, out: join(site, 'content/notes'), target: 'hugo'})
  const differences = changedFiles(before, await build())
  // The feed and the site map list the notes too.
  expect(differences.filter((path) => !path.startsWith('notes/'))).toEqual([
    'blocklink/style.css',
    'index.xml',
    'sitemap.xml'
  ])
})

test('the fixtures give the pages that the plugin gives', async () => {
  const differs = {
    'anchors: a callout is wrapped': 'the plugin draws no callouts',
    'embeds: blocks inside a cell': 'GFM has no blocks in a cell'
  }
  const site = join(folderOf(), '../site')
  writeFiles(
    site,
    hugoSite(
      'baseURL = "/"\n[markup.goldmark.extensions]\ntypographer = false\n[markup.highlight]\ncodeFences = false'
    )
  )
  const cases = []
  for (const {title, page, at = 'page.md', files, options, diagnostics} of fixtures) {
    if (options || differs[title] || diagnostics?.includes('unsure-link')) continue
    // Their URLs lead to no page.
    if (/relative URLs? (?:that names no|in a nested|in raw)/.test(title)) continue
    const root = folderOf({...files, [at]: page})
    const section = `case-${cases.length}`
    await publish({root, out: join(site, 'content', section), target: 'hugo'})
    const routes = JSON.parse(readFileSync(join(site, 'data/blocklink', section, 'routes.json')))
    const {html} = await engines.remark({root})(page, join(root, at))
    cases.push({title, html, url: routes.pages.find(({path}) => path === at)?.url})
  }
  await new Project(site).run('hugo')

  /** Without the title, which the layout shows. */
  function meaningOf(tree) {
    const named = selectAll('[id^="^"]', tree)
    const ids = named.map(({properties}) => properties.id)
    for (const node of named) delete node.properties.id
    const shape = shapeOf(tree)
      .replace(/^<main>(.*)<\/>$/s, '$1')
      .replace(/^<div><\/>|^<h1>.*?<\/>/, '')
      .replace(/<span>(<(?:img|iframe)><\/>)<\/>/g, '$1')
    return {ids: ids.sort(), shape}
  }
  const built = join(site, 'public')
  expect(cases.length).toBeGreaterThan(200)
  for (const {title, html, url} of cases.filter(({url}) => url)) {
    const main = select('main', parse(readFileSync(fileFor(built, url), 'utf8'), false))
    expect.soft(meaningOf(main), title).toEqual(meaningOf(parse(html)))
  }
  // Links that lead nowhere in a vault stay as written, and a browser knows `#top`.
  const faults = siteFaults(built).filter((fault) =>
    /repeated|dead \w+ \/case-(?!.*#top$)/.test(fault)
  )
  expect(faults).toEqual([])
})

test("Obsidian's notes show what they do in the html target", async () => {
  const site = join(folderOf(), '../site')
  writeFiles(site, hugoSite('baseURL = "/"\n[markup.goldmark.extensions]\ntypographer = false'))
  for (const [index, {vault}] of vaultFixtures.entries())
    await publish({root: folderOf(vault), out: join(site, `content/case-${index}`), target: 'hugo'})
  await new Project(site).run('hugo')

  for (const [index, {title, vault}] of vaultFixtures.entries()) {
    const html = readFileSync(join(site, `public/case-${index}/page/index.html`), 'utf8')
    expect.soft(gistOf(select('main', parse(html, false))), title).toEqual(await htmlGistOf(vault))
  }
  expect(filesWith(join(site, 'public'), 'CANARY')).toEqual([])
})
