import {existsSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {vaultFixtures} from '../support/fixtures.js'
import {writeFiles} from '../support/folder.js'
import {gistOf, htmlGistOf} from '../support/gist.js'
import {parse} from '../support/html.js'
import {fileFor, siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {expectPreviewsToWork} from './support/preview.js'
import {emptyProject, freePort} from './support/project.js'

const base = '/notes/'
const command = emptyProject('starlight-target-command')
// On this machine's own Node, however old: the project brings the one that Astro needs.
const project = emptyProject('starlight-target')
const dist = join(project.folder, 'dist')

/** Notes with odd names, and the path of the URL that each must have. */
const odd = {
  '_x.md': '_x/',
  '_dir/in.md': '_dir/in/',
  '404.md': '404/',
  '500.md': '500/',
  'v1.2.md': 'v12/',
  'Café 日本.md': 'café-日本/',
  'wide.mdx': 'wide/',
  'long.markdown': 'long/',
  'index/index.md': 'index/',
  '%.md': '%/',
  '+.md': '+/'
}
const permalinks = ['Dir/A b.c', 'about.html', 'deep/index', 'q?a#b', '.well/known']
const title = 'A: "b" <i>&amp; {c} $& --- \u0085'

const notes = {
  ...Object.fromEntries(Object.keys(odd).map((path) => [path, `Body of ${path}. ^b`])),
  ...Object.fromEntries(
    permalinks.map((url, at) => [`p${at}.md`, `---\npermalink: "${url}"\n---\nBody of p${at}. ^b`])
  ),
  'links.md': [...Object.keys(odd), ...permalinks.map((_, at) => `p${at}`)]
    .map((path) => `[[/${path}#^b]]`)
    .concat(
      '[[tea#Tea]] [[tea#^top]] [[tea#Tea#Tea]] [[tea#At 10:30 a:b]] [[tea#a -- b]] [[tea#Sum $x$]]',
      '[[tea#Own]] [[tea#Same]] [[other#Heading]] [[callouts#^whole]] [[callouts#^inner]] [[callouts#^lone]]'
    )
    .join('\n\n'),
  'tea.md': `# Tea ^top

## Tea

## At 10:30 a:b

## a -- b

## Sum $x$

## Own {#mine}

## Same {#same}

At 10:30 a:b[c](https://example.com/x:y) key::value \`c:d\` http://example.com:8080/a:b ==hot==

::leaf

[http://localhost:3000](http://localhost:3000) [r:s] [see http://example.com:81]

[r:s]: https://example.com/r

It costs $5 and $6, or $a_1 * b_2 * [c]$.

$$
\\frac{1}{2}
$$

![gone](gone.png) ![odd](https://example.com/100%.png)
`,
  'other.md': '---\ntitle: Other\n---\n# Heading',
  'callouts.md': `> [!WARNING]- A **bold** ] title \`]\` at 10:30
> Outer
lazy
> > [!bug]
> > - Inner ^inner
>
> \`\`\`
> :::
> \`\`\`
> After

^whole

1. Item
   > [!custom|wide] In a list
   > Listed
2. Next

> [!faq] ^lone

![[pan#^pan]]

> [!note] Holder
> ![[pan#^pan]]

:::tip
Native
:::

> [!note] Tabs
> - a
> \t- b
> \t\t- c
> \`\`\`
> unclosed

> [!info] See [[tea]] $x$
> | a |
> | - |
> | $p \\| q$ |

> Plain
`,
  'head.md': `---
title: ${JSON.stringify(title).replace('\u0085', '\\x85')}
slug: elsewhere
description: [1, 2]
template: post
hero: big
head: 3
banner: x.png
sidebar: auto
lastUpdated: yesterday
prev: 4
editUrl: nowhere
draft: "no"
---
Text`,
  'pan.md': '> [!tip] A hot pan\n> Water skips.\n\n^pan',
  'rule.md': '# Rule\n\n---\n\nKept\n\n---\n',
  'empty.md': '',
  'toml.md': '+++\ntitle = 7\n+++\nText',
  'secret.md': '# CANARY\n\nCANARY [[Pantry]] ![[CANARY.svg]]',
  'CANARY.svg': '<svg>CANARY</svg>',
  'shows.md': '![[secret]]'
}

const blocklink = (flags = '') =>
  command.run(
    `npx --no blocklink build "${project.vault}" --out "${project.folder}" --target starlight ${flags}`
  )
const textOf = (node) => node.value ?? node.children.map(textOf).join('')
const texts = (selector, tree) =>
  selectAll(selector, tree).map((node) => textOf(node).replace(/\s+/g, ' ').trim())
const pageAt = (path) => parse(readFileSync(join(dist, path, 'index.html'), 'utf8'), false)

beforeAll(async () => {
  writeFiles(command.folder, {'package.json': '{"private": true}'})
  await command.install('blocklink')
  writeFiles(project.vault, notes)
  await blocklink(`--base ${base}`)
  await project.run('npm install --no-audit --no-fund --prefer-offline && npm run build')
})

test('no link or fragment is dead, but that to a missing image', () => {
  expect(siteFaults(dist, base)).toEqual(['tea/index.html: dead link gone.png'])
  expect(filesWith(dist, 'surprise cake')).toEqual([])
  const {pages} = JSON.parse(readFileSync(join(dist, 'blocklink/routes.json'), 'utf8'))
  expect(pages.filter(({url}) => !fileFor(dist, url, base))).toEqual([])
})

test('block links land on their blocks', () => expectBlockLinksToLand(dist, {base}))

test('previews and counts work', () => expectPreviewsToWork(dist, {base}))

test('odd names and permalinks have their URLs', () => {
  for (const [path, url] of Object.entries(odd))
    expect(texts('.sl-markdown-content', pageAt(url))).toEqual([`Body of ${path}.`])
  expect(readFileSync(join(dist, 'about.html'), 'utf8')).toContain('Body of p1')
  expect(readFileSync(join(dist, '404.html'), 'utf8')).toContain('Body of 404.md')
})

test('a page has one title, which stays text', () => {
  expect(texts('h1', pageAt('tea'))).toEqual(['Tea'])
  expect(select('h1 > #tea', pageAt('tea'))).toBeDefined()
  expect(texts('h1, .sl-markdown-content h2', pageAt('other'))).toEqual(['Other', 'Heading'])
  expect(texts('.sl-markdown-content', pageAt('rule'))).toEqual(['Kept'])
  expect(texts('starlight-toc a', pageAt('recipes/flatbread'))).toContain('Method')
  expect(texts('h1', pageAt('head'))).toEqual([title])
  expect(texts('.sidebar [aria-current=page]', pageAt('head'))).toEqual([title])
})

test('colons stay, and math and marks are rendered', () => {
  const page = pageAt('tea')
  expect(texts('.sl-markdown-content > p', page).slice(0, 3)).toEqual([
    'At 10:30 a:bc key::value c:d http://example.com:8080/a:b hot',
    '::leaf',
    'http://localhost:3000 r:s [see http://example.com:81]'
  ])
  expect(selectAll('.sl-markdown-content > p a', page).map((a) => a.properties.href)).toEqual([
    'https://example.com/x:y',
    'http://example.com:8080/a:b',
    'http://localhost:3000',
    'https://example.com/r',
    'http://example.com:81'
  ])
  expect(texts('.sl-markdown-content mark', page)).toEqual(['hot'])
  expect(texts('.sl-markdown-content math', page)).toEqual(['x', 'a1∗b2∗[c]', '12'])
  expect(texts('starlight-toc a', page)).toEqual(
    expect.arrayContaining(['Tea', 'At 10:30 a:b', 'Own'])
  )
})

test('callouts are asides', () => {
  const page = pageAt('callouts')
  const titles = (selector) => texts(`${selector} > .starlight-aside__title`, page)
  expect(titles('[id="^whole"] > .starlight-aside--caution')).toEqual(['A bold ] title ] at 10:30'])
  expect(titles('details .starlight-aside--danger:has([id="^inner"])')).toEqual(['Bug'])
  expect(texts('[id="^whole"] > details > div > p', page)).toEqual(['Outer lazy', 'After'])
  expect(titles('ol > li:first-child > .starlight-aside--note')).toEqual(['In a list'])
  expect(titles('.blocklink-embed > .starlight-aside--tip')).toEqual(['A hot pan', 'A hot pan'])
  expect(titles('.sl-markdown-content > aside')).toEqual(['Holder', 'Tip', 'Tabs', 'See tea x'])
  expect(texts('aside li li li', page)).toEqual(['c'])
  expect(texts('aside td', page)).toEqual(['p|q'])
  expect(texts('.sl-markdown-content', page)[0].split(':::')).toHaveLength(2)
  expect(titles('[id="^lone"] > aside')).toEqual(['Faq'])
  expect(texts('blockquote', page)).toEqual(['Plain'])
})

test('a page lists its backlinks', () => {
  expect(texts('.blocklink-backlinks a', pageAt('pantry'))).toContain('Flatbread')
})

test('search finds a page at its URL', async () => {
  const site = await serve(dist, base)
  const browser = await launch()
  try {
    const page = await openPage(browser)
    await page.goto(site.url)
    await page.locator('button[data-open-modal]:enabled').click()
    await page.locator('.pagefind-ui__search-input').fill('vinegar')
    const result = page.locator('.pagefind-ui__result-link').first()
    expect(await result.getAttribute('href')).toBe(`${base}pantry/`)
  } finally {
    await browser.close()
    site.close()
  }
})

test('the dev server leads to every page, and its sidebar follows the notes', async () => {
  const port = await freePort()
  const server = project.start(`npm run dev -- --host 127.0.0.1 --port ${port} --ignore-lock`)
  const get = async (path) => (await fetch(`http://127.0.0.1:${port}${base}${path}`)).text()
  try {
    await expect.poll(() => get('pantry/').catch(String), {timeout: 60_000}).toContain('vinegar')
    expect(await get('404/')).toContain('Body of 404.md')
    expect(await get('about.html')).toContain('Body of p1')

    const sidebar = () =>
      expect.poll(
        async () => texts('.sidebar a', parse(await get('pantry/').catch(String), false)),
        {timeout: 60_000, interval: 500}
      )
    await sidebar().toContain('Flatbread')
    writeFiles(project.vault, {'added.md': '# Just added'})
    await blocklink(`--base ${base}`)
    await sidebar().toContain('Just added')
    rmSync(join(project.vault, 'added.md'))
    await blocklink(`--base ${base}`)
    await sidebar().toSatisfy(
      (links) => links.includes('Flatbread') && !links.includes('Just added')
    )
  } finally {
    await server.stop()
    // The dev server's own copy of the pages.
    rmSync(join(project.folder, '.astro'), {recursive: true, force: true})
  }
})

describe('a second build', () => {
  beforeAll(async () => {
    expect(filesWith(dist, 'CANARY')).toContain('shows/index.html')
    const config = readFileSync(join(project.folder, 'astro.config.mjs'), 'utf8')
    const guide = readFileSync(new URL('../../docs/starlight-target.md', import.meta.url), 'utf8')
    const call = /^starlight\(\{.*?\}\)$/ms
      .exec(guide)[0]
      .replace('...options,', "$& title: 'Edited',")
    writeFiles(project.folder, {
      'astro.config.mjs': config.replace(/starlight\(\{.*?\}\)/s, call),
      'src/mine.css': '.mine { color: red }'
    })
    writeFiles(project.vault, {
      'secret.md': `---\nprivate: true\n---\n${notes['secret.md']}`,
      'New folder/new.md': '# A new note'
    })
    for (const path of ['index.md', '404.md']) rmSync(join(project.vault, path))
    await blocklink()
    await project.run('npm run build')
  })

  test('keeps edits, and has the new note in its navigation and its own home page', () => {
    const home = pageAt('')
    expect(texts('.site-title', home)).toEqual(['Edited'])
    expect(texts('.sidebar [href="https://example.com"]', home)).toEqual(['Source'])
    expect(texts('.sidebar details:has([href="/new-folder/new/"])', home)).toEqual([
      expect.stringMatching(/^New folder ?A new note$/)
    ])
    expect(texts('.sl-markdown-content a', home)).toContain('A new note')
    expect(siteFaults(dist)).toEqual(['tea/index.html: dead link gone.png'])
  })

  test('leaves nothing of a note that is private or gone', () => {
    for (const folder of ['dist', 'src', 'public', '.astro', 'node_modules/.astro'])
      expect(filesWith(join(project.folder, folder), 'CANARY'), folder).toEqual([])
    for (const path of ['secret', '404', 'CANARY.svg'])
      expect(existsSync(join(dist, path)), path).toBe(false)
  })
})

describe('an Obsidian vault in Japanese', () => {
  // One vault holds them all, so those with settings or a path from the root stay out.
  const cases = vaultFixtures.filter(
    ({files = {}}) => !Object.keys(files).some((path) => /^\.obsidian|\.sty$/.test(path))
  )

  beforeAll(async () => {
    rmSync(project.vault, {recursive: true})
    writeFiles(project.vault, {
      '.obsidian/app.json': '{}',
      'cha.md': '緑茶を淹れる前にお湯を沸かします。'
    })
    for (const [index, {vault}] of cases.entries())
      writeFiles(join(project.vault, `case-${index}`), vault)
    await blocklink('--lang ja')
    await project.run('npm run build')
  })

  test('shows what the html target does', async () => {
    for (const [index, {title, vault}] of cases.entries()) {
      const body = select('.sl-markdown-content', pageAt(`case-${index}/page`))
      expect.soft(gistOf(body), title).toEqual(await htmlGistOf(vault))
    }
    expect(filesWith(dist, 'CANARY')).toEqual([])
  })

  test('search finds a word inside a sentence', async () => {
    expect(select('html', pageAt('cha')).properties.lang).toBe('ja')
    const [site, browser] = [await serve(dist), await launch()]
    try {
      const page = await openPage(browser)
      await page.goto(`${site.url}cha/`)
      const urls = await page.evaluate(`import('/pagefind/pagefind.js')
        .then((pagefind) => pagefind.search('お湯'))
        .then(({results}) => Promise.all(results.map(async ({data}) => (await data()).url)))`)
      expect(urls).toEqual(['/cha/'])
    } finally {
      await browser.close()
      site.close()
    }
  })
})
