import {existsSync, readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {toString as textContent} from 'hast-util-to-string'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {launch, openPage, serve} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {blocksOf, linksOf} from '../support/html.js'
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
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {png} from './support/images.js'
import {installExample, newNode} from './support/project.js'

const examples = {}

beforeAll(async () => {
  examples.astro = await installExample('astro', await newNode())
  examples.starlight = await installAstro()
})

const sized =
  '![Inside|40](files/photo.png) ![Outside|30](../../assets/shared.png) ![Far|20](https://example.com/a.png)'

const siteOf = (name, files) => siteIn(examples.starlight, name, files)

describe.each(['astro', 'starlight'])('the %s example', (name) => {
  let log
  const dist = () => join(examples[name].folder, 'dist')
  beforeAll(async () => {
    log = await examples[name].run('npm run build')
  })

  test('has no dead link, no marker, no draft and no diagnostic', () => {
    expect(siteFaults(dist())).toEqual([])
    expect(filesWith(dist(), 'rest for half an hour')).toContain('index.html')
    expect(filesWith(dist(), 'surprise cake')).toEqual([])
    expect(log).not.toContain('[astro-blocklink]')
    expect(select('img', pageOf(examples[name], 'index.html')).properties).toMatchObject({
      src: expect.stringMatching(/^\/_astro\/flatbread\./),
      width: 240
    })
  })

  test('has block links that land on their blocks', () => expectBlockLinksToLand(dist()))

  test('runs the config that the guide shows', () => {
    expect(read(root, 'docs/astro.md')).toContain(read(root, 'examples', name, 'astro.config.mjs'))
  })
})

test('in dev, an open page follows a vault outside the project, and shows its images', async () => {
  const {vault} = examples.astro
  const dev = await startDev(examples.astro)
  const browser = await launch()
  try {
    const page = await openPage(browser)
    await page.goto(dev.url)
    await page.locator('img').scrollIntoViewIfNeeded()
    await dev.soon(() => page.locator('img').evaluate((img) => img.naturalWidth)).toBeGreaterThan(0)
    const embed = page.locator('div.blocklink-embed').first()
    expect(await embed.evaluate((node) => getComputedStyle(node).borderLeftWidth)).toBe('3px')

    expect((await dev.get(`/@fs${vault}/Birthday menu.md`)).status).toBe(403)

    writeFiles(vault, {'Pantry.md': read(vault, 'Pantry.md').replace('Oldest', 'Ripest')})
    await dev.soon(() => page.textContent('body')).toContain('Ripest to the front')
  } finally {
    await browser.close()
    await dev.stop()
  }
})

const processors = {
  Sätteri: ['', ''],
  unified: ["import {unified} from '@astrojs/markdown-remark'", 'markdown: {processor: unified()},']
}

const source = `## Method ^method

:::note
Inside an aside.
:::

^aside

\`\`\`js
const highlighted = 1
\`\`\`
^code

It's "smart" -- text. ^a--b

![[photo.png|40]] ![[photo.png|50%|center]] ![Beside](./side%20view.png) ![Shared](../../../assets/shared.png) ^pictures

![[paper.pdf]] ![[tone.mp3]] [[linked.png]] ![[linked.png#outline]] ^files

## Before -- after

## The \`--force\` flag

## At 10:30 in a:b

[[#At 10:30 in a:b|own colon]] [[#Before -- after|own dashes]]`

const page = `![[Source#Method]]

## Method

[[Source#^a--b|block]] [[it's|quote]] [[Source#Before -- after|dashes]]
[[Source#The --force flag|flag]] [[Source#At 10:30 in a:b|colon]] [[Moved|slug]] [[Deep Dir|folder]]
[[index|home]] [relative](<Deep Dir/Source.md#method>) [[Permalinked|permalink]]

[[Draft]] ![[_partial]] ![[Nowhere]]

![[Component#^badge]]`

const changing = (name) => note(`${name}: ![[Edited#^a]] ![[Hidden#^a]] ![[Added#^a]]`)
const before = {
  'Edited.md': note('First wording. ^a'),
  'Hidden.md': note('Soon secret ![[secret.pdf]] ^a'),
  'secret.pdf': 'secret paper'
}
/** Each is made alone, so that no other hides it. */
const changes = [
  ['an embedded note is edited', {'Edited.md': note('Second wording. ^a')}, /Second wording/],
  [
    'an embedded note is made a draft',
    {'Hidden.md': note('Soon secret ![[secret.pdf]] ^a', 'draft: true\n')},
    /wording\. Hidden /
  ],
  ['a missing note is added', {'Added.md': note('Here at last. ^a')}, /Here at last/]
]

describe.each(Object.keys(processors))('one line in Starlight, with %s', (engine) => {
  const [imports, markdown] = processors[engine]
  let project
  let docs
  let dist
  let log

  beforeAll(async () => {
    project = siteOf(`starlight-${engine.slice(-3)}`, {
      'astro.config.mjs': `import starlight from '@astrojs/starlight'
        import blocklink from 'astro-blocklink'
        ${imports}
        export default {
          base: '/docs', ${markdown}
          integrations: [starlight({title: 'Traps', pagefind: false}), blocklink()]
        }`,
      'src/content.config.js': `import {docsLoader} from '@astrojs/starlight/loaders'
        import {docsSchema} from '@astrojs/starlight/schema'
        import {defineCollection} from 'astro:content'
        export const collections = {docs: defineCollection({loader: docsLoader(), schema: docsSchema()})}`,
      'src/assets/shared.png': png(60)
    })
    docs = join(project.folder, 'src/content/docs')
    dist = join(project.folder, 'dist')
    writeFiles(docs, {
      'index.md': note('Home.'),
      'md.md': note(page),
      'mdx.mdx': note(page),
      'Deep Dir/index.md': note('Folder.'),
      'Deep Dir/Source.md': note(source),
      'Deep Dir/side view.png': png(20),
      'Component.mdx': note(
        "import {Badge} from '@astrojs/starlight/components'\n\nIt is <Badge text='new' /> here. ^badge"
      ),
      "it's.md": note('Quote.'),
      'Moved.md': note('Moved.', 'slug: Else/Where\n'),
      'Permalinked.md': note('Astro ignores it.', 'permalink: /ignored\n'),
      'Draft.md': note('Canary ![[canary.png]] ![[canary.pdf]] [[Unsaid]]', 'draft: true\n'),
      '_partial.md': note('Canary ![[canary.pdf]]'),
      'files/photo.png': png(80),
      'files/linked.png': png(10),
      'files/canary.png': png(30),
      'files/canary.pdf': 'Canary',
      'files/unused.pdf': 'Canary',
      'files/paper.pdf': 'the paper',
      'files/tone.mp3': 'the tone',
      'sized.md': note(sized),
      'sizedx.mdx': note(sized),
      'warm.md': changing('md'),
      'warmx.mdx': changing('mdx'),
      ...before
    })
    log = await build(project)
  })

  describe.each(['md', 'mdx'])('a page in .%s', (name) => {
    const main = () => pageOf(project, `${name}/index.html`)

    test('links to the routes and slugs that Starlight makes, despite smart punctuation', () => {
      expect(hrefsOf(main())).toMatchObject({
        block: '/docs/deep-dir/source/#^a--b',
        quote: '/docs/its/',
        dashes: '/docs/deep-dir/source/#before--after',
        flag: '/docs/deep-dir/source/#the---force-flag',
        colon: '/docs/deep-dir/source/#at-1030-in-ab',
        slug: '/docs/Else/Where/',
        folder: '/docs/deep-dir/',
        home: '/docs/',
        relative: '/docs/deep-dir/source/#method',
        permalink: '/docs/permalinked/'
      })
    })

    test('embeds asides, highlighted code and smart punctuation', () => {
      const embed = select('div.blocklink-embed', main())
      expect(textContent(select('.starlight-aside', embed))).toContain('Inside an aside.')
      expect(textContent(select('.expressive-code', embed))).toContain('const highlighted')
      expect(textContent(embed)).toContain('It’s “smart”')
    })

    test('keeps the slugs of its own headings', () => {
      expect(selectAll('h2', main()).map(({properties}) => properties.id)).toEqual([
        'embed-1--method',
        'method'
      ])
    })

    test("has embedded images from Astro's pipeline, wherever they lie", () => {
      const images = selectAll('img', main()).map(({properties}) => properties)
      const optimized = (stem) => expect.stringMatching(`^/docs/_astro/${stem}\\..*\\.webp$`)
      expect(images).toMatchObject([
        {src: optimized('photo'), width: 40, height: 20},
        {src: optimized('photo'), className: ['blocklink-center'], style: 'width:50%;height:auto'},
        {src: optimized('side.*view'), alt: 'Beside'},
        {src: optimized('shared'), width: 60},
        {src: '/docs/files/linked.png#outline'}
      ])
    })

    test('sizes Markdown images, wherever they lie', () => {
      const page = pageOf(project, `${name === 'md' ? 'sized' : 'sizedx'}/index.html`)
      expect(selectAll('img', page).map(({properties}) => properties)).toMatchObject([
        {alt: 'Inside', width: 40, height: 20},
        {alt: 'Outside', width: 30, height: 15},
        {alt: 'Far', width: 20}
      ])
    })

    test('takes what Starlight does not publish for private', () => {
      expect(missingIn(main())).toEqual(['Draft', '_partial', 'Nowhere'])
    })

    test("has its problems in Astro's log, once, with the lines of the file", () => {
      const lines = log.split('\n').filter((line) => line.includes(`docs/${name}.${name}:`))
      expect(
        lines.map((line) => line.replace(/.*\[astro-blocklink\] src\/content\/docs\//, ''))
      ).toEqual([
        `${name}.${name}:13:1 private-target "Draft" is private`,
        `${name}.${name}:13:11 private-target "_partial" is private`,
        `${name}.${name}:13:25 missing-note There is no note "Nowhere"`,
        ...(name === 'md'
          ? [expect.stringContaining('15:1 bad-embed "Component" is shown without <Badge />')]
          : [])
      ])
    })
  })

  test('an MDX page shows the components of an embedded MDX note', () => {
    expect(textContent(select('.sl-badge', pageOf(project, 'mdx/index.html')))).toContain('new')
  })

  test('ids outlast Expressive Code and asides, and a heading keeps its slug', () => {
    const main = pageOf(project, 'deep-dir/source/index.html')
    expect(blocksOf(main)).toMatchObject({
      method: ['h2', 'Method'],
      aside: ['aside', 'NoteInsideanaside.'],
      code: ['div', expect.stringContaining('consthighlighted')]
    })
    expect(select('h2', main).properties.id).toBe('method')
  })

  test('an image with a fragment stays in its sentence', async () => {
    const site = await serve(dist, '/docs/')
    const browser = await launch()
    try {
      const tab = await openPage(browser)
      await tab.goto(`${site.url}md/`)
      const icon = tab.locator('img[src$="#outline"]')
      expect(await icon.evaluate((node) => getComputedStyle(node).display)).toBe('inline')
    } finally {
      await browser.close()
      site.close()
    }
  })

  test('no link is dead, and only the attachments of published notes are there', () => {
    expect(siteFaults(dist, '/docs/').filter((fault) => !fault.includes('favicon'))).toEqual([])
    expect(readdirSync(join(dist, 'files'))).toEqual(['linked.png', 'paper.pdf', 'tone.mp3'])
    expect(filesWith(dist, 'Canary')).toEqual([])
    expect(readdirSync(join(dist, '_astro')).join()).not.toContain('canary')
    expect(log).not.toContain('Unsaid')
  })

  test('a build with no change keeps the cache, the attachments and the diagnostics', async () => {
    const again = await build(project)
    expect(again).not.toContain('Clearing content store')
    expect(again).toContain('md.md:13:25 missing-note')
    expect(read(dist, 'files/paper.pdf')).toBe('the paper')
    expect(read(dist, 'secret.pdf')).toBe('secret paper')
  })

  // The cache is the same under both processors.
  if (engine === 'Sätteri') {
    test.each(changes)('a warm build is right after %s', async (_, files, expected) => {
      writeFiles(docs, files)
      await build(project)
      for (const name of ['warm', 'warmx'])
        expect(textContent(pageOf(project, `${name}/index.html`))).toMatch(expected)
      if ('Hidden.md' in files) expect(filesWith(dist, 'secret paper')).toEqual([])
    })
  }

  describe('the dev server', () => {
    let dev
    beforeAll(async () => {
      writeFiles(docs, before)
      rmSync(join(docs, 'Added.md'), {force: true})
      dev = await startDev(project, '/docs')
    })
    afterAll(() => dev?.stop())

    test('serves the attachments of published notes, in ranges too, and no others', async () => {
      const paper = await dev.get('/files/paper.pdf')
      expect(paper.headers.get('content-type')).toBe('application/pdf')
      expect(await paper.text()).toBe('the paper')
      expect(await (await dev.get('/files/tone.mp3', {range: 'bytes=4-'})).text()).toBe('tone')
      for (const path of ['/files/canary.pdf', '/files/unused.pdf', '/Draft.md'])
        expect((await dev.get(path)).status, path).toBe(404)
      expect(dev.output()).toContain('md.md:13:25 missing-note')
    })

    test.each(changes)('is right after %s', async (_, files, expected) => {
      for (const path of ['/warm/', '/warmx/']) expect(await dev.text(path)).not.toMatch(expected)
      const secret = 'Hidden.md' in files && (() => dev.get('/secret.pdf'))
      if (secret) expect((await secret()).status).toBe(200)
      writeFiles(docs, files)
      for (const path of ['/warm/', '/warmx/'])
        await dev.soon(() => dev.text(path)).toMatch(expected)
      if (secret) expect((await secret()).status).toBe(404)
    })

    test('is right after an embedded note is deleted', async () => {
      rmSync(join(docs, 'Added.md'))
      for (const path of ['/warm/', '/warmx/'])
        await dev.soon(() => dev.text(path)).toMatch(/Hidden Added/)
    })
  })
})

describe('one line in plain Astro', () => {
  const route = (filter) => `---
import {getCollection, render} from 'astro:content'
export async function getStaticPaths() {
  const posts = await getCollection('blog', ({data}) => ${filter})
  return posts.map((post) => ({params: {id: post.id}, props: {post}}))
}
const {Content} = await render(Astro.props.post)
---
<html><head><meta charset="utf-8" /></head><body><Content /></body></html>`
  const links = '[[First Post|post]] [[About Us|page]] [[guide|folder]] [[pages/index|home]]'
  const body = note(`${links} [[Ann]] [[Bob]]\n\n![[First Post#^code]]\n\n![[First Post#^a]]`)
  const post = (words, head) =>
    note(`\`\`\`js\nlet shiki\n\`\`\`\n^code\n\n${words} ![[a.png|40]] [[a.pdf]] ^a`, head)
  let project

  function configure(config, options = '') {
    writeFiles(project.folder, {
      'astro.config.mjs': `import mdx from '@astrojs/mdx'
        import blocklink from 'astro-blocklink'
        ${processors.unified[0]}
        export default {${config} integrations: [mdx(), blocklink(${options})]}`
    })
  }

  beforeAll(() => {
    project = siteOf('plain', {
      'src/content.config.js': `import {defineCollection} from 'astro:content'
        import {glob} from 'astro/loaders'
        const of = (name) => defineCollection({loader: glob({base: 'src/content/' + name, pattern: '**/*.md'})})
        export const collections = {blog: of('blog'), authors: of('authors')}`,
      'src/pages/posts/[...id].astro': route('!data.draft && !data.hidden'),
      'src/pages/tags/[tag].astro':
        "---\nexport const getStaticPaths = () => [{params: {tag: 'a'}}]\n---\n<p>Tag</p>",
      'src/pages/ann.astro': `---
import {getEntry, render} from 'astro:content'
const {Content} = await render(await getEntry('authors', 'ann'))
---
<html><body><Content /></body></html>`,
      'src/pages/index.md': body,
      'src/pages/About Us.mdx': body,
      'src/pages/guide/index.md': note('Guide.'),
      'src/content/blog/First Post.md': post('First wording.'),
      'src/content/authors/Ann.md': note('![[First Post#^a]]'),
      'src/content/authors/Bob.md': note('Canary'),
      'src/assets/a.png': png(80),
      'src/assets/a.pdf': 'paper'
    })
  })

  test.each([
    ['', '/', ['/posts/first-post/', '/About Us/', '/guide/', '/', '/ann/']],
    [
      `base: '/x/', trailingSlash: 'never', ${processors.unified[1]}`,
      '/x/',
      ['/x/posts/first-post', '/x/About Us', '/x/guide', '/x', '/x/ann']
    ],
    [
      "base: '/x', build: {format: 'file'},",
      '/x/',
      ['/x/posts/first-post.html', '/x/About Us.html', '/x/guide.html', '/x/', '/x/ann.html']
    ],
    [
      "build: {format: 'preserve'},",
      '/',
      ['/posts/first-post.html', '/About Us.html', '/guide/', '/', '/ann.html']
    ]
  ])('links lead to pages and collections with {%s}', async (config, base, urls) => {
    configure(config)
    const log = await build(project)
    const home = pageOf(project, 'index.html')
    expect(linksOf(home).map(([, href]) => href)).toEqual([...urls, `${base}assets/a.pdf`])
    expect(siteFaults(join(project.folder, 'dist'), base)).toEqual([])
    expect(select('img', home).properties).toMatchObject({width: 40, height: 20})
    expect(read(project.folder, 'dist/index.html')).toContain('--blocklink-highlight')
    expect(missingIn(home)).toEqual(['Bob'])
    expect(log).toContain('No route is known to render "content/authors/Bob.md"')
  })

  test('`url` gives a note its page, and other options reach cached pages', async () => {
    const url = "url: (path) => (path.includes('authors/') ? '/ann/' : undefined)"
    configure('', `{${url}}`)
    await build(project)
    expect(hrefsOf(pageOf(project, 'index.html')).Bob).toBe('/ann/')
    expect(blocksOf(pageOf(project, 'posts/first-post/index.html')).code).toEqual([
      'pre',
      'letshiki'
    ])

    configure('', `{${url}, idPrefix: 'b-', stylesheet: false}`)
    await build(project)
    expect(select('#b-code', pageOf(project, 'posts/first-post/index.html'))).toBeDefined()
    expect(filesWith(join(project.folder, 'dist'), '--blocklink-highlight')).toEqual([])
  })

  test('a cached entry outside the vault does not go stale', async () => {
    configure('', "{root: 'src/content/blog'}")
    for (const words of ['Second wording.', 'Third wording.']) {
      writeFiles(project.folder, {'src/content/blog/First Post.md': post(words)})
      await build(project)
      expect(textContent(pageOf(project, 'ann/index.html'))).toContain(words)
    }
  })

  test('in dev, Markdown and MDX pages follow the notes that they embed', async () => {
    configure('')
    writeFiles(project.folder, {'src/pages/unvisited.md': note('[[Nowhere]]')})
    const dev = await startDev(project)
    try {
      await dev.soon(dev.output).toContain('unvisited.md:5:1 missing-note')
      const paths = ['/', '/About%20Us/', '/ann/']
      for (const path of paths) expect(await dev.text(path)).toContain('wording.')
      writeFiles(project.folder, {'src/content/blog/First Post.md': post('Live words.')})
      for (const path of paths) await dev.soon(() => dev.text(path)).toContain('Live words.')
    } finally {
      await dev.stop()
    }
  })

  test('`strict` fails the build, and a private note that has a page is a problem', async () => {
    configure('', '{strict: true}')
    writeFiles(project.folder, {'src/content/blog/Open.md': note('Oops.', 'private: true\n')})
    await expect(build(project)).rejects.toThrow(/Open\.md:1:1 private-page.*`strict` is on/s)
  })

  test('the build fails if `url` gives an embedded note a page that the route filters out', async () => {
    configure('', "{url: (path) => (path.includes('First') ? '/posts/first-post/' : undefined)}")
    writeFiles(project.folder, {'src/content/blog/First Post.md': post('Canary', 'hidden: true\n')})
    await expect(build(project)).rejects.toThrow(
      /missing-page.*`isPrivate`.*does not publish: "content\/blog\/First Post.md"/s
    )

    configure('')
    await build(project)
    expect(filesWith(join(project.folder, 'dist'), 'Canary')).toEqual([])
    expect(existsSync(join(project.folder, 'dist/assets/a.pdf'))).toBe(false)
  })
})
