import {cpSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {readJson, root} from '../../scripts/workspace.js'
import {launch, openPage, serve} from '../support/browser.js'
import {canvasesIn, canvasNotes, publishedBoard} from '../support/canvas.js'
import {readFolder, writeFiles} from '../support/folder.js'
import {linksOf, parse, textOf} from '../support/html.js'
import {siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, expectHiddenBlocksToShow, filesWith} from './support/example.js'
import {expectSameSite} from './support/harm.js'
import {expectCommentNotice, expectObsidianSite, obsidianNotes} from './support/obsidian.js'
import {emptyProject, exampleVault, freePort, newNode, Project} from './support/project.js'

const example = join(root, 'examples/vitepress')
const svg = (text) => `<svg xmlns="http://www.w3.org/2000/svg"><title>${text}</title></svg>`
// Vite writes a small file into the page itself.
const large = (text) => text.padEnd(5000)

const files = {
  'Old place.md':
    '## Fish & chips\n\nMoved ^moved\n\n[[#^moved|Here]] ![[#^moved]]\n\n## Own {#mine}',
  'traps.md': `---
title: Traps
---

[[Old place#^moved]] [[Old place#Fish & chips]] [[Old place#Own]] [[Flatbread#^pan]] [[Pantry|<b>]]

[[Pantri]] ![[Birthday menu]] ![[Plan (a)]] ![[unlisted]]

![[Flatbread#^pan]]

![[Flatbread#^scale]]

![[a sound.mp3]] ![[a menu.pdf#page=2]] [[list.csv]] [[plan.xyz]] ![[a film.mkv]] ![[logo.svg]]`,
  'guide/src.md': `## Snip

<<< ./snip.js

## Inc

<!--@include: ./_parts/inc.md-->

## Part

<!--@include: @/guide/_parts/inc.md#short-->

## Raw

[route](./other) <a href="other.html">raw</a> <img src="./near.svg"> [[Gone]]

## Hidden

::: details More
Folded ^folded
:::

::: code-group
\`\`\`js [a]
first
\`\`\`

\`\`\`js [b]
second
\`\`\`
^tab
:::`,
  'guide/snip.js': 'const snippet = 1',
  'guide/_parts/inc.md':
    '---\na: b\n---\n## Included\n\n<!-- #region short -->\nShort\n<!-- #endregion short -->\n\nLong',
  'guide/other.md': 'Other',
  'guide/near.svg': large(svg('NEAR')),
  'host.md': `[[toc]]

![[src#Snip]]

![[src#Inc]]

![[src#Part]]

![[src#Raw]]

[kept](./guide/src#included) [[src#Included|named]] [[src#^folded|folded]] [[src#^tab|in a tab]]`,
  'public/logo.svg': svg('LOGO'),
  'files/plan.xyz': 'PLAN',
  'files/a film.mkv': large('FILM'),
  'Plan (a).md': '---\npublish: false\n---\nCANARY ![[secret.svg]] [[secret.csv]]',
  'unlisted.md': 'CANARY',
  'secret.svg': large(svg('CANARY')),
  'secret.csv': 'CANARY',
  'files/a sound.mp3': large('SOUND'),
  'files/a menu.pdf': large('MENU'),
  'files/list.csv': 'LIST'
}

const plainSite = {
  'index.md': '[a](guide/a) [b](./guide/a.md#same-1) [c](/guide/) [d](/data.csv) ![e](/logo.svg)',
  'guide/index.md': '[moved](./moved) [html](./a.html) [up](../)',
  'guide/a.md': `# A & b

[[toc]]

## Same

## Same

## Own {#mine}

[own](#mine) [layout](#VPContent) ![Photo](photo.svg) <img src="./photo.svg"> x^2 {{ 1 + 1 }}

<iframe src="./demo.html"></iframe>

::: tip
<<< ./snip.js
:::

<!--@include: ../other/part.md-->`,
  'guide/photo.svg': large(svg('PHOTO')),
  'guide/snip.js': 'let a = [[1]]',
  'guide/unused.pdf': 'unused',
  'old/b.md': '[a](./a) [same](./a.md)',
  'old/a.md': 'Another',
  'other/part.md': '## Part',
  'other/install.md': 'Install',
  'logo.svg.md': 'Not the logo',
  'public/logo.svg': svg('LOGO'),
  'public/data.csv': 'a,b'
}

/** The example, with more notes and settings, on a version of VitePress. */
async function install(name, version, env) {
  const project = emptyProject(name, env)
  cpSync(example, project.folder, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules')
  })
  const manifest = readJson(join(example, 'package.json'))
  if (version) manifest.devDependencies.vitepress = version
  writeFileSync(join(project.folder, 'package.json'), JSON.stringify(manifest))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project.vault, path)), {recursive: true})
    writeFileSync(join(project.vault, path), text)
  }
  const config = join(project.folder, '.vitepress/config.js')
  const settings = `base: '/notes/', srcExclude: ['unlisted.md', '**/_parts'], rewrites: {'Old place.md': 'new/place.md'},
    themeConfig: {search: {provider: 'local'}}, sitemap: {hostname: 'https://example.com'},`
  const text = readFileSync(config, 'utf8')
    .replace('srcDir:', `${settings} srcDir:`)
    .replace('\n  })\n)', '}, {listEmbeddedHeadings: true}))')
  // VitePress 2 has footnotes of its own.
  writeFileSync(config, version ? text.replace('md.use(footnote)', 'md') : text)
  return project.install()
}

test('the guide shows what the example runs', () => {
  const guide = readFileSync(join(root, 'docs/vitepress.md'), 'utf8')
  expect(guide).toContain(readFileSync(join(example, '.vitepress/config.js'), 'utf8'))
})

describe.each([
  ['vitepress', undefined],
  ['vitepress-2', '2.0.0-alpha.21']
])('%s', (name, version) => {
  let project
  let out
  let log
  const page = (path) => select('main', parse(readFileSync(join(out, path), 'utf8'), false))

  beforeAll(async () => {
    project = await install(name, version, version && (await newNode()))
    out = join(project.folder, '.vitepress/dist')
    log = await project.run('npm run build')
  })

  test('the site has no dead link, no marker and nothing private', () => {
    expect(siteFaults(out, '/notes/')).toEqual([])
    expect(filesWith(out, 'rest for half an hour')).toContain('index.html')
    expect(filesWith(out, 'surprise cake')).toEqual([])
    expect(filesWith(out, 'CANARY')).toEqual([])
  })

  test('links follow rewrites, `base` and the slugs of VitePress, and keep their `^`', () => {
    const links = selectAll('p:first-of-type > a', page('traps.html')).slice(0, 5)
    expect(links.map(({properties}) => decodeURI(properties.href))).toEqual([
      '/notes/new/place.html#^moved',
      '/notes/new/place.html#fish-chips',
      '/notes/new/place.html#mine',
      '/notes/Recipes/Flatbread.html#^pan',
      '/notes/Pantry.html'
    ])
    expect(links[4].children).toMatchObject([{type: 'text', value: '<b>'}])
  })

  test('a rewritten page is known by its own file', () => {
    const source = select('.blocklink-embed', page('new/place.html'))
    expect(source.children).toMatchObject([{value: 'Moved'}])
    expect(log).not.toContain('new/place.md:')
  })

  test('fences, alerts and tables keep their ids, and their look in embeds', () => {
    const note = page('Recipes/Flatbread.html')
    for (const selector of [
      '[id="^scale"] .shiki',
      '[id="^pan"] .github-alert',
      '[id="^times"] td'
    ])
      expect(select(selector, note), selector).toBeDefined()
    for (const selector of ['.blocklink-embed .shiki', '.blocklink-embed .github-alert'])
      expect(select(selector, page('traps.html')), selector).toBeDefined()
  })

  test('each attachment in use is published once', () => {
    for (const text of ['SOUND', 'MENU', 'LIST', 'PLAN', 'FILM', 'LOGO', 'NEAR'])
      expect(filesWith(out, text), text).toHaveLength(1)
    expect(select('iframe', page('traps.html')).properties.src).toMatch(/\.pdf#page=2$/)
  })

  test('problems are logged with their place in the file', () => {
    expect(log).toContain(
      'traps.md:7:1 missing-note There is no note "Pantri". Did you mean "Pantry"?'
    )
    expect(log.match(/traps\.md:7:\d+ private-target/g)).toHaveLength(3)
    expect(log.match(/\S+ missing-note There is no note "Gone"/g)).toEqual([
      '../vault/guide/src.md:15:70 missing-note There is no note "Gone"'
    ])
  })

  test('an embed has the snippets, includes and relative URLs of its own page', () => {
    const host = page('host.html')
    const texts = selectAll('div.blocklink-embed', host).map((embed) => textOf(embed))
    expect(texts).toEqual([
      expect.stringContaining('constsnippet=1'),
      expect.stringMatching(/Included.*ShortLong$/),
      expect.stringMatching(/^Part\W*Short$/),
      expect.stringContaining('routeraw')
    ])
    expect(Object.fromEntries(linksOf(host))).toMatchObject({
      route: '/notes/guide/other.html',
      raw: '/notes/guide/other.html',
      kept: './guide/src.html#included',
      named: '/notes/guide/src.html#included'
    })
  })

  test('embedded headings can be put in the contents list', () => {
    const items = selectAll('.table-of-contents a', page('host.html'))
    expect(items.map(textOf)).toEqual(['Snip', 'Inc', 'Included', 'Part', 'Raw'])
  })

  test('a link opens the details or the tab that holds its block', () =>
    expectHiddenBlocksToShow(out, 'host.html', {folded: 'Folded', 'in a tab': 'second'}, '/notes/'))

  test('block links land on their blocks', () => expectBlockLinksToLand(out, {base: '/notes/'}))

  test('the highlight follows the router, which keeps its history', async () => {
    const site = await serve(out, '/notes/')
    const browser = await launch()
    onTestFinished(() => Promise.all([browser.close(), site.close()]))
    const tab = await openPage(browser)
    const open = async (path) => {
      await tab.goto(site.url + path)
      await tab.waitForFunction(() => document.querySelector('#app').__vue_app__)
      await tab.evaluate(() => Object.assign(window, {sameDocument: true}) && undefined)
    }
    const target = () =>
      expect.poll(
        () => tab.evaluate(() => window.sameDocument && document.querySelector(':target')?.id),
        {
          timeout: 15_000
        }
      )

    await open('new/place.html')
    await tab.getByRole('link', {name: 'Here', exact: true}).click()
    await target().toBe('^moved')

    await open('')
    await tab.getByRole('link', {name: 'A table', exact: true}).click()
    await target().toBe('^times')
    await tab.getByRole('link', {name: 'top shelf'}).click()
    await target().toBe('^flour')
    await tab.goBack()
    await target().toBe('^times')
  })

  test('the dev server follows edits, and notes that come, go and turn private', async () => {
    const port = await freePort()
    const server = project.start(`npm run dev -- --host 127.0.0.1 --port ${port} --strictPort`)
    const browser = await launch()
    onTestFinished(() => Promise.all([browser.close(), server.stop()]))
    await expect.poll(server.output, {timeout: 60_000}).toContain(`:${port}`)
    const tab = await openPage(browser)
    await tab.goto(`http://127.0.0.1:${port}/notes/`, {timeout: 90_000})
    const text = () => expect.poll(() => tab.textContent('body').catch(() => ''), {timeout: 60_000})
    await text().toContain('Oldest to the front')

    const file = join(project.vault, 'Pantry.md')
    const edited = readFileSync(file, 'utf8').replace('Oldest', 'Eldest')
    writeFileSync(file, edited)
    await text().toContain('Eldest to the front')
    writeFileSync(file, edited.replace('title:', 'draft: true\ntitle:'))
    await text().toContain('The rule of this kitchen is Pantry It holds')

    await tab.goto(`http://127.0.0.1:${port}/notes/host.html`)
    await text().toContain('Long')
    writeFiles(project.vault, {'guide/_parts/inc.md': '### Included\n\nRewritten'})
    await text().toContain('Rewritten')
    writeFiles(project.vault, {'late.md': '![[Later]]'})
    await text().toContain('Rewritten')
    await expect
      .poll(
        () =>
          tab
            .goto(`http://127.0.0.1:${port}/notes/late.html`)
            .then(() => tab.textContent('.blocklink-missing', {timeout: 3000})),
        {timeout: 60_000}
      )
      .toBe('Later')
    writeFiles(project.vault, {'deep/Later.md': 'Arrived'})
    await text().toContain('Arrived')
    rmSync(join(project.vault, 'deep/Later.md'))
    await text().not.toContain('Arrived')
    expect(server.output().match(/late\.md:1:1 missing-note/g)).toHaveLength(1)
  })

  test('a site with no marker or wikilink is the same, but for the styles and the script', async () => {
    const site = new Project(join(project.folder, 'plain'), project.env)
    writeFiles(site.folder, {
      ...plainSite,
      '.vitepress/config.mjs': `import {withBlocklink} from 'vitepress-plugin-blocklink'
        const config = {base: '/x/', rewrites: {'old/b.md': 'guide/moved.md'}}
        export default process.env.OFF ? config : withBlocklink(config, {strict: true})`
    })
    const build = (env) => site.run('npx --no vitepress build', env)
    const filesWhen = async (env) => {
      await build(env)
      const built = readFolder(join(site.folder, '.vitepress/dist'))
      const unhashed = (text) => text.replace(/\.[\w-]{8}(?=(?:\.lean)?\.(?:js|css)\b)/g, '')
      return Object.fromEntries(
        Object.entries(built)
          .map(([path, text]) => [unhashed(path), unhashed(text)])
          .sort()
      )
    }
    expectSameSite(await filesWhen({OFF: '1'}), await filesWhen(), (text, path) =>
      // The pages' own scripts follow from their HTML.
      /\.(?:js|css)$|hashmap/.test(path) ? undefined : text.replace(/__VP_HASH_MAP__=[^;]*/, '')
    )

    writeFiles(site.folder, {'guide/dead.md': '[elsewhere](install) [gone](./gone.md)'})
    await expect(build()).rejects.toThrow('2 dead link(s)')
    writeFiles(site.folder, {
      'guide/dead.md': '[[gone]] <a href="../shy.html">As a theme lists it</a>',
      'shy.md': '---\ndraft: true\n---'
    })
    await expect(build()).rejects.toThrow(/dead\.md:1:1 missing-note.*shy\.md:1:1 private-page/s)
  })

  test('a canvas is published without what is private, and an idle `exclude` is warned of', async () => {
    const site = new Project(join(project.folder, 'canvas'), project.env)
    writeFiles(site.folder, {
      ...canvasNotes,
      'package.json': '{"type": "module"}',
      '.vitepress/config.js': `import {withBlocklink} from 'vitepress-plugin-blocklink'
export default withBlocklink({}, {exclude: ['jornal'], strict: true})`
    })
    const log = await site.run('npx --no vitepress build')
    expect(canvasesIn(readFolder(join(site.folder, '.vitepress/dist')))).toEqual([publishedBoard])
    expect(log).toContain('The exclude pattern "jornal" matches no file')
  })

  test('the hooks of a config that the site extends still run, once', async () => {
    const site = new Project(join(project.folder, 'themed'), project.env)
    writeFiles(site.folder, {
      'index.md': '---\n\n---\nTea ^a\n\n***',
      'package.json': '{"type": "module"}',
      '.vitepress/config.js': `import {withBlocklink} from 'vitepress-plugin-blocklink'
const config = (md) => { md.renderer.rules.hr = () => '<p>Themed</p>' }
const theme = {markdown: {config}, buildEnd: () => console.log('ThemeEnd')}
export default withBlocklink({extends: async () => ({extends: theme})})`
    })
    expect((await site.run('npx --no vitepress build')).match(/ThemeEnd/g)).toHaveLength(1)
    expect(readFolder(join(site.folder, '.vitepress/dist'))['index.html']).toMatch(
      /id="\^a".*Themed/s
    )
  })

  test('a link whose id is not in the finished page is reported, and no other', async () => {
    const site = new Project(join(project.folder, 'finished'), project.env)
    writeFiles(site.folder, {
      'a.md': '[[b#^shown]] [[b#^gone]]',
      'b.md': 'Tea ^shown\n\n<div v-if="false">\n\nJam ^gone\n\n</div>',
      'package.json': '{"type": "module"}',
      '.vitepress/config.js': `import {withBlocklink} from 'vitepress-plugin-blocklink'
export default withBlocklink({})`
    })
    const log = await site.run('npx --no vitepress build')
    expect(log.match(/\S+ unsure-link/g)).toEqual([expect.stringContaining('a.md:1:14')])
  })

  test("`obsidian: true` renders Obsidian's Markdown, and a comment gets a notice without it", async () => {
    const site = new Project(join(project.folder, 'obsidian'), project.env)
    const configOf = (options) => `import {withBlocklink} from 'vitepress-plugin-blocklink'
export default withBlocklink({themeConfig: {search: {provider: 'local'}}}, ${options})`
    writeFiles(site.folder, {
      ...obsidianNotes,
      'package.json': '{"type": "module"}',
      '.vitepress/config.js': configOf('{obsidian: true, strict: true}')
    })
    await site.run('npx --no vitepress build')
    expectObsidianSite(readFolder(join(site.folder, '.vitepress/dist')), 'tea.html')

    const plain = new Project(join(project.folder, 'notice'), project.env)
    writeFiles(plain.folder, {
      'a.md': '%%a%%',
      'package.json': '{"type": "module"}',
      '.vitepress/config.js': configOf('{strict: true}')
    })
    expectCommentNotice(await plain.run('npx --no vitepress build'))
  })

  test('the recipe that the first release had users paste still works', async () => {
    const site = new Project(join(project.folder, 'recipe/site'), project.env)
    cpSync(join(root, 'test/release/a3b0b94/vitepress'), join(site.folder, '.vitepress'), {
      recursive: true
    })
    cpSync(exampleVault, join(site.folder, '../vault'), {recursive: true})
    const config = readFileSync(join(site.folder, '.vitepress/config.js'), 'utf8')
    writeFiles(site.folder, {
      'package.json': '{"type": "module"}',
      '.vitepress/config.js': version ? config.replace('md.use(footnote)', 'md') : config,
      '../vault/deep/snip.md': '<<< ./a.js',
      '../vault/deep/a.js': 'snippet',
      '../vault/host.md': '![[snip]]'
    })
    await site.run('npx --no vitepress build')
    const built = join(site.folder, '.vitepress/dist')
    expect(siteFaults(built)).toEqual([])
    expect(filesWith(built, 'surprise cake')).toEqual([])
    expect(filesWith(built, '>snippet<')).toContain('host.html')
    await expectBlockLinksToLand(built)
  })
})
