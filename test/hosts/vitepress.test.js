import {cpSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {readJson, root} from '../../scripts/workspace.js'
import {launch, openPage, serve} from '../support/browser.js'
import {parse} from '../support/html.js'
import {siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {emptyProject, freePort, newNode} from './support/project.js'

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

![[a sound.mp3]] ![[a menu.pdf#page=2]] [[list.csv]]`,
  'Plan (a).md': '---\npublish: false\n---\nCANARY ![[secret.svg]] [[secret.csv]]',
  'unlisted.md': 'CANARY',
  'secret.svg': large(svg('CANARY')),
  'secret.csv': 'CANARY',
  'files/a sound.mp3': large('SOUND'),
  'files/a menu.pdf': large('MENU'),
  'files/list.csv': 'LIST'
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
  const settings =
    "base: '/notes/', srcExclude: ['unlisted.md'], rewrites: {'Old place.md': 'new/place.md'},"
  const text = readFileSync(config, 'utf8').replace('srcDir:', `${settings} srcDir:`)
  // VitePress 2 has footnotes of its own.
  writeFileSync(config, version ? text.replace('md.use(footnote)', 'md') : text)
  return project.install()
}

test('the guide shows what the example runs', () => {
  const guide = readFileSync(join(root, 'docs/vitepress.md'), 'utf8')
  for (const file of ['config.js', 'blocklink.js', 'theme/index.js', 'theme/style.css'])
    expect(guide).toContain(readFileSync(join(example, '.vitepress', file), 'utf8'))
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
    for (const text of ['SOUND', 'MENU', 'LIST']) expect(filesWith(out, text), text).toHaveLength(1)
    expect(select('iframe', page('traps.html')).properties.src).toMatch(/\.pdf#page=2$/)
  })

  test('problems are logged with their place in the file', () => {
    expect(log).toContain(
      'traps.md:7:1 missing-note There is no note "Pantri". Did you mean "Pantry"?'
    )
    expect(new Set(log.match(/traps\.md:7:\d+ private-target/g)).size).toBe(3)
  })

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

  test('the dev server shows an edit to an embedded note', async () => {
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
  })
})
