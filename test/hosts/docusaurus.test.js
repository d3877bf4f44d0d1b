import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {launch, openPage, serve} from '../support/browser.js'
import {canvasesIn, canvasNotes, publishedBoard} from '../support/canvas.js'
import {readFolder} from '../support/folder.js'
import {parse} from '../support/html.js'
import {fileFor, siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, expectHiddenBlocksToShow, filesWith} from './support/example.js'
import {expectSameSite} from './support/harm.js'
import {png} from './support/images.js'
import {expectCommentNotice, expectObsidianSite, obsidianNotes} from './support/obsidian.js'
import {freePort, installExample} from './support/project.js'

let project
let out

beforeAll(async () => {
  project = await installExample('docusaurus')
  out = join(project.folder, 'build')
})

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    const file = join(project.folder, path)
    mkdirSync(dirname(file), {recursive: true})
    if (text === undefined) rmSync(file)
    else writeFileSync(file, text)
  }
}

/** Start a site of its own in the project, with nothing cached. */
function startSite(files, config) {
  for (const path of 'blog docs src static i18n versioned_docs versioned_sidebars versions.json .docusaurus node_modules/.cache'.split(
    ' '
  ))
    rmSync(join(project.folder, path), {recursive: true, force: true})
  write({
    ...files,
    'docusaurus.config.js': `export default {
      title: 'Site', url: 'https://example.com', baseUrl: '/',
      onBrokenLinks: 'throw', onBrokenAnchors: 'throw',
      future: {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}},
      presets: [['classic', {docs: {routeBasePath: '/'}}]],
      plugins: ['docusaurus-plugin-blocklink'],
      ${config}
    }`
  })
}

const pageAt = (route) => parse(readFileSync(fileFor(out, route), 'utf8'), false)
const texts = (selector, tree) =>
  selectAll(selector, tree).map((node) => textOf(node).replaceAll('\u200B', '').trim())
const hrefs = (tree) =>
  Object.fromEntries(
    selectAll('.markdown a', tree).map((link) => [textOf(link), link.properties.href])
  )
const descriptionOf = (tree) => select('meta[name=description]', tree)?.properties.content
const warningsOf = (log) =>
  [...log.matchAll(/\[WARNING\] \[blocklink\] (\S+ \S+)/g)].map(([, one]) => one).sort()

describe('the example', () => {
  let log
  beforeAll(async () => {
    log = await project.run('npm run build')
  })

  test('runs the snippet of the guide and of the readme', () => {
    const config = readFileSync(join(project.folder, 'docusaurus.config.js'), 'utf8')
    for (const path of ['docs/docusaurus.md', 'packages/docusaurus-plugin-blocklink/readme.md']) {
      expect(/```js\n(.*?)```/s.exec(readFileSync(join(root, path), 'utf8'))[1], path).toBe(config)
    }
  })

  test('has no warning, dead link, marker or draft', () => {
    expect(log).not.toContain('[WARNING]')
    expect(siteFaults(out)).toEqual([])
    expect(filesWith(out, 'rest for half an hour')).toEqual(
      expect.arrayContaining(['index.html', 'blog/index.html', 'blog/rss.xml'])
    )
    expect(filesWith(out, 'surprise cake')).toEqual([])
  })

  test('block links land on their blocks', () => expectBlockLinksToLand(out))

  test('the highlight follows the router, and leaves its history alone', async () => {
    const site = await serve(out)
    const browser = await launch()
    try {
      const page = await openPage(browser)
      const errors = []
      page.on('pageerror', (error) => errors.push(error))
      await page.goto(site.url)
      await page.waitForSelector('html[data-has-hydrated=true]')
      const entries = await page.evaluate(() => (window.entries = history.length))
      const target = () => page.evaluate(() => document.querySelector(':target')?.id)

      await page.getByRole('link', {name: 'A list item'}).click()
      await expect.poll(target, {timeout: 15_000}).toBe('^dry')
      await page.getByRole('link', {name: 'top shelf'}).click()
      await expect.poll(target, {timeout: 15_000}).toBe('^flour')
      await page.goBack()
      await expect.poll(target, {timeout: 15_000}).toBe('^dry')
      // The variable would not survive a load.
      expect(await page.evaluate(() => [window.entries, history.length])).toEqual([
        entries,
        entries + 2
      ])
      expect(errors).toEqual([])
    } finally {
      await browser.close()
      site.close()
    }
  })
})

const svg = (size) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`

describe('a site with every kind of content', () => {
  let log
  let home
  beforeAll(async () => {
    startSite(
      {
        'docs/index.md': `# Home of [[02-intro|the intro]] ^top

See [[02-intro#^p|a block]] and ![[secret#^s]] \`[[code]]\` now. ^first

[[02-intro|intro]] [[slugged]] [[by-id]] [[folder]] [[With Space]] [[unlisted]] [[a:b]] [[v1.2]]
[[post]] [[blog/post]] [[about]] [[extra]] [[../src/pages/about|by path]] [md](./01-guide/02-intro.md#^p)

[[draft]] [[_partial]] [[secret]] [[excluded]] [[nowhere]] [[draft-post]] [md draft](draft.md) [[02-intro#^gone|gone]]

[[02-intro#Custom|custom]] [[02-intro#^c|custom block]] [[02-intro#Comment|comment]] [[02-intro#Intro|title]]
[[02-intro#Key:value|directive]] [[02-intro#Twice|twice]] [[post#^title|post title]] [[post#First post|post h1]]
[[#Own|own]] [from partial](./01-guide/02-intro.md#of-partial)

![[draft]]

![[_partial]]

## Own {/* #mine */} ^own

<!-- [[in a comment]] -->

<span data-x={[[1, 2]]}>JSX</span>

[//begin]: # "Autogenerated link references for markdown compatibility"
[draft]: draft.md "Draft"
[nowhere]: nowhere.md "Nowhere"
[02-intro#^p|a block]: 01-guide/02-intro.md "Intro"
[post]: ../blog/post.md "Post"
[//end]: # "Autogenerated link references"
`,
        'docs/01-guide/02-intro.md': `import Tabs from '@theme/Tabs'
import TabItem from '@theme/TabItem'
import Partial from '../_partial.md'

# Intro

A paragraph. ^p

## Custom {#x} ^c

## Comment {/* #y */} ^d

## Key:value

## Twice ^twice

<Partial />

## Rich

:::tip Old title
Tip with [a link](../slugged.md) and ![a picture](./near.svg).
:::

<Tabs>
  <TabItem value="a">Tab one</TabItem>
  <TabItem value="b">Tab two</TabItem>
</Tabs>

### Inner {#inner}

\`\`\`mdx-code-block
<b>Unwrapped</b> %NAME%
\`\`\`
`,
        'docs/01-guide/near.svg': svg(11),
        'docs/embeds.md': '![[titled]]\n\nOwn text.\n\n![[02-intro#Rich]]',
        'docs/01-guide/deep/index.md': `[route](../intro/) <a href="../intro/">raw</a> ![Outside](../../../src/far.svg) ^urls

import Tabs from '@theme/Tabs'
import TabItem from '@theme/TabItem'

<Tabs>
  <TabItem value="a">First</TabItem>
  <TabItem value="b">
    Second ^tab

    <details>
      <summary>More</summary>

      Third ^folded
    </details>
  </TabItem>
</Tabs>`,
        'src/far.svg': svg(13),
        'docs/host.md':
          '![[deep#^urls]]\n\n![[plain#^p]]\n\n[[deep#^tab|in a tab]] [[deep#^folded|folded]]',
        'docs/titled.md': '# Another title\n\nTitled.',
        'docs/media.md':
          '![[near.svg|40]] ![[near.svg|50%|center]] ![[logo.svg]] ![[a b.mp3]] ![[film.mp4]] ![[paper.pdf#page=3]] [[data.csv]] [[data.json]] [[paper.pdf]]',
        'docs/sized.md':
          '![Near|40](./01-guide/near.svg) ![Static|30](/img/logo.svg) ![Far|20](https://example.com/a.png)',
        'docs/files/a b.mp3': 'sound',
        'docs/files/film.mp4': 'film',
        'docs/files/paper.pdf': 'paper',
        'docs/files/data.json': '{}',
        'docs/files/data.csv': 'a,b',
        'docs/files/hidden.pdf': 'CANARY',
        'static/img/logo.svg': svg(12),
        'docs/plain.md':
          '---\nmdx: {format: md}\n---\n\na < b {c} ^p\n\n![[titled]]\n\n![[near.svg|40]] [[#^p]]',
        'docs/slugged.md': '---\nslug: /else/where\n---\n\nSlugged.',
        'docs/by-id.md': '---\nid: named\n---\n\nNamed.',
        'docs/folder/index.md': 'Folder.',
        'docs/With Space.md': 'Space.',
        'docs/a:b.md': '---\nid: colon\n---\n\nColon.',
        'docs/v1.2.md': 'Dot.',
        'docs/unlisted.md': '---\nunlisted: true\n---\n\nUnlisted.',
        'docs/draft.md': '---\ndraft: true\n---\n\nCANARY ![[hidden.pdf]]',
        'docs/secret.md':
          '---\nprivate: true\nunlisted: true\ntitle: CANARY\n---\n\nCANARY ![[hidden.pdf]] ^s',
        'docs/excluded.md': 'CANARY',
        'docs/_partial.md': '## Of partial\n\nPartial with [[slugged]].',
        'blog/post.md':
          '---\ndate: 2025-01-02\nslug: hello\n---\n\n# First post ^title\n\nSee [[#^late]] and [[02-intro#^p|intro]]. ^lead\n\n<!-- truncate -->\n\nLate. ^late',
        'blog/_bit.md': 'Bit [[#^bit]] ^bit',
        'blog/2025-01-01-bits.md': "import Bit from './_bit.md'\n\n<Bit />\n\n<!-- truncate -->",
        'blog/draft-post.md': '---\ndraft: true\n---\n\nCANARY',
        'src/pages/about.md': 'About [[02-intro#^p|intro]].',
        'more/extra.md': 'Extra.\n\n![[02-intro#^p]]'
      },
      `baseUrl: '/site/', trailingSlash: true,
      markdown: {
        hooks: {onBrokenMarkdownLinks: 'throw'},
        preprocessor: ({fileContent}) => fileContent.replaceAll('%NAME%', 'preprocessed')
      },
      plugins: [
        ['docusaurus-plugin-blocklink', {exclude: ['excluded.md']}],
        ['@docusaurus/plugin-content-docs', {id: 'more', path: 'more', routeBasePath: 'more'}]
      ]`
    )
    log = await project.run('npm run build')
    home = pageAt('/')
  })

  test('links lead to the routes that Docusaurus made', () => {
    expect(siteFaults(out, '/site/')).toEqual([])
    expect(hrefs(home)).toMatchObject({
      'a block': '/site/guide/intro/#%5Ep',
      intro: '/site/guide/intro/',
      slugged: '/site/else/where/',
      'by-id': '/site/named/',
      folder: '/site/folder/',
      'With Space': '/site/With Space/',
      unlisted: '/site/unlisted/',
      'a:b': '/site/colon/',
      'v1.2': '/site/v1.2/',
      post: '/site/blog/hello/',
      'blog/post': '/site/blog/hello/',
      about: '/site/about/',
      'by path': '/site/about/',
      extra: '/site/more/extra/',
      md: '/site/guide/intro/#%5Ep'
    })
  })

  test('headings keep the ids that Docusaurus gives them', () => {
    expect(hrefs(home)).toMatchObject({
      custom: '/site/guide/intro/#x',
      'custom block': '/site/guide/intro/#%5Ec',
      comment: '/site/guide/intro/#y',
      title: '/site/guide/intro/#intro',
      directive: '/site/guide/intro/#key',
      twice: '/site/guide/intro/#twice',
      own: '#mine',
      'post title': '/site/blog/hello/#%5Etitle',
      'post h1': '/site/blog/hello/#first-post',
      'from partial': '/site/guide/intro/#of-partial'
    })
  })

  test('no marker or bracket is in a title, a description or the contents list', () => {
    expect(texts('title', home)).toEqual(['Home of the intro | Site'])
    expect(descriptionOf(home)).toBe('See a block and [[code]] now.')
    expect(texts('.table-of-contents a', home)).toEqual(['Own'])
    const intro = pageAt('/guide/intro')
    expect(texts('.table-of-contents a', intro).slice(0, 2)).toEqual(['Custom', 'Comment'])
    const post = pageAt('/blog/hello')
    expect(texts('h1', post)).toEqual(['First post'])
    expect(descriptionOf(post)).toBe('See late and intro.')
  })

  test('what Docusaurus does not publish is private, and what is private is not published', () => {
    expect(texts('.blocklink-missing', home).join()).toBe(
      'secret,draft,_partial,secret,excluded,nowhere,draft-post,md draft,draft,_partial'
    )
    expect(filesWith(out, 'CANARY')).toEqual([])
  })

  test('diagnostics are in the log, each once, and none is false', () => {
    expect(
      warningsOf(log)
        .map((line) => line.replace(/:\d+ /, ' '))
        .sort()
    ).toEqual([
      'docs/index.md:14 private-target',
      'docs/index.md:16 private-target',
      'docs/index.md:3 private-target',
      'docs/index.md:8 missing-block',
      'docs/index.md:8 missing-note',
      ...Array(6).fill('docs/index.md:8 private-target')
    ])
  })

  test('embeds keep admonitions, components, links and pictures, and take no title', () => {
    const page = pageAt('/embeds')
    expect(texts('header h1', page)).toEqual(['embeds'])
    expect(descriptionOf(page)).toBe('Own text.')
    expect(texts('.blocklink-embed .theme-admonition-tip', page)).toEqual([
      'Old titleTip with a link and .'
    ])
    expect(hrefs(page)['a link']).toBe('/site/else/where/')
    expect(select('.blocklink-embed img', page).properties.width).toBe(11)
    expect(texts('.blocklink-embed [role=tabpanel]', page)).toEqual(['Tab one', 'Tab two'])
    expect(texts('.blocklink-embed h3', page)).toEqual(['Inner'])
    expect(texts('.blocklink-embed p:has(b)', page)).toEqual(['Unwrapped preprocessed'])
    expect(texts('.blocklink-embed', pageAt('/more/extra'))).toEqual(['A paragraph.'])
  })

  test('an embed has the URLs and the format of its own page', () => {
    const page = pageAt('/host')
    expect(hrefs(page)).toMatchObject({route: '/site/guide/intro/', raw: '/site/guide/intro/'})
    expect(select('.markdown img', page).properties.width).toBe(13)
    expect(texts('.blocklink-embed', page)[1]).toBe('a < b {c}')
  })

  test('a link opens the tab and the details that hold its block', () =>
    expectHiddenBlocksToShow(out, 'host/', {'in a tab': 'Second', folded: 'Third'}, '/site/'))

  test('a partial and a page that is not MDX have links and embeds too', () => {
    expect(hrefs(pageAt('/guide/intro')).slugged).toBe('/site/else/where/')
    expect(hrefs(pageAt('/blog/2025/01/01/bits')).bit).toBe('#%5Ebit')
    const plain = pageAt('/plain')
    expect(texts('[id="^p"]', plain)).toEqual(['a < b {c}'])
    expect(texts('.blocklink-embed p', plain)).toEqual(['Titled.'])
    expect(select('.markdown img', plain).properties.width).toBe(40)
  })

  test('Markdown images have their sizes, wherever they lie', () => {
    const images = selectAll('.markdown img', pageAt('/sized')).map(({properties}) => properties)
    expect(images).toMatchObject([
      {alt: 'Near', width: 40},
      {alt: 'Static', width: 30},
      {alt: 'Far', width: 20}
    ])
  })

  test('attachments are bundled, with their sizes', () => {
    const page = pageAt('/media')
    const contentOf = (url) => readFileSync(fileFor(out, url.split('#')[0], '/site/'), 'utf8')
    const [small, half, logo] = selectAll('.markdown img', page).map(({properties}) => properties)
    expect(small).toMatchObject({width: 40, src: `data:image/svg+xml;base64,${btoa(svg(11))}`})
    expect(half).toMatchObject({
      style: 'width:50%',
      className: expect.arrayContaining(['blocklink-center'])
    })
    expect(logo.width).toBe(12)
    const sources = selectAll('audio[controls], video[controls], iframe', page).map(
      ({properties}) => properties.src
    )
    expect(sources.map(contentOf)).toEqual(['sound', 'film', 'paper'])
    expect(sources[2]).toMatch(/\.pdf#page=3$/)
    expect(contentOf(hrefs(page)['data.csv'])).toBe('a,b')
    expect(contentOf(hrefs(page)['data.json'])).toBe('{}')
  })
})

test('a site with no marker or wikilink is the same, but for the styles, the script and title ids', async () => {
  const plugin = "['docusaurus-plugin-blocklink', {strict: true}]"
  startSite(
    {
      'docs/index.md':
        '# Home\n\n[v](./v1.2) [file](a/page.md#same-1) [partial](./a/page.md#of-partial)',
      'docs/v1.2.md': 'Dot',
      'docs/a/01-install.md': '# Install A',
      'docs/b/install.md': '# Install B',
      'docs/a/page.md': `import Part from './_part.mdx'

[install](install) [asset](./paper.pdf) [static](/paper.pdf) ![Logo](/logo.png) ![Near](./near.png) x^2

## Same

## Same

## Own {/* #mine */}

:::tip
[own](#mine) [ref][r]
:::

<Part />

[r]: ./01-install.md`,
      'docs/a/_part.mdx': '## Of partial',
      'docs/a/paper.pdf': 'near',
      'docs/a/near.png': png(10),
      'docs/logo.png': png(20),
      'docs/paper.pdf': 'not this one',
      'static/logo.png': png(30),
      'static/paper.pdf': 'static',
      'blog/2025-01-01-post.md': '# Post\n\nShort [doc](/a/install).\n\n<!-- truncate -->\n\nLong.'
    },
    `plugins: process.env.OFF ? [] : [${plugin}]`
  )
  const filesWhen = async (env) => {
    await project.run('npm run build', env)
    return readFolder(out)
  }
  expectSameSite(await filesWhen({OFF: '1'}), await filesWhen(), (text, path) =>
    // The pages' own scripts follow from their HTML.
    /^assets\/(?:js|css)\//.test(path)
      ? undefined
      : text.replace(
          /assets\/(?:js|css)\/[\w.~]+|<span id="?(?:home|install-[ab]|post)"?><\/span>/g,
          ''
        )
  )

  write({'docs/dead.md': '[elsewhere](install) [heading](a/page.md#none)'})
  await expect(project.run('npm run build')).rejects.toThrow('linking to install')
})

test('a partial builds under `optIn`, and embedded headings can stay out of the contents list', async () => {
  startSite(
    {
      'docs/index.mdx':
        "---\npublish: true\n---\nimport P from './_p.mdx'\n\n<P />\n\n## Own\n\n![[b]]",
      'docs/b.md': '---\npublish: true\n---\n## Embedded',
      'docs/_p.mdx': 'A partial.'
    },
    "plugins: [['docusaurus-plugin-blocklink', {optIn: true, listEmbeddedHeadings: false}]]"
  )
  await project.run('npm run build', {CI: 'true'})
  expect(texts('.table-of-contents a', pageAt('/'))).toEqual(['Own'])
  expect(texts('[role=heading][aria-level="2"]', pageAt('/'))).toEqual(['Embedded'])
})

test('versions and translations link and embed within themselves', async () => {
  const docs = 'i18n/fr/docusaurus-plugin-content-docs/current'
  const page = '![[b#^x]] [[b]] [[./c]]'
  startSite(
    {
      'docs/a.md': page,
      'docs/b.md': 'Next [[c]] ^x',
      'docs/c.md': 'C',
      'docs/new.md': 'New',
      'versions.json': '["1"]',
      'versioned_docs/version-1/a.md': `${page} [[new]]`,
      'versioned_docs/version-1/b.md': 'Old ^x',
      'versioned_docs/version-1/c.md': 'C',
      [`${docs}/b.md`]: 'Prochain [[./c|c]] ^x',
      'src/pages/index.md': '![[b#^x]]'
    },
    "trailingSlash: false, i18n: {defaultLocale: 'en', locales: ['en', 'fr']}"
  )
  await project.run('npm run build')
  const seen = (route) => [texts('.blocklink-embed', pageAt(route)), hrefs(pageAt(route))]
  expect(seen('/a')).toEqual([['Old'], {b: '/b', './c': '/c'}])
  expect(texts('.blocklink-missing', pageAt('/a'))).toEqual(['new'])
  expect(seen('/next/a')).toEqual([['Next c'], {b: '/next/b', c: '/next/c', './c': '/next/c'}])
  expect(seen('/fr/next/a')).toEqual([
    ['Prochain c'],
    {b: '/fr/next/b', c: '/fr/next/c', './c': '/fr/next/c'}
  ])
  expect(seen('/')[0]).toEqual(['Old'])
})

/** Each page depends on one other file, so that no change hides another. */
const before = {
  'docs/index.md': 'Home [[nowhere]]',
  'docs/edited.md': '![[outer#^x]]',
  'docs/outer.md': 'Outer ![[inner#^x]] ^x',
  'docs/inner.md': 'Before ^x',
  'docs/hidden.md': '![[shy]]',
  'docs/shy.md': 'CANARY',
  'docs/added.md': '![[late]]',
  'docs/moved.md': '[[mover]]',
  'docs/mover.md': 'Mover',
  'docs/imports.md': '![[code#^x]]',
  'docs/code.md': "export const word = 'one'\n\nWord {word} ^x",
  'docs/picture.md': '![[late.svg]]',
  'blog/2025-01-01-post.md': '![[inner#^x]]\n\n<!-- truncate -->'
}

/** The edit, the page that it concerns, what that shows afterwards, and where. */
const changes = [
  [{'docs/inner.md': 'After ^x'}, 'edited', '.blocklink-embed p', 'Outer After'],
  [{}, 'blog', '.blocklink-embed p', 'After'],
  [{'docs/shy.md': '---\ndraft: true\n---\n\nCANARY'}, 'hidden', '.blocklink-missing', 'shy'],
  [{'docs/sub/late.md': 'Arrived'}, 'added', '.blocklink-embed p', 'Arrived'],
  [
    {'docs/mover.md': '---\nslug: /there\n---\n\nMover'},
    'moved',
    '.markdown a[href="/there"]',
    'mover'
  ],
  [
    {'docs/code.md': "export const word = 'two'\n\nWord {word} ^x"},
    'imports',
    '.blocklink-embed p',
    'Word two'
  ],
  [{'docs/sub/late.svg': svg(9)}, 'picture', '.markdown img', '']
]

describe.each([
  ['Rspack', ''],
  ['webpack', 'future: {faster: {swcJsLoader: true, swcJsMinimizer: true}}']
])('with %s', (_, config) => {
  test('a build with a warm cache has no stale page, and keeps its diagnostics', async () => {
    startSite(before, config)
    await project.run('npm run build')
    expect(filesWith(out, 'CANARY')).toContain('hidden/index.html')
    for (const [files] of changes) write(files)
    const log = await project.run('npm run build')

    for (const [, route, selector, text] of changes)
      expect(texts(selector, pageAt(`/${route}`)), route).toEqual([text])
    expect(filesWith(out, 'CANARY')).toEqual([])
    expect(warningsOf(log)).toEqual([
      'docs/hidden.md:1:1 private-target',
      'docs/index.md:1:6 missing-note'
    ])
  })

  describe('the dev server', () => {
    let server
    let browser
    afterAll(() => Promise.all([server?.stop(), browser?.close()]))

    test('has no stale page', async () => {
      startSite(before, config)
      const port = await freePort()
      server = project.start(`npm run dev -- --no-open --host 127.0.0.1 --port ${port}`)
      await expect.poll(server.output, {timeout: 180_000}).toMatch(/compiled/i)
      browser = await launch()
      const page = await openPage(browser)

      async function expectChange([files, route, selector, text]) {
        const shown = () =>
          page
            .locator(selector)
            .allTextContents()
            .catch(() => [])
        await page.goto(`http://127.0.0.1:${port}/${route}`)
        await page.waitForSelector('.markdown')
        if (Object.keys(files).length > 0) expect(await shown(), route).not.toEqual([text])
        write(files)
        await expect.poll(shown, {timeout: 60_000, message: route}).toEqual([text])
      }
      for (const change of changes) await expectChange(change)
      await expectChange([{'docs/sub/late.md': undefined}, 'added', '.blocklink-missing', 'late'])
      expect(warningsOf(server.output())).toContain('docs/hidden.md:1:1 private-target')
    })
  })
})

test('`root` makes one vault of a site, and the anchor checker still finds a wrong anchor', async () => {
  startSite(
    {
      'docs/index.md': '[[/docs/b#^x]] ![[/files/p.svg]] [wrong](/b#^y)',
      'docs/b.md': 'B ^x',
      'files/p.svg': svg(9)
    },
    "plugins: [['docusaurus-plugin-blocklink', {root: '.', strict: true}]]"
  )
  const error = await project.run('npm run build').catch((error) => error)
  expect(error.message.match(/linking to \S+/g)).toEqual(['linking to /b#%5Ey'])
})

test('`strict` fails the build, and names the place', async () => {
  write({'docs/index.md': '---\ntitle: Home\n---\n\nSee [[b#^z]]'})
  await expect(project.run('npm run build')).rejects.toThrow(
    'docs/index.md:5:5 missing-block "docs/b.md" has no block ^z'
  )
})

test('a canvas is published without what is private, and an idle `exclude` is warned of', async () => {
  startSite(
    Object.fromEntries(Object.entries(canvasNotes).map(([path, text]) => [`docs/${path}`, text])),
    "plugins: [['docusaurus-plugin-blocklink', {exclude: ['jornal'], strict: true}]]"
  )
  const log = await project.run('npm run build')
  expect(canvasesIn(readFolder(out))).toEqual([publishedBoard])
  expect(log).toContain('The exclude pattern "jornal" matches no file')
})

test('a link whose id is not in the finished page is reported, and no other', async () => {
  startSite(
    {
      'docs/index.md': '[[b#^shown]] [[b#^gone]]',
      'docs/b.mdx': 'export const Hide = () => null\n\nTea ^shown\n\n<Hide>\n\nJam ^gone\n\n</Hide>'
    },
    "plugins: ['docusaurus-plugin-blocklink']"
  )
  const log = await project.run('npm run build')
  expect(log.match(/\S+ unsure-link/g)).toEqual([expect.stringContaining('index.md:1:14')])
})

test("`obsidian: true` renders Obsidian's Markdown, and a comment gets a notice without it", async () => {
  const notes = Object.entries(obsidianNotes).map(([path, text]) => [`docs/${path}`, text])
  startSite(
    {...Object.fromEntries(notes), 'docs/index.md': 'Home'},
    "plugins: [['docusaurus-plugin-blocklink', {obsidian: true, strict: true}]]"
  )
  await project.run('npm run build')
  expectObsidianSite(readFolder(out), 'tea/index.html')

  startSite(
    {'docs/index.md': '%%a%%'},
    "plugins: [['docusaurus-plugin-blocklink', {strict: true}]]"
  )
  expectCommentNotice(await project.run('npm run build'))
})
