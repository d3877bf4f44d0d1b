// Astro sites that are laid out in other ways than the examples.
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {selectAll} from 'hast-util-select'
import {toString as textContent} from 'hast-util-to-string'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {canvasesIn, canvasNotes, publishedBoard} from '../support/canvas.js'
import {readFolder, writeFiles} from '../support/folder.js'
import {parse} from '../support/html.js'
import {siteFaults} from '../support/site.js'
import {
  build,
  hrefsOf,
  installAstro,
  missingIn,
  note,
  pageOf,
  read,
  siteIn,
  startDev
} from './support/astro.js'
import {expectHiddenBlocksToShow, filesWith} from './support/example.js'
import {expectSameSite} from './support/harm.js'
import {png} from './support/images.js'
import {expectCommentNotice, expectObsidianSite, obsidianNotes} from './support/obsidian.js'

let example
beforeAll(async () => {
  example = await installAstro()
})

const configOf = (settings, options = '', integrations = 'mdx()') => `import mdx from '@astrojs/mdx'
import node from '@astrojs/node'
import starlight from '@astrojs/starlight'
import {unified} from '@astrojs/markdown-remark'
import blocklink from 'astro-blocklink'
export default {${settings} integrations: [${integrations}, process.env.OFF ? [] : blocklink(${options})]}`

const collectionsOf = (bases) => `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
const of = (base) => defineCollection({loader: glob({base, pattern: '**/*.{md,mdx}'})})
export const collections = {${Object.entries(bases).map(([name, base]) => `${name}: of('${base}')`)}}`

const routeOf = (paths, code, html = '<Content />') => `---
import {getCollection, getEntry, render} from 'astro:content'
${paths && `export async function getStaticPaths({paginate}) {${paths}}`}
${code}
---
<html><head><meta charset="utf-8" /></head><body>${html}</body></html>`

const starlightContent = `import {docsLoader} from '@astrojs/starlight/loaders'
import {docsSchema} from '@astrojs/starlight/schema'
import {defineCollection} from 'astro:content'
export const collections = {docs: defineCollection({loader: docsLoader(), schema: docsSchema()})}`

describe('routes of every kind', () => {
  const urls = {
    '2024-01-02-b': '/blog/b/#^x',
    '2024-01-01-a': '/blog/a/',
    bonjour: '/fr/tips/bonjour/',
    _under: '/en/tips/_under/',
    fetched: '/by-id/deep/fetched/',
    found: '/by-title/a-title/',
    other: '/by-title/other-title/',
    about: '/who/',
    globbed: '/loose/GLOBBED/',
    listed: '/log/',
    ahead: '/2024/ahead/'
  }
  const links = `${Object.keys(urls).map((name) => `[[${name}${name.endsWith('-b') ? '#^x' : ''}]]`)}`
  let project
  let log

  beforeAll(async () => {
    const dated = "(await getCollection('posts', ({data}) => data.live !== false))"
    const slug = "post.id.replace(/^[\\d-]+/, '')"
    project = siteIn(example, 'routes', {
      'astro.config.mjs': configOf(
        `markdown: {processor: unified({rehypePlugins: [() => (tree, file) => {
          console.log('RENDERED', file.stem)
          for (const node of tree.children) if (node.properties?.id === '^lost') node.properties.id = 'x'
        }]})},`
      ),
      'src/content.config.js': collectionsOf({
        posts: 'src/data/writing',
        tips: 'src/data/tips',
        plain: 'src/data/plain',
        titled: 'src/data/titled',
        single: 'src/data/single',
        log: 'src/data/log',
        themed: 'src/data/themed'
      }),
      'src/pages/blog/[slug].astro': routeOf(
        `return ${dated}.map((post, at, all) => ({params: {slug: ${slug}}, props: {next: all.at(at - 1), post}}))`,
        'const {Content} = await render(Astro.props.post)'
      ),
      'src/pages/c/[slug].astro': routeOf(
        `return ${dated}.map((post) => ({params: {slug: ${slug}}, props: {post}}))`,
        '',
        'Comments'
      ),
      'src/pages/[lang]/tips/[...slug]/index.astro': routeOf(
        "return (await getCollection('tips')).map((tip) => ({params: {lang: tip.id.slice(0, 2), slug: tip.id.slice(3)}, props: tip}))",
        "import Content from '../../../../Tip.astro'",
        '<Content tip={Astro.props} />'
      ),
      'src/Tip.astro':
        "---\nimport {render} from 'astro:content'\nconst {Content} = await render(Astro.props.tip)\n---\n<Content />",
      'src/pages/by-id/[...id].astro': routeOf(
        "return (await getCollection('plain')).map(({id}) => ({params: {id}}))",
        "const {Content} = await render(await getEntry('plain', Astro.params.id))"
      ),
      'src/pages/by-title/[title].astro': routeOf(
        "return (await getCollection('titled')).map(({data}) => ({params: {title: data.name}}))",
        "const {Content} = await render((await getCollection('titled')).find(({data}) => data.name === Astro.params.title))"
      ),
      'src/pages/2024/[name].astro': routeOf(
        "return Promise.all((await getCollection('themed')).map(async (entry) => ({params: {name: entry.id.slice(2)}, props: {post: {id: entry.id, ...(await render(entry))}}})))",
        'const {Content} = Astro.props.post'
      ),
      'src/pages/who.astro': routeOf(
        '',
        "const {Content} = await render(await getEntry('single', 'about'))"
      ),
      'src/pages/loose/[name].astro': routeOf(
        "return Object.values(import.meta.glob('../../loose/*.md', {eager: true})).map((post) => ({params: {name: 'GLOBBED'}, props: {post}}))",
        'const {Content} = Astro.props.post'
      ),
      'src/pages/log/[...page].astro': routeOf(
        `return paginate([...(await getCollection('log')), ...${dated}])`,
        'const all = await Promise.all(Astro.props.page.data.map(render))',
        '{all.map(({Content}) => <Content />)}'
      ),
      'src/pages/feed.xml.js': `import {getCollection} from 'astro:content'
        export const GET = async () => new Response(${dated}.map(({rendered}) => rendered.html).join(''))`,
      'src/pages/index.md': note(`${links}\n\n![[2024-01-03-c]]\n\n[[about#^lost|lost]]`),
      'src/data/writing/2024-01-01-a.md': note('[[2024-01-02-b#^x]] ![[2024-01-03-c]]'),
      'src/data/writing/2024-01-02-b.md': note('B ^x'),
      'src/data/writing/2024-01-03-c.md': note('Canary ![[c.png]] [[c.pdf]]', 'live: false\n'),
      'src/data/writing/c.png': png(10),
      'src/data/writing/c.pdf': 'Canary',
      'src/data/tips/fr/bonjour.md': note('Bonjour'),
      'src/data/tips/en/_under.md': note('Under'),
      'src/data/plain/deep/fetched.md': note('Fetched: ![[about#^a]]'),
      'src/data/titled/found.md': note('Found', 'name: a-title\n'),
      'src/data/titled/other.md': note('Other', 'name: other-title\n'),
      'src/data/single/about.md': note('First. ^a\n\nLost ^lost'),
      'src/data/themed/x/ahead.md': note('Ahead'),
      'src/data/log/listed.md': note('Listed'),
      'src/loose/globbed.md': note('Globbed')
    })
    log = await build(project)
  })

  test('each link leads to the page that holds its note, in a feed too', () => {
    expect(hrefsOf(pageOf(project, 'index.html'))).toMatchObject(urls)
    expect(read(project.folder, 'dist/feed.xml')).toContain('href="/blog/b/#%5Ex"')
  })

  test('a note that its route filters out is private, with its attachments', () => {
    const dist = join(project.folder, 'dist')
    expect(missingIn(pageOf(project, 'index.html'))).toEqual(['2024-01-03-c'])
    expect(filesWith(dist, 'Canary')).toEqual([])
    expect(filesWith(dist, 'PNG')).toEqual([])
    expect(log).toContain('No route is known to render "data/writing/2024-01-03-c.md"')
  })

  test('a link that does not land in the finished site is reported, and no other', () => {
    expect(siteFaults(join(project.folder, 'dist'))).toEqual([
      'index.html: dead fragment /who/#%5Elost'
    ])
    expect(log.match(/\S+:\d+:\d+ [a-z-]+/g).sort()).toEqual([
      'src/data/writing/2024-01-01-a.md:5:21 private-target',
      'src/pages/index.md:7:1 private-target',
      'src/pages/index.md:9:1 unsure-link'
    ])
  })

  test('a warm build renders only the entries that a change concerns', async () => {
    writeFiles(project.folder, {
      'src/data/writing/2024-02-01-new.md': note('[[bonjour]]'),
      'src/data/single/about.md': note('Second. ^a\n\nLost ^lost')
    })
    const again = await build(project)
    expect(again).not.toContain('Clearing content store')
    const rendered = new Set(again.match(/(?<=RENDERED )\S+/g))
    expect([...rendered].sort()).toEqual(['2024-02-01-new', 'about', 'fetched', 'globbed', 'index'])
    expect(textContent(pageOf(project, 'by-id/deep/fetched/index.html'))).toContain('Second.')
    expect(again).toContain('2024-01-01-a.md:5:21 private-target')
  })

  test('the dev server knows the same, and follows a note that gets or loses its page', async () => {
    const dev = await startDev(project)
    onTestFinished(() => dev.stop())
    const hrefs = async (path) => hrefsOf(parse(await (await dev.get(path)).text(), false))
    expect(await hrefs('/')).toMatchObject(urls)
    expect(await dev.text('/blog/a/')).not.toContain('Canary')

    const file = 'src/data/writing/2024-01-03-c.md'
    writeFiles(project.folder, {[file]: note('Out now')})
    for (const path of ['/', '/blog/a/']) await dev.soon(() => dev.text(path)).toContain('Out now')
    writeFiles(project.folder, {'src/data/titled/found.md': note('Found', 'name: renamed\n')})
    await dev.soon(() => hrefs('/')).toMatchObject({found: '/by-title/renamed/'})
    writeFiles(project.folder, {[file]: note('Out now', 'live: false\n')})
    for (const path of ['/', '/blog/a/'])
      await dev.soon(() => dev.text(path)).not.toContain('Out now')
    expect(dev.output()).not.toContain('Clearing content store')
  })
})

test('collections outside `src` need no option', async () => {
  const project = siteIn(example, 'outside', {
    'astro.config.mjs': configOf('', '{strict: true}'),
    'src/content.config.js': collectionsOf({posts: 'content/posts'}),
    'src/pages/[id].astro': routeOf(
      "return (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: post}))",
      'const {Content} = await render(Astro.props)'
    ),
    'src/pages/about.md': note('[[b]] [[near.pdf]]'),
    'src/near.pdf': 'near',
    'content/posts/a.md': note('![[b#^x]] [[about]] [[far.pdf]]'),
    'content/posts/b.md': note('Bee ![[b.png]] ^x'),
    'content/posts/b.png': png(10),
    'content/far.pdf': 'far'
  })
  for (const _ of ['cold', 'warm']) {
    await build(project)
    expect(siteFaults(join(project.folder, 'dist'))).toEqual([])
    expect(hrefsOf(pageOf(project, 'a/index.html'))).toEqual({
      about: '/about/',
      'far.pdf': '/content/far.pdf'
    })
    expect(hrefsOf(pageOf(project, 'about/index.html'))).toEqual({
      b: '/b/',
      'near.pdf': '/near.pdf'
    })
  }
})

const publishedRoute = (...names) =>
  routeOf(
    `return [${names.map((name) => `...await getCollection('${name}')`)}].filter(({data}) => !data.draft).map((post) => ({params: {id: post.id}, props: post}))`,
    'const {Content} = await render(Astro.props)'
  )

test('a canvas is published without what is private, and an idle `exclude` is warned of', async () => {
  const project = siteIn(example, 'canvas', {
    'astro.config.mjs': configOf('', "{root: 'vault', exclude: ['jornal'], strict: true}"),
    'src/content.config.js': collectionsOf({vault: 'vault'}),
    'src/pages/[id].astro': publishedRoute('vault'),
    ...Object.fromEntries(
      Object.entries(canvasNotes).map(([path, text]) => [`vault/${path}`, text])
    )
  })
  const log = await build(project)
  expect(canvasesIn(readFolder(join(project.folder, 'dist')))).toEqual([publishedBoard])
  expect(log).toContain('The exclude pattern "jornal" matches no file')
})

test("with collections in `src` and beside it, the project's own files are no part of the vault", async () => {
  const project = siteIn(example, 'two-places', {
    'astro.config.mjs': configOf(''),
    'src/content.config.js': collectionsOf({blog: 'src/content/blog', vault: 'vault'}),
    'src/pages/[...id].astro': publishedRoute('blog', 'vault'),
    'src/content/blog/post.md': note(
      '[[README]] [[list.csv]] [[beside.csv]] [a](package.json) [b](content.config.js) [[keys.json]] [[scan.pdf]]'
    ),
    'src/content/blog/beside.csv': 'Beside',
    'src/lib/keys.json': '"CANARY"',
    'README.md': 'CANARY',
    'office/scan.pdf': 'CANARY',
    'vault/notes/README.md': note('Vault'),
    'vault/files/list.csv': 'List'
  })
  for (const _ of ['cold', 'warm']) {
    await build(project)
    expect(hrefsOf(pageOf(project, 'post/index.html'))).toMatchObject({README: '/notes/readme/'})
    const files = Object.keys(readFolder(join(project.folder, 'dist')))
    expect(files.filter((path) => !/^_astro\/|\.html$/.test(path))).toEqual([
      'content/blog/beside.csv',
      'vault/files/list.csv'
    ])
  }
})

test('a problem is reported though no link needs the routes', async () => {
  const project = siteIn(example, 'unlinked', {
    'astro.config.mjs': configOf(''),
    'src/content.config.js': collectionsOf({posts: 'src/posts'}),
    'src/pages/index.astro': '<p>Home</p>',
    'src/posts/a.md': note('[[nowhere]]')
  })
  expect(await build(project)).toContain('src/posts/a.md:5:1 missing-note')
})

test('a route that throws when it is asked for its notes is named, and its guess is checked', async () => {
  const project = siteIn(example, 'needs-middleware', {
    'astro.config.mjs': configOf(''),
    'src/content.config.js': collectionsOf({blog: 'src/content/blog', docs: 'src/content/docs'}),
    'src/middleware.js':
      "export const onRequest = ({locals}, next) => ((locals.site = {collection: 'blog'}), next())",
    'src/pages/blog/[n].astro': routeOf(
      "return [{params: {n: 'a'}}, {params: {n: 'b'}}]",
      'const {Content} = await render(await getEntry(Astro.locals.site.collection, Astro.params.n))'
    ),
    'src/pages/[n].astro': routeOf(
      "return [{params: {n: '1'}}]",
      'const {Content} = await render(await getEntry(Astro.locals.site.collection && "docs", "c"))'
    ),
    'src/content/blog/a.md': note('[[b]] [[c]]'),
    'src/content/blog/b.md': note('B'),
    'src/content/docs/c.md': note('C')
  })
  const log = await build(project)
  expect(hrefsOf(pageOf(project, 'blog/a/index.html')).b).toBe('/blog/b/')
  expect(log).toMatch(
    /pages\/\[n\]\.astro" could not be asked whether it holds ".*c\.md": .*collection/
  )
})

test('pages on demand cannot be known, and the build says so', async () => {
  const project = siteIn(example, 'on-demand', {
    'astro.config.mjs': configOf(
      "output: 'server', adapter: node({mode: 'standalone'}),",
      '{strict: true}'
    ),
    'src/content.config.js': collectionsOf({blog: 'src/content/blog'}),
    'src/pages/posts/[...id].astro': routeOf(
      '',
      "const {Content} = await render(await getEntry('blog', Astro.params.id))"
    ),
    'src/content/blog/a.md': note('[[b]] [[f.pdf]]'),
    'src/content/blog/b.md': note('B'),
    'src/content/blog/f.pdf': 'paper',
    'src/content/blog/s.md': note('Secret', 'private: true\n')
  })
  const log = await build(project)
  expect(log).toMatch(
    /\[\.\.\.id\]\.astro" is rendered on demand.* at \/posts\/b\/.*`blocklink\(\{url:/
  )
  expect(log).toContain('"content/blog/s.md" is private, but its route is rendered on demand')
  expect(existsSync(join(project.folder, 'dist/client/content/blog/f.pdf'))).toBe(true)
})

describe.each([
  ['a root language', "root: {label: 'E', lang: 'en'}, fr: {label: 'F'}}", '', ''],
  [
    'a folder for each',
    "en: {label: 'E'}, fr: {label: 'F'}}, defaultLocale: 'en'",
    'en/',
    'markdown: {processor: unified()},'
  ]
])('Starlight with %s', (name, locales, en, settings) => {
  let project
  let log
  const docs = 'src/content/docs'
  const links = '[[install]] [[guides/install]] [[only]]'

  beforeAll(async () => {
    project = siteIn(example, name.replaceAll(' ', '-'), {
      'astro.config.mjs': configOf(
        settings,
        '{listEmbeddedHeadings: false}',
        `starlight({title: 'T', pagefind: false, locales: {${locales}})`
      ),
      'src/content.config.js': starlightContent,
      [`${docs}/${en}api/start.md`]: note(
        `${links} [[tabs#^tab|in a tab]] [[tabs#^folded|folded]]`
      ),
      [`${docs}/${en}guides/install.md`]: note('## Steps -- one\n\nHello {name} <br>'),
      [`${docs}/${en}guides/only.md`]: note('![[tabs]]\n\n[[install#Steps -- one]]'),
      [`${docs}/${en}tabs.mdx`]: note(`import {Tabs, TabItem} from '@astrojs/starlight/components'

## Own

![[install]]

{/* Canary */}

<Tabs>
  <TabItem label="One">First</TabItem>
  <TabItem label="Two">
    Second ^tab

    <details>
      <summary>More</summary>

      Third ^folded
    </details>
  </TabItem>
</Tabs>`),
      [`${docs}/fr/api/start.md`]: note(links),
      [`${docs}/fr/guides/install.md`]: note('Étapes')
    })
    log = await build(project, '--timings')
  })

  test("a name resolves in the page's language, and then in the default one", () => {
    const only = `/${en}guides/only/`
    for (const folder of [en, 'fr/']) {
      const install = `/${folder}guides/install/`
      expect(hrefsOf(pageOf(project, `${folder}api/start/index.html`))).toMatchObject({
        install,
        'guides/install': install,
        only
      })
    }
    expect(log).not.toContain('[astro-blocklink]')
  })

  test('Markdown and MDX embed each other', () => {
    expect(textContent(pageOf(project, `${en}tabs/index.html`))).toContain('Hello {name}')
    const text = textContent(pageOf(project, `${en}guides/only/index.html`))
    expect(text).toMatch(/First\s*Two\s*Second\s*More\s*Third/)
    expect(text).not.toMatch(/import|Canary|\^/)
  })

  test('embedded headings can stay out of the contents list', () => {
    const page = parse(read(project.folder, `dist/${en}tabs/index.html`), false)
    expect(selectAll('starlight-toc a', page).map((link) => textContent(link).trim())).toEqual([
      'Overview',
      'Own'
    ])
    expect(selectAll('[role=heading]', page)).toHaveLength(1)
  })

  test('a link opens the tab and the details that hold its block', () =>
    expectHiddenBlocksToShow(join(project.folder, 'dist'), `${en}api/start/`, {
      'in a tab': 'Second',
      folded: 'Third'
    }))
})

describe('a site with no marker or wikilink is the same, but for the stylesheet', () => {
  const text = `## A -- "b" & c

## Same

## Same

[route](../two/) [own](#same-1) [layout](#top-nav) [far](../two/#nowhere) [public](/logo.svg)
[dead](./nowhere) [ref][r] x^2 \`[[code]]\` ![Photo](./photo.png) ![Logo](/logo.svg) ![Asset](../../assets/a.png)

| a | b |
| - | - |
| 1[^n] | <img src="/logo.svg" /> |

:::tip
Aside
:::

\`\`\`js title="a.js"
let a ^b
\`\`\`

[r]: https://example.com
[^n]: Note`
  const filesIn = (folder) => ({
    [`${folder}/one.md`]: note(text),
    [`${folder}/two.mdx`]: note(`export const a = [[1]]\n\n{a}\n\n${text}`),
    [`${folder}/draft.md`]: note('Draft', 'draft: true\n'),
    [`${folder}/photo.png`]: png(40),
    'src/assets/a.png': png(20),
    'src/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    'public/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>'
  })
  const blog = {
    ...filesIn('src/content/blog'),
    'src/content.config.js': collectionsOf({blog: 'src/content/blog'}),
    'src/pages/blog/[...id].astro': routeOf(
      "return (await getCollection('blog', ({data}) => !data.draft)).map((post) => ({params: {id: post.id}, props: post}))",
      'const {Content, headings} = await render(Astro.props)',
      '{JSON.stringify(headings)}<Content />'
    ),
    'src/pages/about.md': note('[Post](../blog/one/) [sibling](./contact) [file](../logo.svg)'),
    'src/pages/about/contact.md': note('Contact'),
    'src/content/blog/contact.md': note('Another')
  }

  test.each([
    ['a blog', blog, '', 'mdx()'],
    ['a blog on unified', blog, 'markdown: {processor: unified()},', 'mdx()'],
    [
      'Starlight',
      {...filesIn('src/content/docs'), 'src/content.config.js': starlightContent},
      '',
      "starlight({title: 'T', pagefind: false})"
    ]
  ])('%s', async (name, files, settings, integrations) => {
    const project = siteIn(example, `harm-${name.replaceAll(' ', '-')}`, {
      ...files,
      'astro.config.mjs': configOf(settings, '{stylesheet: false, strict: true}', integrations)
    })
    const filesWhen = async (env) => {
      await build(project, '', env)
      return readFolder(join(project.folder, 'dist'))
    }
    expectSameSite(await filesWhen({OFF: '1'}), await filesWhen(), (content) => content)
  })
})

describe.each([
  ['Sätteri', ''],
  ['unified', 'markdown: {processor: unified()},']
])('`obsidian: true` with %s', (name, settings) => {
  test("renders Obsidian's Markdown, and no comment reaches a feed", async () => {
    const notes = Object.entries(obsidianNotes).map(([path, text]) => [
      `src/content/notes/${path}`,
      text
    ])
    const project = siteIn(example, `obsidian-${name === 'unified' ? name : 'satteri'}`, {
      ...Object.fromEntries(notes),
      'astro.config.mjs': configOf(settings, '{obsidian: true, strict: true}'),
      'src/content.config.js': collectionsOf({notes: 'src/content/notes'}),
      'src/pages/[id].astro': routeOf(
        "return (await getCollection('notes')).map((entry) => ({params: {id: entry.id}, props: {entry}}))",
        'const {Content} = await render(Astro.props.entry)'
      ),
      'src/pages/feed.astro': routeOf(
        '',
        "const all = await getCollection('notes')",
        '{all.map(({body, data}) => body + JSON.stringify(data))}'
      )
    })
    // The second build takes its entries from the cache.
    for (const _ of [1, 2]) {
      await build(project)
      const files = readFolder(join(project.folder, 'dist'))
      expect(files['feed/index.html']).toContain('Brew')
      expectObsidianSite(files, 'tea/index.html')
    }
  })
})

test('without that option, a published comment gets one notice, which `strict` does not count', async () => {
  const project = siteIn(example, 'notice', {
    'astro.config.mjs': configOf('', '{strict: true}'),
    'src/pages/index.md': '%%a%%'
  })
  expectCommentNotice(await build(project))
})

test('a page gets its backlinks by its URL or its entry, in the dev server too', async () => {
  const project = siteIn(example, 'backlinks', {
    'astro.config.mjs': configOf("base: '/site',"),
    'src/content.config.js': collectionsOf({notes: 'src/notes'}),
    'src/pages/[id].astro': routeOf(
      "return (await getCollection('notes')).map((entry) => ({params: {id: entry.id}, props: {entry}}))",
      `const {Content} = await render(Astro.props.entry)
const {getBacklinks} = await import('astro-blocklink/backlinks')
const [byUrl, byEntry] = [Astro.url, Astro.props.entry].map(getBacklinks)`,
      "<Content /><p>{byUrl.map(({title, url}) => title + '@' + url).join()};{byEntry.length}</p>"
    ),
    'src/notes/thé.md': 'Tea ^t',
    'src/notes/a.md': '---\ntitle: Milk\n---\n![[thé#^t]]',
    'src/notes/b.md': '---\ndraft: true\n---\n[[thé]]'
  })
  await build(project)
  expect(readFolder(join(project.folder, 'dist'))['thé/index.html']).toContain(
    '<p>Milk@/site/a/;1</p>'
  )

  const dev = await startDev(project)
  onTestFinished(() => dev.stop())
  await dev.soon(() => dev.text('/site/thé/')).toContain('Milk@/site/a/;1')
  writeFiles(project.folder, {'src/notes/b.md': '[[thé]]'})
  await dev.soon(() => dev.text('/site/thé/')).toContain('Milk@/site/a/,b@/site/b/;2')
})
